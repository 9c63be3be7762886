import { lineBox, type Writing } from '../../core/document/annotations.ts';
import type { SnipDocument } from '../../core/document/document.ts';
import { linesOf, type Line } from '../../core/document/lines.ts';
import { keptOf } from '../../core/document/outline.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { textFont } from './wrapping.ts';

interface Letter {
  readonly text: string;
  readonly box: Rect;
}

/** The page lays the line out, since a canvas cannot tell where a letter of mixed or joined script lies. */
function lettersOf({ size }: Writing, { text, rightToLeft }: Line, line: Rect): Letter[] {
  const block = document.body.appendChild(document.createElement('div'));
  const direction = rightToLeft ? 'rtl' : 'ltr';
  Object.assign(block.style, { font: textFont(size), width: `${line.width}px`, direction });
  Object.assign(block.style, {
    position: 'fixed',
    left: 0,
    visibility: 'hidden',
    whiteSpace: 'pre',
    tabSize: 1,
  });
  const node = block.appendChild(document.createTextNode(text));
  const range = document.createRange();
  const letters = [...new Intl.Segmenter().segment(text)].map(({ segment, index }) => {
    range.setStart(node, index);
    range.setEnd(node, index + segment.length);
    const { left, width } = range.getBoundingClientRect();
    return {
      text: segment,
      box: { ...line, x: line.x + Math.round(left), width: Math.max(1, Math.round(width)) },
    };
  });
  block.remove();
  return letters;
}

/** Spaces stand in for the letters that have gone, so that the others stay where they were. */
function shownPart(writing: Writing, line: Line, box: Rect, shows: (box: Rect) => boolean): string {
  const letters = lettersOf(writing, line, box);
  if (letters.every((letter) => shows(letter.box))) return line.text;
  const space = lettersOf(writing, { ...line, text: ' ' }, box)[0]!.box.width;
  let [text, gap] = ['', 0];
  for (const letter of letters) {
    if (!shows(letter.box)) gap += letter.box.width;
    else [text, gap] = [text + ' '.repeat(Math.round(gap / space)) + letter.text, 0];
  }
  return text.trimEnd();
}

/** For each text that the crop or its outline shortens, its lines with only the letters whose middle shows. */
export function shownLinesOf({ annotations, crop, outline }: SnipDocument): Record<string, string[]> {
  const shows = ({ x, y, width, height }: Rect): boolean =>
    keptOf({ x: x + (width >> 1), y: y + (height >> 1), width: 1, height: 1 }, crop, outline) === 'all';
  const shown: Record<string, string[]> = {};
  for (const writing of annotations.filter((each) => 'text' in each)) {
    const lines = linesOf(writing).map((line, index) => ({ line, box: lineBox(writing, index) }));
    const isShortened = lines.map(({ box }) => keptOf(box, crop, outline) === 'some');
    if (!isShortened.includes(true)) continue;
    shown[writing.id] = lines.map(({ line, box }, index) =>
      isShortened[index] ? shownPart(writing, line, box, shows) : '',
    );
  }
  return shown;
}
