import * as v from 'valibot';
import { bareDocument, type SnipDocument, type TimeSpan } from '../document/document.ts';
import { currentLanguage } from '../language/translate.ts';
import type { Size } from '../pixels/geometry.ts';
import { CLIP_FORMATS } from './formats.ts';

export const MAX_BOXES = 100;
export const SIZES = [100, 75, 50, 25] as const;

/** A finished recording. Its size is that of the area, without the padding that H.264 needs. Times are seconds. */
export interface ClipFacts extends Size {
  readonly fps: number;
  readonly duration: number;
  readonly hasSound: boolean;
}

/** A recording's document. Its crop is the whole frame. */
export interface ClipDocument extends SnipDocument {
  readonly trim: TimeSpan;
  readonly muted: boolean;
}

export const outputSchema = v.object({
  format: v.picklist(CLIP_FORMATS),
  /** Of the clip's width and height. */
  percent: v.picklist(SIZES),
});

export type ClipOutput = v.InferOutput<typeof outputSchema>;

export const FULL_MP4: ClipOutput = { format: 'mp4', percent: 100 };

/** What a recording takes of `edits`, with the rest as it was recorded. */
export function clipDocument(
  { width, height, duration }: ClipFacts,
  { annotations = [], outline, trim, muted = false }: Partial<SnipDocument> = {},
): ClipDocument {
  return {
    ...bareDocument({ x: 0, y: 0, width, height }),
    ...(outline && { outline }),
    annotations,
    // A draft that a power cut has shortened may end before its trim does.
    trim:
      trim && trim.start < duration
        ? { ...trim, end: Math.min(trim.end, duration) }
        : { start: 0, end: duration },
    muted,
  };
}

export const keepsEveryFrame = (
  { trim, outline, annotations }: ClipDocument,
  { duration }: ClipFacts,
): boolean => trim.start === 0 && trim.end >= duration && !outline && annotations.length === 0;

export function scaledSize({ width, height }: Size, percent: number): Size {
  const side = (length: number): number => Math.max(1, Math.round((length * percent) / 100));
  return { width: side(width), height: side(height) };
}

const decimalSign = (): string =>
  (0.5).toLocaleString(currentLanguage().locale, { numberingSystem: 'latn' })[1]!;

/** `1:05`, `1:02:03`, or with `tenths`, `1:05.3` with the locale's decimal sign. */
export function formatTime(seconds: number, tenths = false): string {
  const count = Math.floor(seconds * 10 + 1e-6);
  const whole = Math.floor(count / 10);
  const two = (value: number): string => String(value % 60).padStart(2, '0');
  const minutes = Math.floor(whole / 60);
  const lead = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes)}`;
  const time = `${lead}:${two(whole)}`;
  return tenths ? `${time}${decimalSign()}${count % 10}` : time;
}
