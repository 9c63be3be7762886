// Finds the secrets of a whole clip. Each piece of content is read once, and each secret is then followed both ways.
import type { Luma } from '../../motion/frame.ts';
import { Grid } from '../../motion/grid.ts';
import { containsRect, inflate, type Rect } from '../../pixels/geometry.ts';
import type { Secret } from '../../recognition/types.ts';
import { placesDuring, type ClipSecretKind, type Track } from '../track.ts';
import { bandsOf } from './bands.ts';
import { comesClear, CutLines, cutLinesIn } from './cut-lines.ts';
import { Recall } from './recall.ts';
import { Look, Looks } from './look.ts';
import { touches } from './step.ts';
import { surveyOf, type Due, type Footage, type Survey } from './survey.ts';
import { follow } from './tracks.ts';

/** Two readings of one secret give boxes that differ by up to this. */
const SLACK = 3;
/** Of the work, the share that the first pass and the reading are. */
const SURVEY_SHARE = 0.75;
/** How many frames may wait to be read. They come in bursts, between which the reader would have nothing to do. */
const AHEAD = 6;

export interface ClipSecret {
  readonly kind: ClipSecretKind;
  readonly rect: Rect;
  /** When it is at `rect`. */
  readonly time: number;
  readonly track: Track;
}

/** Without a look it is followed by what moves around it, which takes no pass over the pixels. */
interface Find extends Omit<ClipSecret, 'track'> {
  readonly look?: Look;
}

const covers = (places: readonly Rect[], rect: Rect): boolean =>
  places.some((place) => containsRect(inflate(place, SLACK), rect));

const isCovered = (tracks: readonly Track[], rect: Rect, time: number): boolean =>
  tracks.some((track) => covers(placesDuring(track, { start: time, end: time + 1e-6 }), rect));

/** Such as the first half of a key that was read while it was being typed. */
const addsNothing = (track: Track, others: readonly Track[]): boolean =>
  track.every(({ start, end, places }) =>
    places.every((place) =>
      [start, (start + end) / 2, end - 1e-5].every((time) => isCovered(others, place, time)),
    ),
  );

export async function searchFootage(
  footage: Footage,
  read: (band: Luma) => Promise<readonly Secret[]>,
  report: (share: number) => void,
): Promise<{ survey: Survey; secrets: ClipSecret[] }> {
  const grid = new Grid(footage);
  const [finds, repeats]: [Find[], Find[]] = [[], []];
  const [looks, recall] = [new Looks(), new Recall(footage.noise)];
  const cutLines = new CutLines(recall);

  async function readDue(due: Due): Promise<void> {
    const { span, luma, frame, unread } = due;
    const time = span.start + Math.min(span.end - span.start, 0.01) / 2;
    const cut = bandsOf(unread, frame).flatMap((rows) => cutLinesIn(luma, rows));
    const { bands, found, recalled } = await recall.read(
      due,
      read,
      cut.map(({ rect }) => rect),
    );
    cutLines.lookIn(bands);
    for (const line of cut) if (touches(unread, grid, line.rect)) cutLines.add({ ...line, time }, luma);

    const known = looks.placesAmong(
      frame,
      found.map(({ box }) => box),
    );
    for (const { kind, box: rect } of found) {
      if (covers(known, rect)) repeats.push({ kind, rect, time });
      else finds.push({ kind, rect, time, look: looks.add(new Look(frame, rect)) });
    }
    repeats.push(...recalled.map(({ kind, box: rect }) => ({ kind, rect, time })));
  }

  // Frames are read in turn, while the survey goes on ahead.
  const waiting: Promise<void>[] = [];
  const survey = await surveyOf(
    footage,
    (share) => report(SURVEY_SHARE * share),
    async (due) => {
      const reading = Promise.resolve(waiting.at(-1)).then(() => readDue(due));
      reading.catch(() => undefined);
      if (waiting.push(reading) > AHEAD) await waiting.shift();
    },
  );
  await waiting.at(-1);

  async function followed(
    these: readonly Find[],
    onShare: (share: number) => void = () => undefined,
  ): Promise<ClipSecret[]> {
    const targets = these.map(({ rect, time, look }) => ({ rect, time, look, lingers: false }));
    const tracks = await follow(footage, survey, targets, onShare);
    return these.map(({ kind, rect, time }, index) => ({ kind, rect, time, track: tracks[index]! }));
  }
  const all = await followed(finds, (share) => report(SURVEY_SHARE + (1 - SURVEY_SHARE) * share));
  const tracks = all.map(({ track }) => track);
  const isOpen = ({ rect, time }: Pick<Find, 'rect' | 'time'>): boolean => !isCovered(tracks, rect, time);
  all.push(...(await followed(repeats.filter(isOpen))));
  // Where nothing else is secret, half a line is taken to be harmless too.
  const unread = finds.length > 0 ? cutLines.all.filter(isOpen) : [];
  const cutOff = await followed(unread.map((line) => ({ ...line, kind: 'cut-off' })));
  all.push(...cutOff.filter(({ track }, index) => !comesClear(unread[index]!, track)));
  const kept: ClipSecret[] = [];
  for (const secret of all.sort((a, b) => b.rect.width * b.rect.height - a.rect.width * a.rect.height))
    if (
      !addsNothing(
        secret.track,
        kept.map(({ track }) => track),
      )
    )
      kept.push(secret);
  return {
    survey,
    secrets: kept.sort((a, b) => a.track[0]!.start - b.track[0]!.start || a.rect.y - b.rect.y),
  };
}
