// The second pass over a clip: where the content of each box is seen for certain.
import { keep, motionFrame, type MotionFrame } from '../../motion/frame.ts';
import { CELL } from '../../motion/grid.ts';
import { bottom, inflate, intersect, translate, type Point, type Rect } from '../../pixels/geometry.ts';
import { areNear, Looks, type Look, type Seen } from './look.ts';
import { FATE, unpack } from './step.ts';
import type { Footage, Survey } from './survey.ts';

const STILL: Point = { x: 0, y: 0 };
const NOTHING: Seen = { places: [], glimpses: [] };

const EMPTIED: Seen = { ...NOTHING, isEmptied: true };
/** The border of a field may reach this far into a box. */
const RIM = 3;

/** A box to follow. */
export interface Target {
  readonly rect: Rect;
  /** When its content is at `rect`. */
  readonly time: number;
  readonly look: Look | undefined;
  /** It was drawn by the user, and so covers its place for as long as its content is seen nowhere else. */
  readonly lingers: boolean;
  /** Gives patterns for the words that it holds. It is asked only when its pixels are missed. */
  readonly words?: () => Promise<string[]>;
}

/** By the number of the frame. */
export type Sightings = Map<number, Seen>;

export const frameAt = ({ frames }: Survey, time: number): number =>
  Math.max(
    0,
    frames.findLastIndex(({ span }) => span.start <= time),
  );

const byFit = (places: readonly Rect[], look: Look, frame: MotionFrame): Rect[] =>
  places.toSorted((a, b) => look.shareAt(frame, b) - look.shareAt(frame, a));

/** Not even faint ink lies in `box`. */
function isPlain({ luma, width, height, noise }: MotionFrame, box: Rect): boolean {
  const inside = intersect(inflate(box, -RIM), { x: 0, y: 0, width, height });
  if (!inside) return false;
  const level = luma[inside.y * width + inside.x]!;
  for (let y = inside.y; y < bottom(inside); y++)
    for (let i = y * width + inside.x, end = i + inside.width; i < end; i++)
      if (2 * Math.abs(luma[i]! - level) > noise) return false;
  return true;
}

/** Of the places that are near each other, the first. */
function distinct(places: readonly Rect[]): Rect[] {
  const kept: Rect[] = [];
  for (const place of places) if (!kept.some((other) => areNear(other, place))) kept.push(place);
  // A copy has no spare room, and a long clip keeps many.
  return kept.slice();
}

export async function sightingsOf(
  footage: Footage,
  survey: Survey,
  targets: readonly Target[],
  report: (share: number) => void,
): Promise<Sightings[]> {
  const { grid, frames } = survey;
  const anchors = targets.map(({ time }) => frameAt(survey, time));
  const all = targets.map(
    ({ rect, look }, number): Sightings =>
      new Map(look ? [] : [[anchors[number]!, { places: [rect], glimpses: [] }]]),
  );
  if (!targets.some(({ look }) => look)) return all;
  const looks = new Looks();
  for (const { look } of targets) if (look) looks.add(look);
  let index = -1;
  for await (const each of footage.frames()) {
    const { step, unread, span } = frames[++index]!;
    const shifts = [STILL, ...(step?.forward.moves.map(({ shift }) => shift) ?? [])];
    // What is new may have come back, have jumped, or be too small for its move to count as one.
    const wanted = unread ? unpack(unread, grid) : new Uint8Array(grid.count);
    if (step)
      unpack(step.backward.fates, grid).forEach((fate, cell) => fate === FATE.changed && (wanted[cell] = 1));
    if (index === 0) wanted.fill(1);
    const rows = new Set(grid.where((cell) => wanted[cell]).map((cell) => grid.rowOf(cell)));
    let known: MotionFrame | undefined;
    const frame = (): MotionFrame =>
      (known ??= motionFrame(each.luma(), footage.noise, (y) => rows.has(Math.floor(y / CELL))));
    const found = wanted.includes(1)
      ? looks.seenIn({ ...frame(), edges: keep(frame().edges, (i) => wanted[grid.cellOf(i)] === 1) })
      : undefined;
    const followed = (places: readonly Rect[], isThere: (place: Rect) => boolean): readonly Rect[] =>
      step
        ? places.flatMap((place) => shifts.map(({ x, y }) => translate(place, x, y)).filter(isThere))
        : places;

    for (const [number, { rect, look }] of targets.entries()) {
      if (!look) continue;
      const [before = NOTHING, now = NOTHING] = [all[number]!.get(index - 1), found?.get(look)];
      const anchor = anchors[number] === index ? [rect] : [];
      if (!step && !found && anchor.length === 0) {
        // Nothing has changed, and a long clip has many such frames.
        if (before !== NOTHING) all[number]!.set(index, before);
        continue;
      }
      const whole = [
        ...now.places,
        ...followed([...before.places, ...(step ? before.glimpses : [])], (place) =>
          look.isAt(frame(), place),
        ),
      ];
      // What was drawn on in the overlay may have moved before the first frame.
      const hasLeft = anchor.length > 0 && whole.length > 0 && !look.isAt(frame(), rect);
      const places = distinct([
        ...(hasLeft ? [] : anchor),
        ...(whole.length > 1 ? byFit(whole, look, frame()) : whole),
      ]);
      const parts = [
        ...now.glimpses,
        ...followed(before.glimpses, (place) => look.isGlimpsedAt(frame(), place)),
      ];
      const glimpses = distinct([...places, ...parts]).slice(places.length);
      const isEmptied = isPlain(frame(), rect);
      if (places.length + glimpses.length > 0) all[number]!.set(index, { places, glimpses, isEmptied });
      else if (isEmptied) all[number]!.set(index, EMPTIED);
    }
    report(span.end / footage.duration);
  }
  return all;
}
