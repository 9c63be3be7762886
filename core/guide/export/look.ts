import { PAPERS, SCREEN_DPI, type Paper } from '../../layout/print-layout.ts';
import type { Size } from '../../pixels/geometry.ts';
import type { FinishedStep } from '../finished.ts';

/** The app's own, on white. */
export const COLOURS = {
  accent: '#5b4bea',
  text: '#1c1c26',
  muted: '#5e5e70',
  line: '#d4d4df',
  sunken: '#f4f4f8',
} as const;

/** Stands for the closing picture's number: an SVG path from the middle of a badge 36 wide. */
export const TICK = 'm-8 0l5.5 5.5 10.5-11';

export const PAGE_MARGIN_MM = 18;

/** The system's own fonts. Han signs differ between Japanese and Chinese, so the language picks theirs. */
export function fontsFor(language: string): string {
  const ofLanguage: Record<string, string> = {
    ja: "'Yu Gothic UI', 'Meiryo UI', 'Noto Sans CJK JP', ",
    zh: "'Microsoft YaHei UI', 'Noto Sans CJK SC', ",
  };
  // No variable font: a PDF can hold one only as drawn outlines.
  return `${ofLanguage[language.split('-')[0]!] ?? ''}'Segoe UI', 'Helvetica Neue', 'Noto Sans', 'Liberation Sans', sans-serif`;
}

/** What the margins leave of an upright page, in CSS pixels. */
export function roomOn(paper: Paper): Size {
  const inside = (mm: number): number => Math.floor(((mm - 2 * PAGE_MARGIN_MM) * SCREEN_DPI) / 25.4);
  return { width: inside(PAPERS[paper].width), height: inside(PAPERS[paper].height) };
}

/** In CSS pixels: as large as the picture was on its screen, or as much smaller as `room` needs. */
export function shownSize(
  { size, screenScale }: Pick<FinishedStep, 'size' | 'screenScale'>,
  { width = Infinity, height = Infinity }: Partial<Size> = {},
): Size {
  const scale = Math.min(1 / screenScale, width / size.width, height / size.height);
  const scaled = (length: number): number => Math.max(1, Math.round(length * scale));
  return { width: scaled(size.width), height: scaled(size.height) };
}
