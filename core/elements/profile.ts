import { THICKEST_BORDER } from './frames.ts';
import type { Line } from './lines.ts';
import { brightness, contrast, FAINTEST_EDGE, type Plane } from './plane.ts';

/** The edge of a shadow is fainter. */
export const CLEAR_BORDER = 24;

const DEPTH = THICKEST_BORDER + 6;
const SAMPLES = [0.25, 0.38, 0.5, 0.62, 0.75];
/** At a fractional scale a border covers some pixels by half. They belong to it. */
const COVERED = 0.44;
/** The steps of a shadow never grow so fast. */
const MOSTLY = 0.7;
/** Colours within one layer of a border differ by this at most. */
const SAME_LAYER = 1;

/** The colours across one side of a frame. Depth 0 is the last pixel inside its line, and the rest go outwards. */
export class Profile {
  /** Where a thin layer ends that stands out from both its neighbours. 0 if there is none. */
  readonly peak: number;
  /** How thick the first layer is, if it is thin and ends sharply. Otherwise 0. */
  readonly thinLayer: number;

  private constructor(private readonly colours: readonly number[]) {
    const first = this.endOfLayer(1);
    this.thinLayer = first <= THICKEST_BORDER && this.endsSharply(first) ? first : 0;
    this.peak = this.findPeak();
  }

  /** Each colour is the middle one of several, so that a label or a badge on the side does not count. */
  static across(plane: Plane, line: Line, from: number, to: number, outwards: 1 | -1): Profile {
    let [start, end] = [Math.max(from, line.from), Math.min(to, line.to)];
    // The end of a pill is straight only in its very middle.
    if (end - start < (to - from) / 2) [start, end] = [(start + end) / 2 - 2, (start + end) / 2 + 2];
    const first = outwards > 0 ? line.at - 1 : line.at;
    const colours: number[] = [];
    let isBusy = false;
    for (let depth = 0; depth < DEPTH; depth++) {
      const along = SAMPLES.map((share) =>
        plane.colour(Math.floor(start + share * (end - start)), first + outwards * depth),
      );
      const middle = along.sort((a, b) => brightness(a) - brightness(b))[SAMPLES.length >> 1]!;
      // A photograph has no layers: its first colour stands for the rest.
      colours.push(isBusy ? colours.at(-1)! : middle);
      isBusy ||= depth > 0 && contrast(along[1]!, along[3]!) > CLEAR_BORDER;
    }
    return new Profile(colours);
  }

  from(depth: number): Profile {
    return new Profile(this.colours.slice(depth));
  }

  at(depth: number): number {
    return this.colours[Math.min(depth, this.colours.length - 1)]!;
  }

  /** From this depth to the next. */
  step(depth: number): number {
    return contrast(this.at(depth), this.at(depth + 1));
  }

  /** The colour changes after this depth, and does not go on changing the same way, as in a shadow. */
  endsSharply(depth: number): boolean {
    const goesOn = this.rise(depth) * this.rise(depth + 1) > 0 ? this.step(depth + 1) : 0;
    return this.step(depth) >= FAINTEST_EDGE && this.step(depth) >= 3 * goesOn + (goesOn > 0 ? 1 : 0);
  }

  /** `depth`, or the next if the layer covers enough of that pixel. */
  coveredFrom(depth: number, isOnShadow = false): number {
    if (this.rise(depth) * this.rise(depth + 1) <= 0) return depth;
    const isLast =
      this.step(depth + 1) >= 6 * this.step(depth + 2) || this.rise(depth + 1) * this.rise(depth + 2) < 0;
    const share = this.step(depth + 1) / contrast(this.at(depth), this.at(depth + 2));
    return share > (isLast || isOnShadow ? COVERED : MOSTLY) ? depth + 1 : depth;
  }

  private rise(depth: number): number {
    return brightness(this.at(depth + 1)) - brightness(this.at(depth));
  }

  private endOfLayer(start: number): number {
    let end = start;
    while (end < DEPTH && contrast(this.at(start), this.at(end + 1)) <= SAME_LAYER) end++;
    return end;
  }

  /** Inside a border there may be a highlight, which stands out less. */
  private findPeak(): number {
    const standsOut = (depth: number): number => contrast(this.at(0), this.at(depth));
    let [peak, inwardRise] = [0, this.rise(0)];
    for (let end = this.endOfLayer(1); end <= THICKEST_BORDER; end = this.endOfLayer(end + 1)) {
      const turns = this.rise(end) * inwardRise < 0 && this.step(end) > standsOut(end) / 16;
      if (turns && standsOut(end) > 1.3 * standsOut(peak)) peak = end;
      inwardRise = this.rise(end);
    }
    return peak;
  }
}
