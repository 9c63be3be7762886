import { END_OF_LINE } from './rle-decode.ts';

const LONGEST_RUN = 255;
/** A multiple of four pixels, so that a full stretch needs no padding at either depth. */
const LONGEST_LITERAL = 252;
/** Counts of 0 to 2 are escape codes. */
const SHORTEST_LITERAL = 3;

export const worstRleRowBytes = (width: number): number => width * 2 + 2;

/** Writes a row of palette indices and its end-of-line code. Returns where they end. */
export function encodeRleRow(codes: Uint16Array, bpp: number, out: Uint8Array, start: number): number {
  // An RLE4 run repeats a pair of pixels.
  const period = bpp === 4 ? 2 : 1;
  let at = start;

  function runAt(x: number, end: number): number {
    const longest = Math.min(LONGEST_RUN, end - x);
    let length = Math.min(period, longest);
    while (length < longest && codes[x + length] === codes[x + length - period]) length++;
    return length;
  }

  function byteAt(x: number, end: number): number {
    return bpp === 8 ? codes[x]! : (codes[x]! << 4) | (x + 1 < end ? codes[x + 1]! : 0);
  }

  function writeRun(x: number, end: number): number {
    const length = runAt(x, end);
    out[at++] = length;
    out[at++] = byteAt(x, x + length);
    return x + length;
  }

  function writeLiteral(from: number, end: number): void {
    out[at++] = 0;
    out[at++] = end - from;
    for (let x = from; x < end; x += period) out[at++] = byteAt(x, end);
    if ((at - start) % 2 === 1) out[at++] = 0;
  }

  for (let x = 0; x < codes.length;) {
    // A literal stretch ends where a run saves more than it costs. Some readers drop the last pixel of an odd
    // RLE4 stretch, so those are whole pairs.
    const limit = Math.min(x + LONGEST_LITERAL, codes.length - ((codes.length - x) % period));
    let end = x;
    while (end < limit && runAt(end, codes.length) < (end === x ? 2 : 4) * period) end += period;
    if (end - x >= SHORTEST_LITERAL) {
      writeLiteral(x, end);
      x = end;
    } else {
      do x = writeRun(x, codes.length);
      while (x < end);
    }
  }
  out[at++] = 0;
  out[at++] = END_OF_LINE;
  return at;
}
