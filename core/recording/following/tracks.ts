// Joins the sightings of a box's content into a track with no gaps.
import { motionFrame } from '../../motion/frame.ts';
import { containsRect, inflate, sameRect, type Rect } from '../../pixels/geometry.ts';
import { placesDuring, type Stay, type Track } from '../track.ts';
import { findByText, type Sought, type TextReader } from './by-text.ts';
import { areNear, Look } from './look.ts';
import { hasInk, partInSight, ride, scrollsWithin, type Rider } from './ride.ts';
import { sightingsOf, type Sightings, type Target } from './sightings.ts';
import { touches, unpack } from './step.ts';
import type { Footage, Survey } from './survey.ts';

/** Content that has gone may still be fading out, through frames that are each this short. */
const FADE = { seconds: 0.2, frame: 0.1 };
/** How much more a box covers when its content is lost. */
const LOST_MARGIN = 6;
const MOST_LOOKS = 24;
/** Of the work, where words may have to be looked for. */
const WORDS_SHARE = 0.5;

interface Cover {
  readonly place: Rect;
  readonly isSure: boolean;
}

/** What a box covers in each frame, and the frames in which its content should show and does not. */
interface Course {
  readonly covers: Cover[][];
  readonly missing: Set<number>;
}

interface Loose extends Rider {
  /** When its content went. */
  readonly goneAt?: number;
}

/** Adds to `covers` what lies between and beyond the sightings, in one direction of time. */
function fill(
  { covers, missing }: Course,
  { grid, frames }: Survey,
  seen: Sightings,
  { rect, lingers }: Target,
  direction: 1 | -1,
): void {
  let loose: Loose[] = [];
  for (let from = direction > 0 ? 0 : frames.length - 1; frames[from + direction]; from += direction) {
    const [to, { span }] = [from + direction, frames[from + direction]!];
    const step = frames[Math.max(from, to)]!.step;
    const riders: Loose[] = [...loose, ...(seen.get(from)?.places ?? []).map((place) => ({ place }))];
    if (riders.length === 0) continue;
    const [side, other] = direction > 0 ? [step?.forward, step?.backward] : [step?.backward, step?.forward];
    const sighted = seen.get(to)?.places ?? [];
    const now = direction > 0 ? span.start : span.end;
    const shifts = [{ x: 0, y: 0 }, ...(side?.moves.map(({ shift }) => shift) ?? [])];
    const isSighted = ({ x, y }: Rect): boolean =>
      shifts.some((shift) => sighted.some((place) => areNear(place, { x: x + shift.x, y: y + shift.y })));

    loose = [];
    for (const rider of riders) {
      const staysPut = !side || scrollsWithin(rider.place, side, grid);
      const isSeenAgain = staysPut
        ? sighted.some((place) => areNear(place, rider.place))
        : isSighted(rider.place);
      if (isSeenAgain || (rider.goneAt !== undefined && lingers && sighted.length > 0)) continue;
      const [fates, fatesAfter] = side && other ? [unpack(side.fates, grid), unpack(other.fates, grid)] : [];
      const next = staysPut ? { ...rider, doubts: [], isReplaced: false } : ride(rider, side, fates!, grid);
      const shows = partInSight(next, grid);
      const isBlank =
        !lingers &&
        shows &&
        fatesAfter !== undefined &&
        !hasInk(fatesAfter, grid, next.place) &&
        sameRect(next.place, rider.place) &&
        hasInk(fates!, grid, rider.place);
      const goneAt = rider.goneAt ?? (next.isReplaced || isBlank ? now : undefined);
      const mayBeFading =
        shows && Math.abs(now - (goneAt ?? now)) < FADE.seconds && span.end - span.start < FADE.frame;
      if (goneAt !== undefined && !lingers && !mayBeFading) continue;
      // Its content was found elsewhere, and none of it is left here.
      if (!shows && sighted.length > 0 && lingers) continue;
      if (loose.some(({ place }) => areNear(place, next.place))) continue;
      loose.push({ place: next.place, carrier: next.carrier, goneAt });
      const isLost = goneAt !== undefined && lingers;
      const isInside = shows && sameRect(shows, next.place) && containsRect(grid.bounds, shows);
      if (sighted.length === 0 && (isLost || isInside)) missing.add(to);
      const isSure = !isLost && next.doubts.length === 0;
      const isEmpty = !lingers && seen.get(to)?.isEmptied && sameRect(next.place, rect);
      if (shows && !isEmpty) covers[to]!.push({ place: inflate(shows, isLost ? LOST_MARGIN : 0), isSure });
      covers[to]!.push(...next.doubts.map((place) => ({ place, isSure })));
    }
  }
}

