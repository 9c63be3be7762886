// What lies behind the type. It may change from word to word, and inside one where text is selected.
import { bottom, inflate, intersect, right, union, type Rect } from '../pixels/geometry.ts';
import { brightness, commonest, difference, type OpaqueImage } from './image.ts';
import type { Strip } from './strips.ts';

/** A part of a strip with one colour behind it. */
export interface Patch {
  readonly bounds: Rect;
  readonly paper: number;
  /** No one colour fills it. */
  readonly isShaded?: boolean;
}

/** From left to right. */
export function findPatches(image: OpaqueImage, { box, glyphs }: Strip): Patch[] {
  const limits = { x: 0, y: 0, width: image.width, height: image.height };
  const fills = findFills(image, box);
  const borders = fills.flatMap(({ bounds }) => [bounds.x, right(bounds)]).sort((a, b) => a - b);
  return clusters(glyphs, box.height / 4)
    .flatMap((parts) => cut(intersect(inflate(union(parts), 1), limits)!, borders))
    .map((bounds) => {
      const fill = fills.find((other) => other.bounds.x <= bounds.x && right(other.bounds) >= right(bounds));
      return fill ? { bounds, paper: fill.paper } : patchAt(image, bounds);
    });
}

export function coloursIn({ width, pixels }: OpaqueImage, box: Rect): Uint32Array {
  const [columns, rows] = [box.width, box.height];
  const colours = new Uint32Array(columns * rows);
  for (let row = 0, at = 0, from = box.y * width + box.x; row < rows; row++, from += width) {
    for (let x = 0; x < columns; x++) colours[at++] = pixels[from + x]!;
  }
  return colours;
}

function shareOf(colour: number, colours: Uint32Array): number {
  let count = 0;
  for (let at = 0; at < colours.length; at++) if (colours[at] === colour) count++;
  return count / colours.length;
}

/** From left to right. With a narrow gap, roughly the words. */
export function clusters(glyphs: readonly Rect[], widestGap: number): Rect[][] {
  const groups: Rect[][] = [];
  let end = -Infinity;
  for (const glyph of glyphs.toSorted((a, b) => a.x - b.x)) {
    if (glyph.x - end > widestGap) groups.push([]);
    groups.at(-1)!.push(glyph);
    end = Math.max(end, right(glyph));
  }
  return groups;
}

/** Slivers are left out: they are the rim of the word on the other side. */
function cut(box: Rect, borders: readonly number[]): Rect[] {
  const inside = borders.filter((x) => x > box.x && x < right(box));
  const pieces = [box.x, ...inside].map((x, i) => ({ ...box, x, width: (inside[i] ?? right(box)) - x }));
  return inside.length === 0 ? pieces : pieces.filter(({ width }) => width > 3);
}

/** Selections and highlights: stretches of the line that a colour other than the page's fills. */
function findFills(image: OpaqueImage, box: Rect): Patch[] {
  const { width, height, pixels } = image;
  const page =
    pixels[Math.min(height - 1, bottom(box) + (box.height >> 2)) * width + Math.max(0, box.x - 3)]!;
  const runs: Patch[] = [];
  const [first, end, shortest] = [box.x, right(box), 1.2 * box.height];
  for (let y = box.y; y < bottom(box); y++) {
    for (let x = first + 1, start = first; x <= end; x++) {
      const paper = pixels[y * width + start]!;
      while (x < end && pixels[y * width + x] === paper) x++;
      if (x - start >= shortest && difference(paper, page) >= 12) {
        runs.push({ bounds: { ...box, x: start, width: x - start }, paper });
      }
      start = x;
    }
  }
  const fills: Patch[] = [];
  for (const run of runs.sort((a, b) => b.bounds.width - a.bounds.width)) {
    if (fills.some(({ bounds }) => intersect(bounds, run.bounds))) continue;
    if (shareOf(run.paper, coloursIn(image, run.bounds)) > 0.4) fills.push(run);
  }
  return fills.filter(({ bounds }) => bounds.width < box.width);
}

function rimOf(colours: Uint32Array, width: number): Uint32Array {
  const rim: number[] = [];
  for (let at = 0; at < colours.length; at++) {
    rim.push(colours[at]!);
    if (at >= width && at < colours.length - width && at % width === 0) at += Math.max(0, width - 2);
  }
  return Uint32Array.from(rim);
}

/** The colour that fills most of a word's box or, on a gradient or around a lone letter, the middle one of its rim. */
export function patchAt(image: OpaqueImage, box: Rect): Patch {
  const colours = coloursIn(image, box);
  // Mostly the corner is paper, which saves counting every colour.
  if (shareOf(colours[0]!, colours) > 0.5) return { bounds: box, paper: colours[0]! };
  const main = commonest(colours);
  const rim = rimOf(colours, box.width);
  // Bold type can fill half of its box, and in a tight cell the rim is all grid.
  if (shareOf(main, colours) > (shareOf(main, rim) > 0.25 ? 0.3 : 0.55)) return { bounds: box, paper: main };
  const middle = rim.sort((a, b) => brightness(a) - brightness(b))[rim.length >> 1]!;
  return { bounds: box, paper: middle, isShaded: true };
}
