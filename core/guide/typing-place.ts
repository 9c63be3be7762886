import { bottom, centre, right, union, type Point, type Rect } from '../pixels/geometry.ts';

/** In pixels at 100%. A taller change is no field's, and a narrower one is a caret that blinks. */
const TALLEST = 80;
const NARROWEST = 5;
const SLACK = 16;

/** `parts` are in order from the top. */
function stacked(parts: readonly Rect[]): Rect[] {
  const stacks: Rect[] = [];
  for (const part of parts) {
    const last = stacks.at(-1);
    if (last && bottom(last) >= part.y) stacks[stacks.length - 1] = union([last, part]);
    else stacks.push(part);
  }
  return stacks;
}

/** Where typing went, by the `parts` of the screen that its first keys changed. `caret` is where a click put that. */
export function typingPlace(
  parts: readonly Rect[],
  caret: Point | undefined,
  scale: number,
): Point | undefined {
  const changes = stacked(parts).filter(({ width }) => width >= NARROWEST * scale);
  const slack = SLACK * scale;
  const isBeside = (change: Rect, { y }: Point): boolean =>
    y > change.y - slack && y < bottom(change) + slack;
  if (caret && (changes.length === 0 || changes.some((change) => isBeside(change, caret)))) return caret;
  // After Tab, the field that was left may change too. It is the higher one.
  const line = changes.findLast(({ height }) => height <= TALLEST * scale);
  return line && { x: Math.min(line.x + Math.round(slack), right(line) - 1), y: centre(line).y };
}
