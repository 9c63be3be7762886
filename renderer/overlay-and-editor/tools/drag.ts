import { distance, type Point } from '../../../core/pixels/geometry.ts';
import type { Draft, Gesture, PointerInput } from './tool.ts';

/** A gesture that follows the pointer. A press that never moves past `slip` changes nothing. */
export function dragGesture(
  start: Point,
  before: Draft,
  draftAt: (input: PointerInput) => Draft,
  slip = 0,
): Gesture {
  let moved = false;
  const move = (input: PointerInput): Draft => {
    moved ||= distance(input.point, start) > slip;
    return moved ? draftAt(input) : before;
  };
  return {
    move,
    finish(input) {
      const draft = move(input);
      return moved ? { commit: draft } : null;
    },
  };
}
