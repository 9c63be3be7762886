import { inflate, translate, type Point, type Rect } from '../pixels/geometry.ts';
import type { Motion } from './motion.ts';
import { findPatch, patchOf, shareAt } from './patch.ts';

export interface Followed {
  /** Where the box's content may be in the later frame. It can lie partly or wholly outside. Never empty. */
  readonly places: readonly Rect[];
  /** False when the pixels allow several places, or confirm none. */
  readonly isSure: boolean;
}

const STILL: Point = { x: 0, y: 0 };
/** Of a patch's edges, the share that shows it to be there. */
const THERE = 0.7;
/** Shares this close are a tie. */
const TIE = 0.05;
/** A box that is blank, typed in or one of many alike goes with what lies this far around it. */
const SURROUNDINGS = [0, 24, 96];

/** Where the content of `box`, a rectangle of the earlier frame, went. */
export function followBox({ pair, shifts }: Motion, box: Rect): Followed {
  const { before, after } = pair;
  const placesAfter = (moves: readonly Point[]): Rect[] => moves.map(({ x, y }) => translate(box, x, y));
  let moves = [STILL, ...shifts];
  for (const margin of SURROUNDINGS) {
    const patch = patchOf(before, inflate(box, margin));
    const shares = moves.map((shift) => shareAt(patch, after, shift) ?? 0);
    const best = Math.max(...shares);
    if (best >= THERE) {
      moves = moves.filter((_, index) => shares[index]! >= best - TIE);
      if (moves.length === 1) return { places: placesAfter(moves), isSure: true };
    } else if (margin === 0) {
      // Something too small to be a region of its own may have moved alone.
      const found = findPatch(patch, after).map(({ shift }) => shift);
      if (found.length > 0) return { places: placesAfter([...moves, ...found]), isSure: false };
    }
  }
  return { places: placesAfter(moves), isSure: pair.scope === null };
}
