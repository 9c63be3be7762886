import { pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import { onWhite } from '../pixels/on-white.ts';

// A cut across a picture severs the vertical edges that cross it. Short, strong ones are the strokes of letters or the
// detail of a photo. Long ones, however faint, are the sides of a card, a table or a picture.

/** The least difference in a channel between two neighbours. JPEG's noise stays under that of ink. */
const INK_CONTRAST = 32;
const SIDE_CONTRAST = 8;

/** An edge this many pixels long is no letter's, unless that is a headline's. */
export const SIDE_LENGTH = 48;

export interface RowProfile {
  /** For each row, how many strokes a cut just above it would sever. */
  readonly ink: Int32Array;
  /** The first row and the end of each long edge, in pairs. */
  readonly sides: readonly number[];
}

/** Turns marks of where spans start and end into the number of spans at each place. */
export function accumulate(marks: Int32Array): Int32Array {
  for (let i = 1; i < marks.length; i++) marks[i]! += marks[i - 1]!;
  return marks;
}

/** A cut severs a span of rows if it lies above any of them but the first. */
export function markSpan(marks: Int32Array, top: number, end: number): void {
  marks[top + 1]!++;
  marks[end]!--;
}

function contrast(a: number, b: number): number {
  return Math.max(
    Math.abs((a & 0xff) - (b & 0xff)),
    Math.abs(((a >> 8) & 0xff) - ((b >> 8) & 0xff)),
    Math.abs(((a >> 16) & 0xff) - ((b >> 16) & 0xff)),
  );
}

export function profileRows(picture: Bitmap): RowProfile {
  const { width, height, layout } = picture;
  const words = pixelWords(picture);
  const ink = new Int32Array(height + 1);
  const sides: number[] = [];
  // How many rows the edge in each column has lasted.
  const [strong, faint] = [new Int32Array(width), new Int32Array(width)];
  const onPaper = layout === 'rgba' ? onWhite : (word: number): number => word | 0;
  // The row below the picture has no edges, and so ends them all.
  for (let y = 0; y <= height; y++) {
    for (let x = 1, at = y * width + 1; x < width; x++, at++) {
      const isEven = y === height || words[at] === words[at - 1];
      const step = isEven ? 0 : contrast(onPaper(words[at]!), onPaper(words[at - 1]!));
      if (step >= INK_CONTRAST) strong[x]!++;
      else if (strong[x]! > 0) {
        if (strong[x]! < SIDE_LENGTH) markSpan(ink, y - strong[x]!, y);
        strong[x] = 0;
      }
      if (step >= SIDE_CONTRAST) faint[x]!++;
      else if (faint[x]! > 0) {
        if (faint[x]! >= SIDE_LENGTH) sides.push(y - faint[x]!, y);
        faint[x] = 0;
      }
    }
  }
  return { ink: accumulate(ink), sides };
}
