import type { FinishedGuide } from '../finished.ts';
import { COLOURS, fontsFor, PAGE_MARGIN_MM, roomOn, shownSize, TICK } from './look.ts';

/** Leaves room for a caption and a note on the lowest paper. */
const TALLEST_PRINTED = Math.round(roomOn('Letter').height * 0.7);

const TICK_PICTURE = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='-18 -18 36 36' fill='none' stroke='white' stroke-width='3' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='m0 0${TICK}'/%3E%3C/svg%3E`;

/** For the screen and for paper alike. */
export const sharedStyles = (language: string): string => `
:root { --accent: ${COLOURS.accent}; --text: ${COLOURS.text}; --muted: ${COLOURS.muted}; --line: ${COLOURS.line}; }
* { box-sizing: border-box; margin: 0; }
body { color: var(--text); font: 1rem/1.5 ${fontsFor(language)}; overflow-wrap: anywhere; }
h1, h2, p { white-space: pre-wrap; }
header { margin-bottom: 1.75rem; padding-bottom: 1.25rem; border-bottom: 2px solid var(--accent); }
h1 { font-size: 2rem; font-weight: 700; line-height: 1.2; }
header p { font-size: 1.0625rem; }
p { color: var(--muted); }
* + p { margin-top: 0.5rem; }
section { padding-inline-start: 2.75rem; break-inside: avoid; }
section + section { margin-top: 2rem; }
h2 { min-height: 2rem; padding-block: 0.1875rem; font-size: 1.1875rem; font-weight: 600; line-height: 1.625rem; }
h2 + p { margin-top: 0.125rem; }
.number, .result::before {
  float: inline-start; box-sizing: border-box; width: 2rem; height: 2rem; margin-inline-start: -2.75rem;
  border-radius: 1rem; background: var(--accent); -webkit-print-color-adjust: exact; print-color-adjust: exact;
}
.number {
  margin-top: -0.1875rem; padding-inline-start: 0.28em; color: #fff; font-size: 0.875rem; line-height: 2rem;
  text-align: center; white-space: pre;
}
.result::before { content: ''; background-image: url("${TICK_PICTURE}"); }
img { display: block; max-width: 100%; height: auto; outline: 1px solid var(--line); outline-offset: -1px; }
* + img { margin-top: 0.625rem; }
`;

export const PAPER_STYLES = `
html { font-size: 14px; }
`;

/** For the file that a browser shows, and prints. */
export function fileStyles({ language, steps }: FinishedGuide): string {
  const printed = steps.flatMap((step, index) => {
    const { width } = shownSize(step, { height: TALLEST_PRINTED });
    return width < shownSize(step).width ? [`#step-${index + 1} img { width: ${width}px; }\n`] : [];
  });
  return `${sharedStyles(language)}
@media screen {
  :root { color-scheme: light dark; }
  body { max-width: 56rem; margin: auto; padding: 3rem 1.25rem 4rem; background: #fff; }
  section + section { margin-top: 2.5rem; }
  img { box-shadow: 0 2px 10px rgb(0 0 0 / 10%); background: #fff; }
}
@media screen and (prefers-color-scheme: dark) {
  :root { --text: #f0f0f6; --muted: #b4b4c4; --line: #484858; }
  body { background: #1e1e26; }
}
@page { margin: ${PAGE_MARGIN_MM}mm; }
@media print {${PAPER_STYLES}${printed.join('')}}
`;
}
