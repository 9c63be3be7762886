import type { OpaqueImage } from './image.ts';

const SHORTEST = 11;

/**
 * Paints out dotted borders, such as the one round a selected row, in place. They touch the letters, and join
 * them into one shape that is no glyph.
 */
export function eraseDottedLines(image: OpaqueImage): void {
  const { width, height, pixels } = image;
  for (const dot of [1, 2]) {
    const runsDown = new Uint16Array(width);
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0, across = 0; x < width; x++, at++) {
        const here = pixels[at];
        if (x >= 2 * dot && here !== pixels[at - dot] && here === pixels[at - 2 * dot]) across++;
        else if (across > 0) {
          erase(pixels, at, across, dot, 1, width);
          across = 0;
        }
        const step = dot * width;
        if (y >= 2 * dot && here !== pixels[at - step] && here === pixels[at - 2 * step]) runsDown[x]!++;
        else if (runsDown[x]! > 0) {
          erase(pixels, at, runsDown[x]!, dot, width, 1);
          runsDown[x] = 0;
        }
      }
    }
  }
}

/** `repeats` pixels before `end` each equalled the one two dots earlier. */
function erase(
  pixels: Uint32Array,
  end: number,
  repeats: number,
  dot: number,
  step: number,
  sideways: number,
): void {
  const length = repeats + 2 * dot;
  if (length < SHORTEST * (dot === 1 ? 1 : 3)) return;
  const start = end - length * step;
  const colours = [pixels[start + dot * step]!, pixels[start + 2 * dot * step]!];
  const beside = (colour: number): number => {
    let count = 0;
    for (let at = start; at < end; at += step)
      count += Number(pixels[at - dot * sideways] === colour || pixels[at + dot * sideways] === colour);
    return count;
  };
  const [paper, ink] = colours.sort((a, b) => beside(b) - beside(a)) as [number, number];
  // The legs of a row of m's go on to one side or the other.
  if (beside(ink) <= 0.15 * length) for (let at = start; at < end; at += step) pixels[at] = paper;
}
