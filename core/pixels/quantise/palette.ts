import { greyRamp, luma, rgb } from '../raster/colour.ts';
import type { Cluster, ColourCensus } from './census.ts';
import { nearestIn } from './nearest.ts';

export interface Palette {
  /** RGBA words, darkest first. */
  readonly colours: readonly number[];
  /** `exact` holds every colour of the picture. `ramp` is even greys, to be matched by brightness. */
  readonly kind: 'exact' | 'ramp' | 'fitted';
}

const REFINEMENTS = 4;

const darkestFirst = (colours: Iterable<number>): number[] =>
  [...colours].sort((a, b) => luma(a) - luma(b) || a - b);

/** At most `size` colours. Devices that ignore the palette want the index to be the grey level, so a ramp comes first. */
export function choosePalette(
  census: Pick<ColourCensus, 'colours' | 'clusters'>,
  size: number,
  gray: boolean,
): Palette {
  const seen = census.colours();
  const ramp = greyRamp(size);
  if (seen?.every((colour) => ramp.includes(colour))) return { colours: ramp, kind: 'exact' };
  if (seen && seen.length <= size && !(gray && size === 2))
    return { colours: darkestFirst(seen), kind: 'exact' };
  if (gray || size === 2) return { colours: ramp, kind: 'ramp' };
  const clusters = census.clusters();
  let colours = split(clusters, size).map(meanColour);
  for (let round = 0; round < REFINEMENTS; round++) colours = regroup(clusters, colours).map(meanColour);
  return { colours: darkestFirst(new Set(colours)), kind: 'fitted' };
}

function meanColour(group: readonly Cluster[]): number {
  let [red, green, blue, total] = [0, 0, 0, 0];
  for (const { colour, weight } of group) {
    red += colour[0] * weight;
    green += colour[1] * weight;
    blue += colour[2] * weight;
    total += weight;
  }
  return rgb(Math.round(red / total), Math.round(green / total), Math.round(blue / total));
}

interface Cut {
  readonly group: Cluster[];
  readonly axis: number;
  /** The highest level that goes to the first half. */
  readonly level: number;
  /** By how much the cut lowers the squared error. */
  readonly gain: number;
}

/** Again and again, makes the one cut across a colour axis that lowers the error most. */
function split(clusters: Cluster[], size: number): Cluster[][] {
  const cuts = [bestCut(clusters)];
  while (cuts.length < size) {
    const best = cuts.reduce((a, b) => (b.gain > a.gain ? b : a));
    if (best.gain === 0) break;
    const isLow = ({ colour }: Cluster): boolean => Math.floor(colour[best.axis]!) <= best.level;
    const halves = [best.group.filter(isLow), best.group.filter((cluster) => !isLow(cluster))];
    cuts.splice(cuts.indexOf(best), 1, ...halves.map(bestCut));
  }
  return cuts.map(({ group }) => group);
}

function bestCut(group: Cluster[]): Cut {
  let best = { group, axis: 0, level: 0, gain: 0 };
  for (let axis = 0; axis < 3; axis++) {
    const sums = runningSums(group, axis);
    const all = sums.subarray(255 * 4);
    for (let level = 0; level < 255; level++) {
      const low = sums[level * 4 + 3]!;
      const high = all[3]! - low;
      if (low === 0 || high === 0) continue;
      let distance = 0;
      for (let c = 0; c < 3; c++) {
        const sum = sums[level * 4 + c]!;
        distance += (sum / low - (all[c]! - sum) / high) ** 2;
      }
      const gain = (distance * low * high) / (low + high);
      if (gain > best.gain) best = { group, axis, level, gain };
    }
  }
  return best;
}

/** For each level of `axis`: the red, green, blue and weight of all clusters up to it. */
function runningSums(group: readonly Cluster[], axis: number): Float64Array {
  const sums = new Float64Array(256 * 4);
  for (const { colour, weight } of group) {
    const at = Math.floor(colour[axis]!) * 4;
    for (let c = 0; c < 3; c++) sums[at + c]! += colour[c]! * weight;
    sums[at + 3]! += weight;
  }
  for (let i = 4; i < sums.length; i++) sums[i]! += sums[i - 4]!;
  return sums;
}

/** One round of k-means: each cluster joins its nearest colour. */
function regroup(clusters: readonly Cluster[], colours: readonly number[]): Cluster[][] {
  const nearest = nearestIn(colours);
  const groups = colours.map((): Cluster[] => []);
  for (const cluster of clusters) {
    const [red, green, blue] = cluster.colour;
    groups[nearest(rgb(Math.round(red), Math.round(green), Math.round(blue)))]!.push(cluster);
  }
  return groups.filter((group) => group.length > 0);
}