function courseOf(survey: Survey, seen: Sightings, target: Target): Course {
  const covers = survey.frames.map((_, index) =>
    [...(seen.get(index)?.places ?? []), ...(seen.get(index)?.glimpses ?? [])].map((place) => ({
      place,
      isSure: true,
    })),
  );
  const course = { covers, missing: new Set<number>() };
  for (const direction of [1, -1] as const) fill(course, survey, seen, target, direction);
  return course;
}

function trackOf(survey: Survey, courses: readonly Course[]): Track {
  const track: Stay[] = [];
  for (const [index, { span }] of survey.frames.entries()) {
    const covers = courses.flatMap((course) => course.covers[index]!);
    const places: Rect[] = [];
    for (const { place } of covers)
      if (!places.some((other) => containsRect(other, place))) places.push(place);
    if (places.length === 0) continue;
    const stay = { ...span, places: places.slice(), isSure: covers.every(({ isSure }) => isSure) };
    const last = track.at(-1);
    const isSame =
      last?.end === span.start &&
      last.isSure === stay.isSure &&
      JSON.stringify(last.places) === JSON.stringify(places);
    if (isSame) track[track.length - 1] = { ...last, end: span.end };
    else track.push(stay);
  }
  return track;
}

/** The last few frames in which a drawn box holds something new, such as what was typed into its field. */
function newContentOf(survey: Survey, target: Target, seen: Sightings): { index: number; rect: Rect }[] {
  if (!target.lingers) return [];
  const { grid, frames } = survey;
  const holdsAll = ({ width, height }: Rect): boolean =>
    width === target.rect.width && height === target.rect.height;
  const sure = trackOf(survey, [courseOf(survey, seen, target)]).filter(({ isSure }) => isSure);
  const found = frames.flatMap(({ span, unread }, index) => {
    if (!unread || seen.get(index)?.places.length) return [];
    const mask = unpack(unread, grid);
    return placesDuring(sure, span)
      .filter((rect) => holdsAll(rect) && containsRect(grid.bounds, rect) && touches(mask, grid, rect))
      .map((rect) => ({ index, rect }));
  });
  return found.slice(-MOST_LOOKS);
}

/** What was typed into a box must be known again when it comes back. Adds that to `sightings`. */
async function addNewContent(
  footage: Footage,
  survey: Survey,
  targets: readonly Target[],
  sightings: readonly Sightings[],
): Promise<void> {
  const wanted = targets.flatMap((target, number) =>
    newContentOf(survey, target, sightings[number]!).map((each) => ({ ...each, number })),
  );
  if (wanted.length === 0) return;
  const learnt: (Target & { number: number })[] = [];
  const last = Math.max(...wanted.map((each) => each.index));
  let index = 0;
  for await (const frame of footage.frames()) {
    for (const { rect, number } of wanted.filter((each) => each.index === index)) {
      const look = Look.distinct(motionFrame(frame.luma(), footage.noise), rect);
      if (look) learnt.push({ rect, number, look, time: frame.span.start, lingers: true });
    }
    if (index++ === last) break;
  }
  for (const [at, more] of (learnt.length > 0
    ? await sightingsOf(footage, survey, learnt, () => undefined)
    : []
  ).entries()) {
    const seen = sightings[learnt[at]!.number]!;
    for (const [frame, { places, glimpses }] of more) {
      const known = seen.get(frame);
      seen.set(frame, {
        places: [...(known?.places ?? []), ...places],
        glimpses: [...(known?.glimpses ?? []), ...glimpses],
      });
    }
  }
}

/** Where each of `targets` has to be in every frame. */
export async function follow(
  footage: Footage,
  survey: Survey,
  targets: readonly Target[],
  report: (share: number) => void,
  reader?: TextReader,
): Promise<Track[]> {
  const own = targets.some(({ words }) => words) ? 1 - WORDS_SHARE : 1;
  const sightings = await sightingsOf(footage, survey, targets, (share) => report(own * share));
  await addNewContent(footage, survey, targets, sightings);
  const sought: Sought[] = [];
  for (const [number, target] of targets.entries()) {
    const frames = target.words ? courseOf(survey, sightings[number]!, target).missing : new Set<number>();
    sought.push({ frames, patterns: frames.size > 0 ? await target.words!() : [] });
  }
  const found = reader
    ? await findByText(footage, survey, sought, reader, (share) => report(own + (1 - own) * share))
    : [];
  const more = found.flat();
  const seenMore = await sightingsOf(footage, survey, more, () => undefined);
  return targets.map((target, number) =>
    trackOf(survey, [
      courseOf(survey, sightings[number]!, target),
      ...(found[number] ?? []).map((each) => courseOf(survey, seenMore[more.indexOf(each)]!, each)),
    ]),
  );
}
