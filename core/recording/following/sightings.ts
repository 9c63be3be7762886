// The second pass over a clip: where the content of each box is seen for certain.
import { motionFrame, type MotionFrame } from '../../motion/frame.ts';
import { translate, type Point, type Rect } from '../../pixels/geometry.ts';
import { areNear, Looks, type Look, type Seen } from './look.ts';
import { FATE, unpack } from './step.ts';
import type { Footage, Survey } from './survey.ts';

const STILL: Point = { x: 0, y: 0 };
const NOTHING: Seen = { places: [], glimpses: [] };

/** A box to follow. */
export interface Target {
  readonly rect: Rect;
  /** When its content is at `rect`. */
  readonly time: number;
  readonly look: Look | undefined;
  /** It was drawn by the user, and so covers its place for as long as its content is seen nowhere else. */
  readonly lingers: boolean;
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

/** Of the places that are near each other, the first. */
function distinct(places: readonly Rect[]): Rect[] {
  const kept: Rect[] = [];
  for (const place of places) if (!kept.some((other) => areNear(other, place))) kept.push(place);
  return kept;
}

export async function sightingsOf(
  footage: Footage,
  survey: Survey,
  targets: readonly Target[],
  report: (share: number) => void,
): Promise<Sightings[]> {
  const { grid, frames } = survey;
  const anchors = targets.map(({ time }) => frameAt(survey, time));
  const all = targets.map((): Sightings => new Map());
  const looks = new Looks();
  for (const { look } of targets) if (look) looks.add(look);
  let index = -1;
  for await (const each of footage.frames()) {
    const { step, unread, span } = frames[++index]!;
    let known: MotionFrame | undefined;
    const frame = (): MotionFrame => (known ??= motionFrame(each.luma(), footage.noise));
    const shifts = [STILL, ...(step?.forward.moves.map(({ shift }) => shift) ?? [])];
    // What is new may have come back, have jumped, or be too small for its move to count as one.
    const wanted = unread ? unpack(unread, grid) : new Uint8Array(grid.count);
    if (step)
      unpack(step.backward.fates, grid).forEach((fate, cell) => fate === FATE.changed && (wanted[cell] = 1));
    if (index === 0) wanted.fill(1);
    const found = wanted.includes(1) ? looks.seenIn(frame(), (i) => wanted[grid.cellOf(i)] === 1) : undefined;
    const followed = (places: readonly Rect[], isThere: (place: Rect) => boolean): readonly Rect[] =>
      step
        ? places.flatMap((place) => shifts.map(({ x, y }) => translate(place, x, y)).filter(isThere))
        : places;

    for (const [number, { rect, look }] of targets.entries()) {
      const [before = NOTHING, now = NOTHING] = [all[number]!.get(index - 1), look && found?.get(look)];
      const anchor = anchors[number] === index ? [rect] : [];
      if (!look) {
        if (anchor.length > 0) all[number]!.set(index, { places: anchor, glimpses: [] });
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
        ...(whole.length > 1 && known ? byFit(whole, look, known) : whole),
      ]);
      const parts = [
        ...now.glimpses,
        ...followed(before.glimpses, (place) => look.isGlimpsedAt(frame(), place)),
      ];
      const glimpses = distinct([...places, ...parts]).slice(places.length);
      if (places.length + glimpses.length > 0) all[number]!.set(index, { places, glimpses });
    }
    report(span.end / footage.duration);
  }
  return all;
}
