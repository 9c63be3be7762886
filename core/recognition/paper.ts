// What lies behind the type. It may change from word to word, and inside one where text is selected.
import { bottom, inflate, intersect, right, union, type Rect } from '../pixels/geometry.ts';
import { brightness, rowsIn, type OpaqueImage } from './image.ts';
import { kernel, scratch, withScratch, zeroed, type Rows } from './kernel.ts';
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

function shareOf(colour: number, rows: Rows<Uint32Array>): number {
  return kernel('countColour', ...rows, colour) / (rows[2] * rows[3]);
}

export function commonestColour(rows: Rows<Uint32Array>): number {
  const bits = Math.ceil(Math.log2(1.25 * rows[2] * rows[3] + 1));
  return withScratch(() => kernel('commonestColour', ...rows, zeroed(Int32Array, 2 << bits), bits) >>> 0);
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
  withScratch(() => {
    const found = scratch(Int32Array, 3 * box.width);
    const length = kernel('findColourRuns', ...rowsIn(image, box), 1.2 * box.height, page, 12, found);
    for (let at = 0; at < length; at += 3)
      runs.push({
        bounds: { ...box, x: box.x + found[at]!, width: found[at + 1]! },
        paper: found[at + 2]! >>> 0,
      });
  });
  const fills: Patch[] = [];
  for (const run of runs.sort((a, b) => b.bounds.width - a.bounds.width)) {
    if (fills.some(({ bounds }) => intersect(bounds, run.bounds))) continue;
    if (withScratch(() => shareOf(run.paper, rowsIn(image, run.bounds))) > 0.4) fills.push(run);
  }
  return fills.filter(({ bounds }) => bounds.width < box.width);
}

function rimOf([colours, stride, width, height]: Rows<Uint32Array>): number[] {
  const rim: number[] = [];
  for (let y = 0; y < height; y++) {
    const step = y === 0 || y === height - 1 ? 1 : Math.max(1, width - 1);
    for (let x = 0; x < width; x += step) rim.push(colours[y * stride + x]!);
  }
  return rim;
}

/** The colour that fills most of a word's box or, on a gradient or around a lone letter, the middle one of its rim. */
export function patchAt(image: OpaqueImage, box: Rect): Patch {
  return withScratch(() => {
    const rows = rowsIn(image, box);
    const corner = rows[0][0]!;
    // Mostly the corner is paper, which saves counting every colour.
    if (shareOf(corner, rows) > 0.5) return { bounds: box, paper: corner };
    const main = commonestColour(rows);
    const share = shareOf(main, rows);
    if (share > 0.55) return { bounds: box, paper: main };
    const rim = rimOf(rows);
    // Bold type can fill half of its box, and in a tight cell the rim is all grid.
    if (share > 0.3 && rim.filter((colour) => colour === main).length > 0.25 * rim.length)
      return { bounds: box, paper: main };
    const middle = rim.sort((a, b) => brightness(a) - brightness(b))[rim.length >> 1]!;
    return { bounds: box, paper: middle, isShaded: true };
  });
}
