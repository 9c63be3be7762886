import { createBitmap, pixelWords, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { bottom, intersect, right, type Rect } from '../../../core/pixels/geometry.ts';
import type { Monitor, PatternPart } from '../../../native/types.ts';

/** Primes, so that no likely offset or scale maps the pattern onto itself. */
const TILE = { width: 251, height: 241 };
const SQUARE = 16;
/** Each block is wider than a square, so that all three colours vary in it. */
const BLOCKS = { size: 24, across: 16 };
const LEAST_CORRELATION = 0.95;

/** Neighbouring pixels differ widely, yet a PNG of it stays small. Each `variant` has other colours. */
function tileOf(variant: number): Bitmap {
  const tile = createBitmap(TILE, 'rgba');
  for (let y = 0, at = 0; y < TILE.height; y++) {
    for (let x = 0; x < TILE.width; x++, at += 4) {
      const blue = Math.floor(x / SQUARE) * 71 + Math.floor(y / SQUARE) * 113 + variant * 29;
      tile.data.set([x * 37 + variant * 101, y * 59, blue, 255], at);
    }
  }
  return tile;
}

/** Differs from monitor to monitor and from round to round, so that an earlier picture cannot pass for a new one. */
export const patternFor = (monitors: readonly Monitor[], round: number): PatternPart[] =>
  monitors.map(({ bounds }, index) => ({ bounds, tile: tileOf(round * monitors.length + index) }));

type Visit = (seen: number, wanted: number, x: number, y: number) => void;

/** Gives a function that visits the RGBA words of `picture`, which shows `area`, wherever `within` is on a monitor. */
function comparing(pattern: readonly PatternPart[], picture: Bitmap, area: Rect) {
  const seen = pixelWords(toRgba(picture));
  return (within: Rect, visit: Visit): void => {
    for (const { bounds, tile } of pattern) {
      const part = intersect(bounds, within);
      if (!part) continue;
      const wanted = pixelWords(tile);
      for (let y = part.y; y < bottom(part); y++) {
        const row = (y - area.y) * area.width - area.x;
        const tileRow = ((y - bounds.y) % tile.height) * tile.width;
        for (let x = part.x; x < right(part); x++)
          visit(seen[row + x]!, wanted[tileRow + ((x - bounds.x) % tile.width)]!, x, y);
      }
    }
  };
}

function hex(word: number): string {
  const digits = Buffer.from(Uint32Array.of(word).buffer).toString('hex');
  return `#${digits.replace(/ff$/, '')}`;
}

/** How `picture` differs from `area` of the pattern, as the end of a sentence. Null when every pixel is right. */
export function differenceFrom(pattern: readonly PatternPart[], picture: Bitmap, area: Rect): string | null {
  if (picture.width !== area.width || picture.height !== area.height)
    return `is ${picture.width}x${picture.height}, not ${area.width}x${area.height}.`;
  let [wrong, first] = [0, ''];
  comparing(
    pattern,
    picture,
    area,
  )(area, (seen, wanted, x, y) => {
    if (seen !== wanted && wrong++ === 0) first = `${x},${y}: ${hex(seen)} for ${hex(wanted)}`;
  });
  return wrong === 0
    ? null
    : `has ${wrong} wrong ${wrong === 1 ? 'pixel' : 'pixels'}, the first at ${first}.`;
}

/** Of one colour in pairs of words: 1 when either is the other dimmed or tinted, and NaN when one is flat. */
function correlation(pairs: readonly (readonly [number, number])[], shift: number): number {
  const mean = (term: (seen: number, wanted: number) => number): number =>
    pairs.reduce((sum, [a, b]) => sum + term((a >>> shift) & 0xff, (b >>> shift) & 0xff), 0) / pairs.length;
  const [seen, wanted] = [mean((a) => a), mean((_, b) => b)];
  const spreads = mean((a) => (a - seen) ** 2) * mean((_, b) => (b - wanted) ** 2);
  return mean((a, b) => (a - seen) * (b - wanted)) / Math.sqrt(spreads);
}

/** The share of `picture` that shows the pattern in its place, however dimmed. Hints and the loupe hide the rest. */
export function shareShowing(pattern: readonly PatternPart[], picture: Bitmap, area: Rect): number {
  const { size, across } = BLOCKS;
  const compare = comparing(pattern, picture, area);
  const starts = (from: number, length: number): number[] =>
    Array.from(
      { length: across },
      (_, index) => from + Math.floor(((index + 0.5) * (length - size)) / across),
    );
  const blocks = starts(area.y, area.height).flatMap((y) =>
    starts(area.x, area.width).map((x) => ({ x, y, width: size, height: size })),
  );
  const showing = blocks.filter((block) => {
    const pairs: [number, number][] = [];
    compare(block, (seen, wanted) => pairs.push([seen, wanted]));
    return [0, 8, 16].every((shift) => correlation(pairs, shift) >= LEAST_CORRELATION);
  });
  return showing.length / blocks.length;
}
