import { LINE_HEIGHT, type Writing } from '../../core/document/annotations.ts';
import { linesOf } from '../../core/document/lines.ts';

const gauge = new OffscreenCanvas(1, 1).getContext('2d')!;

export const textFont = (size: number): string =>
  `600 ${size}px/${LINE_HEIGHT} "Segoe UI", system-ui, sans-serif`;

/** The width of the longest line. */
export function widthOf(writing: Writing): number {
  gauge.font = textFont(writing.size);
  const widths = linesOf(writing).map(({ text }) => gauge.measureText(text).width);
  return Math.ceil(Math.max(writing.size / 2, ...widths));
}

/** Where each wrapped line starts. The page lays the text out, so that the text field's caret agrees with it. */
export function breaksWithin({ text, size }: Pick<Writing, 'text' | 'size'>, width: number): number[] {
  const block = document.body.appendChild(document.createElement('div'));
  block.className = 'text-layout text-gauge';
  Object.assign(block.style, { font: textFont(size), width: `${width}px` });
  const letters = block.appendChild(document.createTextNode(text));
  const range = document.createRange();
  const top = block.getBoundingClientRect().top;
  const lineOf = (offset: number): number => {
    range.setStart(letters, offset);
    range.setEnd(letters, offset + 1);
    // The first letter of a line can have an empty box at the end of the line before, too.
    const box = [...range.getClientRects()].at(-1);
    return box ? Math.floor((box.top + box.height / 2 - top) / (size * LINE_HEIGHT)) : -1;
  };

  const breaks: number[] = [];
  const search = (low: number, lowLine: number, high: number, highLine: number): void => {
    if (highLine <= lowLine) return;
    if (high - low === 1) return void breaks.push(high);
    const middle = (low + high) >> 1;
    const line = Math.max(lowLine, lineOf(middle));
    search(low, lowLine, middle, line);
    search(middle, line, high, highLine);
  };
  for (const { index, 0: paragraph } of text.matchAll(/[^\n]+/g)) {
    const last = index + paragraph.length - 1;
    search(index, lineOf(index), last, lineOf(last));
  }
  block.remove();
  return breaks;
}

export const isWrapped = ({ breaks }: Writing): boolean => breaks !== undefined && breaks.length > 0;

/** Laid out in lines no longer than `width`. Text that wraps takes all of that as its `span`. */
export function wrapped<W extends Writing>(writing: W, width: number): W {
  const unbroken = { ...writing, breaks: [] };
  const span = widthOf(unbroken);
  const breaks = span > width ? breaksWithin(writing, width) : [];
  return { ...writing, breaks, span: breaks.length > 0 ? width : span };
}

/** Brings `span` and `breaks` up to date, after a change of size. */
export function measured<W extends Writing>(writing: W): W {
  return isWrapped(writing) ? wrapped(writing, writing.span) : { ...writing, span: widthOf(writing) };
}
