import type { Point } from '../../core/geometry.ts';
import type { Draft, Gesture, PointerInput } from './tool.ts';

/** A gesture that follows the pointer. A press that never moves changes nothing. */
export function dragGesture(start: Point, before: Draft, draftAt: (input: PointerInput) => Draft): Gesture {
  let moved = false;
  const move = (input: PointerInput): Draft => {
    moved ||= input.point.x !== start.x || input.point.y !== start.y;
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
