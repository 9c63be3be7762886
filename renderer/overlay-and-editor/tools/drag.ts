import { distance, type Point } from '../../../core/pixels/geometry.ts';
import type { WorkingDocument, Gesture, PointerInput } from './tool.ts';

/** A gesture that follows the pointer. A press that never moves past `slip` changes nothing. */
export function dragGesture(
  start: Point,
  before: WorkingDocument,
  documentAt: (input: PointerInput) => WorkingDocument,
  slip = 0,
): Gesture {
  let moved = false;
  const move = (input: PointerInput): WorkingDocument => {
    moved ||= distance(input.point, start) > slip;
    return moved ? documentAt(input) : before;
  };
  return {
    move,
    finish(input) {
      const working = move(input);
      return moved ? { commit: working } : null;
    },
  };
}
