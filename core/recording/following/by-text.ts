// After a zoom, or once its lines wrap differently, no pixel of a box's content is as it was. Its words still are.
import { motionFrame, type Luma } from '../../motion/frame.ts';
import { inflate, intersect, translate, type Rect } from '../../pixels/geometry.ts';
import { patternOfText } from '../../recognition/secrets/pattern.ts';
import type { Row, Secret } from '../../recognition/types.ts';
import { rowsOf } from './bands.ts';
import { Look } from './look.ts';
import { Recall } from './recall.ts';
import type { Target } from './sightings.ts';
import { unpack } from './step.ts';
import type { Footage, Survey } from './survey.ts';

/** Anything shorter stands in too many other places. */
const LEAST_SIGNS = 4;
/** A word this long is a key, in which one sign may be misread. Either half will do. */
const KEY_SIGNS = 16;
const MOST_PATTERNS = 24;
/** A film is new in every frame. So screens are read at this rate, after some to start with, unless they show the words. */
const ALLOWANCE = { screens: 8, perSecond: 1 };

export interface TextReader {
  words(band: Luma): Promise<readonly Row[]>;
  find(band: Luma, patterns: string[]): Promise<readonly Secret[]>;
}

/** For the words that `box` holds in `frame`. */
export async function patternsIn(frame: Luma, box: Rect, reader: TextReader): Promise<string[]> {
  const band = intersect(inflate(box, 16), { x: 0, y: 0, width: frame.width, height: frame.height });
  if (!band) return [];
  const isHeld = (word: Rect): boolean =>
    2 * (intersect(translate(word, 0, band.y), box)?.height ?? 0) > word.height &&
    4 * (intersect(translate(word, 0, band.y), box)?.width ?? 0) > word.width;
  const phrases = (await reader.words(rowsOf(frame, band)))
    .flat()
    .map(({ words }) => words.filter(({ box }) => isHeld(box)).map(({ text }) => text));
  const halves = phrases
    .flat()
    .filter(({ length }) => length >= KEY_SIGNS)
    .flatMap((key) => [key.slice(0, key.length >> 1), key.slice(key.length >> 1)]);
  return [
    ...phrases
      .map((words) => words.join(' '))
      .filter(({ length }) => length >= LEAST_SIGNS)
      .map(patternOfText),
    ...halves.map((half) => `\\S{0,200}${patternOfText(half)}\\S{0,200}`),
  ].slice(0, MOST_PATTERNS);
}

/** A box's words, and the numbers of the frames in which they may show in another shape. */
export interface Sought {
  readonly patterns: string[];
  readonly frames: ReadonlySet<number>;
}

/** Most bands show none of the words, which one search tells. */
async function findEach(
  band: Luma,
  sought: readonly Sought[],
  reader: TextReader,
): Promise<(Secret & { owner: Sought })[]> {
  const all = await reader.find(
    band,
    sought.flatMap(({ patterns }) => patterns),
  );
  const found: (Secret & { owner: Sought })[] = [];
  for (const owner of all.length > 0 ? sought : [])
    for (const secret of sought.length > 1 ? await reader.find(band, owner.patterns) : all)
      found.push({ ...secret, owner });
  return found;
}

/** For each of `sought`, where its words are in what is new in those frames. */
export async function findByText(
  footage: Footage,
  { grid, frames }: Survey,
  sought: readonly Sought[],
  reader: TextReader,
  report: (share: number) => void,
): Promise<Target[][]> {
  const found = sought.map((): Target[] => []);
  const wanted = sought.filter(({ patterns }) => patterns.length > 0);
  const isSought = (index: number): boolean =>
    !!frames[index]!.unread && wanted.some((each) => each.frames.has(index));
  const last = frames.findLastIndex((_, index) => isSought(index));
  if (last < 0) return found;
  const recall = new Recall(footage.noise);
  let [index, screens] = [-1, ALLOWANCE.screens];
  for await (const each of footage.frames()) {
    if (++index > last) break;
    const { start, end } = each.span;
    report(index / (last + 1));
    screens = Math.min(ALLOWANCE.screens, screens + ALLOWANCE.perSecond * (end - start));
    if (screens <= 0 || !isSought(index)) continue;
    const luma = each.luma();
    const frame = motionFrame(luma, footage.noise);
    const unread = unpack(frames[index]!.unread!, grid);
    const reading = await recall.read({ luma, frame, unread }, (band) => findEach(band, wanted, reader));
    for (const { box: rect, owner } of reading.found)
      found[sought.indexOf(owner)]!.push({ rect, time: start, look: new Look(frame, rect), lingers: false });
    if (reading.found.length === 0)
      for (const { height } of reading.bands) screens -= height / footage.height;
  }
  return found;
}
