import { redactionOf } from '../document/annotations.ts';
import type { AnnotationOf } from '../document/document.ts';
import { hasEdge, lumaOf, motionFrame, type MotionFrame } from '../motion/frame.ts';
import type { PlacedBitmap } from '../pixels/bitmap.ts';
import { inflate, intersect, translate, type Point, type Rect } from '../pixels/geometry.ts';
import { Look, Looks } from '../recording/following/look.ts';

export type HidingBox = AnnotationOf<'redact' | 'erase'>;

/** A picture that is ready to be looked through. */
export interface Scene {
  readonly origin: Point;
  readonly frame: MotionFrame;
}

/** A line is compared in columns this wide, and shows where so many in a row are there. */
const COLUMN = 8;
const COLUMNS_IN_A_ROW = 2;
const THERE = 0.8;
const FEWEST_EDGES = 12;

export const sceneOf = ({ origin, bitmap }: PlacedBitmap): Scene => ({
  origin,
  frame: motionFrame(lumaOf(bitmap)),
});

/** What still shows at `place` of content that a menu or a window has partly covered. */
function restAt({ patch }: Look, place: Rect, other: MotionFrame): Rect[] {
  const { frame, rect } = patch;
  const columns = Array.from({ length: Math.ceil(frame.width / COLUMN) }, () => ({ edges: 0, hits: 0 }));
  const [dx, dy] = [place.x - rect.x, place.y - rect.y];
  for (const i of frame.edges) {
    const [x, y] = [(i % frame.width) + dx, Math.floor(i / frame.width) + dy];
    if (x < 0 || y < 0 || x >= other.width - 1 || y >= other.height - 1) continue;
    const column = columns[Math.floor((x - dx) / COLUMN)]!;
    column.edges++;
    if (hasEdge(frame, i, other, y * other.width + x)) column.hits++;
  }
  const signs = columns.map(({ edges, hits }) =>
    edges < FEWEST_EDGES ? ' ' : hits >= THERE * edges ? '#' : '.',
  );
  return [...signs.join('').matchAll(new RegExp(`#( *#){${COLUMNS_IN_A_ROW - 1},}`, 'g'))].flatMap(
    ({ index, 0: { length } }) =>
      intersect({ ...place, x: dx + (index - 2) * COLUMN, width: (length + 4) * COLUMN }, place) ?? [],
  );
}

/** What is hidden in one step, to hide it in the others: where it has moved to, lost its label, or is half covered. */
export class HiddenContent {
  private readonly looks = new Looks();
  private readonly boxes = new Map<Look, HidingBox>();

  get count(): number {
    return this.boxes.size;
  }

  /** A box that the user drew stands for that one place. A secret is one wherever it shows. */
  add({ origin, frame }: Scene, box: HidingBox, isDrawn: boolean): void {
    const rect = translate(box.rect, -origin.x, -origin.y);
    const look = (isDrawn && Look.distinct(frame, rect)) || new Look(frame, rect);
    this.looks.add(look);
    this.boxes.set(look, box);
  }

  /** Boxes for all of it that shows in `scene`. They have no ids yet. */
  boxesIn({ origin, frame }: Scene): HidingBox[] {
    return [...this.looks.seenIn(frame)].flatMap(([look, { places, glimpses }]) => {
      const box = this.boxes.get(look)!;
      const earlier = translate(box.rect, -origin.x, -origin.y);
      const isWhole = places.some((place) => intersect(inflate(place, -2), earlier));
      return [...places, ...glimpses, ...(isWhole ? [] : restAt(look, earlier, frame))].map((place) =>
        box.kind === 'erase'
          ? { ...box, rect: translate(place, origin.x, origin.y) }
          : redactionOf('', translate(place, origin.x, origin.y), box),
      );
    });
  }
}
