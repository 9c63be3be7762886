import type { Rect } from '../pixels/geometry.ts';
import { THICKEST_BORDER, type Frame } from './frames.ts';
import type { Line } from './lines.ts';
import { brightness, contrast, FAINTEST_EDGE, type Plane, type Planes } from './plane.ts';

const DEPTH = THICKEST_BORDER + 6;
const SAMPLES = [0.25, 0.38, 0.5, 0.62, 0.75];

/** The colours across one side: the last one inside the line, then outwards. Each is the middle one of several. */
function profileOf(plane: Plane, line: Line, from: number, to: number, outwards: number): number[] {
  const [start, end] = [Math.max(from, line.from), Math.min(to, line.to)];
  const first = outwards > 0 ? line.at - 1 : line.at;
  return Array.from({ length: DEPTH }, (_, depth) => {
    const colours = SAMPLES.map((share) =>
      plane.colour(Math.floor(start + share * (end - start)), first + outwards * depth),
    );
    return colours.sort((a, b) => brightness(a) - brightness(b))[SAMPLES.length >> 1]!;
  });
}

/** What lies outside a line. */
interface Rim {
  /** How many pixels belong to the element if it has a border, and if it has none. */
  readonly bordered: number;
  readonly bare: number;
  /** Whether this side looks like a border or like a shadow. Absent if it does not tell. */
  readonly isBorder?: boolean;
}

function rimOf(profile: readonly number[]): Rim {
  const fill = profile[0]!;
  const step = (depth: number): number => contrast(profile[depth]!, profile[depth + 1]!);
  const rise = (depth: number): number => brightness(profile[depth + 1]!) - brightness(profile[depth]!);
  /** The last pixel of the surface that starts at `depth`. */
  const endOfLayer = (depth: number): number => {
    let end = depth;
    while (end < DEPTH - 2 && step(end) < FAINTEST_EDGE - 1) end++;
    return end;
  };
  /** Where the colours, going out from `depth`, settle or turn back. */
  const settled = (depth: number): number => {
    let end = endOfLayer(depth + 1);
    while (end < DEPTH - 2 && end - depth <= THICKEST_BORDER && rise(end) * rise(depth) > 0) {
      const next = endOfLayer(end + 1);
      if (next - end > 2) return end + 1;
      end = next;
    }
    return end;
  };
  /** The last pixel from `depth` on that is nearer to it than to what it fades into. */
  const halfway = (depth: number): number => {
    const [own, outside] = [profile[depth]!, profile[Math.min(settled(depth), DEPTH - 1)]!];
    let end = depth;
    while (end < THICKEST_BORDER + 1 && contrast(profile[end + 1]!, outside) > 0.55 * contrast(own, outside))
      end++;
    return end;
  };

  // A border stands out from both its neighbours. Inside it there may be a fainter highlight.
  let peak = 0;
  let inwardRise = rise(0);
  for (let end = endOfLayer(1); end <= THICKEST_BORDER; end = endOfLayer(end + 1)) {
    const turns = rise(end) * inwardRise < 0;
    const standsOut = contrast(fill, profile[end]!);
    if (turns && standsOut > 1.3 * contrast(fill, profile[peak]!)) peak = end;
    inwardRise = rise(end);
  }
  const bare = halfway(0);
  if (peak === 0) return { bordered: bare, bare };
  const end = halfway(peak);
  const fades = (depth: number): number => (rise(depth) * rise(end) > 0 ? step(depth) : 0);
  const isThick = peak > 1 && step(peak - 1) === 0;
  return {
    bordered: end,
    bare: 0,
    isBorder: Math.max(step(peak), step(end)) >= 2.5 * fades(end + 1) || (isThick && step(peak) > 8),
  };
}

/** How thick the layer just outside the line is, if it is thin and ends sharply. */
function thinLayerOf(profile: readonly number[]): number {
  const layer = profile[1]!;
  const end = profile.findIndex((colour, depth) => depth > 1 && contrast(colour, layer) >= FAINTEST_EDGE);
  if (end < 0 || end > THICKEST_BORDER) return 0;
  return contrast(layer, profile[end]!) > 3 * contrast(profile[end]!, profile[end + 1]!) ? end - 1 : 0;
}

/** A border beside a dark picture, or between a fill and the paper, does not stand out. Other sides show it too. */
function sharedBorder(profiles: readonly (readonly number[])[], side: number): number {
  const own = profiles[side]!;
  const thickness = thinLayerOf(own);
  const alike = profiles.filter(
    (other) => thinLayerOf(other) === thickness && contrast(other[1]!, own[1]!) < 3 * FAINTEST_EDGE,
  );
  return alike.length >= 3 ? thickness : 0;
}

/** The frame with its border, and without its shadow. */
export function outerBounds({ rows, columns }: Planes, { top, bottom, left, right }: Frame): Rect {
  const profiles = [
    profileOf(rows, top, left.at, right.at, -1),
    profileOf(rows, bottom, left.at, right.at, 1),
    profileOf(columns, left, top.at, bottom.at, -1),
    profileOf(columns, right, top.at, bottom.at, 1),
  ];
  const rims = profiles.map(rimOf);
  const count = (isBorder: boolean): number => rims.filter((rim) => rim.isBorder === isBorder).length;
  const hasBorder = count(true) >= count(false);
  const [up = 0, down = 0, before = 0, after = 0] = rims.map((rim, side) =>
    hasBorder
      ? Math.max(rim.bordered, rim.isBorder === undefined ? sharedBorder(profiles, side) : 0)
      : rim.bare,
  );
  const [x, y] = [left.at - before, top.at - up];
  return { x, y, width: right.at + after - x, height: bottom.at + down - y };
}
