// Reads a whole picture, a band at a time.
import { translate } from '../../core/pixels/geometry.ts';
import { bandsOf, isOwn, plainestRow } from '../../core/recognition/bands.ts';
import { codeAreas, mayBeMisread } from '../../core/recognition/code-areas.ts';
import { inContext } from '../../core/recognition/context/index.ts';
import type { OpaqueImage } from '../../core/recognition/image.ts';
import { roomForPicture } from '../../core/recognition/kernel.ts';
import { movedLine, type ReadLine } from '../../core/recognition/line.ts';
import { wholesAmong, withoutPieces } from '../../core/recognition/pieces.ts';
import { withLeftovers } from '../../core/recognition/read.ts';
import { findStrips } from '../../core/recognition/strips.ts';
import type { ScannedCode } from '../../core/recognition/types.ts';
import { codesIn } from './area-codes.ts';
import type { Team } from './team.ts';

export interface ReadPicture {
  readonly lines: ReadLine[];
  /** One that two bands see is there twice, since either may see only a part of it. */
  readonly codes: ScannedCode[];
}

/** A 4K screen is read in one piece. */
const MOST_ROWS = 2400;

/** `thorough` is for a search in which no code may be missed. */
export async function readPicture(
  whole: OpaqueImage,
  team: Team,
  thorough: boolean,
  onProgress: (done: number) => void,
): Promise<ReadPicture> {
  const { width } = whole;
  const bands = bandsOf(whole.height, MOST_ROWS, (from, to) => plainestRow(whole, from, to));
  // Finding the strips paints over dotted lines, which a code can hold. So each band is copied.
  const room = roomForPicture(width * Math.max(...bands.map(({ top, end }) => end - top)));
  const [lines, codes]: [ReadLine[][], ScannedCode[][]] = [[], []];
  for (const band of bands) {
    const { top, from, to, end } = band;
    const original = { width, height: end - top, pixels: whole.pixels.subarray(top * width, end * width) };
    const image = { ...original, pixels: room.subarray(0, original.pixels.length) };
    image.pixels.set(original.pixels);
    const { strips, outlines } = findStrips(image);
    const first = await team.read(image, strips, (done) =>
      onProgress((from + 0.9 * done * (to - from)) / whole.height),
    );
    const wholes = await team.read(image, wholesAmong(strips, outlines, first));
    const all = await withLeftovers(withoutPieces(first, wholes), image, (view, found) =>
      team.read(view, found),
    );
    lines.push(all.map((line) => movedLine(line, 0, top)).filter(({ box }) => isOwn(band, box)));
    for (const area of codeAreas(outlines, all, image)) {
      // For text alone, a code matters only where it has been taken for letters.
      if (!thorough && !mayBeMisread(area, all)) continue;
      const found = await codesIn(original, area, thorough);
      codes.push(found.map((code) => ({ ...code, box: translate(code.box, 0, top) })));
    }
  }
  return { lines: inContext(lines.flat()), codes: codes.flat() };
}
