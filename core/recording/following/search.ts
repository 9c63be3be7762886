// Finds the secrets of a whole clip. Each piece of content is read once, and each secret is then followed both ways.
import type { Luma } from '../../motion/frame.ts';
import { CELL, Grid } from '../../motion/grid.ts';
import { bottom, containsRect, inflate, intersect, translate, type Rect } from '../../pixels/geometry.ts';
import type { Secret, SecretKind } from '../../recognition/types.ts';
import { placesDuring, type Track } from '../track.ts';
import { Look, Looks } from './look.ts';
import type { Target } from './sightings.ts';
import { touches } from './step.ts';
import { surveyOf, type Due, type Footage, type Survey } from './survey.ts';
import { follow } from './tracks.ts';

/** What is read along with new content, for the label or the heading that makes it a secret. */
const CONTEXT = { above: 128, below: 32 };
/** Two readings of one secret give boxes that differ by up to this. */
const SLACK = 3;
/** Of the work, the share that the first pass and the reading are. */
const SURVEY_SHARE = 0.75;

export interface ClipSecret {
  readonly kind: SecretKind;
  readonly rect: Rect;
  /** When it is at `rect`. */
  readonly time: number;
  readonly track: Track;
}

interface Find extends Target {
  readonly kind: SecretKind;
  readonly look: Look;
}

/** Whole rows of the frame, since a secret that is cut in two is found in neither half. */
function bandsOf(unread: Uint8Array, grid: Grid): Rect[] {
  const bands: Rect[] = [];
  for (let row = 0; row < grid.rows; row++) {
    if (!unread.subarray(row * grid.columns, (row + 1) * grid.columns).includes(1)) continue;
    const [top, last] = [row * CELL - CONTEXT.above, bands.at(-1)];
    const y = last && top <= bottom(last) ? bands.pop()!.y : top;
    bands.push(intersect({ ...grid.bounds, y, height: (row + 1) * CELL + CONTEXT.below - y }, grid.bounds)!);
  }
  return bands;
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
  const looks = new Looks();

  async function readDue({ span, luma, frame, unread }: Due): Promise<void> {
    let known: Rect[] | undefined;
    for (const band of bandsOf(unread, grid)) {
      const rows = luma.luma.slice(band.y * luma.width, bottom(band) * luma.width);
      for (const { kind, box } of await read({ width: band.width, height: band.height, luma: rows })) {
        const rect = translate(box, 0, band.y);
        if (!touches(unread, grid, rect)) continue;
        known ??= [...looks.seenIn(frame, (i) => unread[grid.cellOf(i)] === 1).values()].flatMap(
          ({ places }) => places,
        );
        const time = span.start + Math.min(span.end - span.start, 0.01) / 2;
        const find = { kind, rect, time, look: new Look(frame, rect), lingers: false };
        if (covers(known, rect)) repeats.push(find);
        else {
          finds.push(find);
          looks.add(find.look);
        }
      }
    }
  }

  // One frame is read while the way to the next is surveyed.
  let reading = Promise.resolve();
  const survey = await surveyOf(
    footage,
    (share) => report(SURVEY_SHARE * share),
    async (due) => {
      await reading;
      (reading = readDue(due)).catch(() => undefined);
    },
  );
  await reading;

  const tracks = await follow(footage, survey, finds, (share) =>
    report(SURVEY_SHARE + (1 - SURVEY_SHARE) * share),
  );
  const missed = repeats.filter(({ rect, time }) => !isCovered(tracks, rect, time));
  tracks.push(...(await follow(footage, survey, missed, () => undefined)));
  const all = [...finds, ...missed].map(({ kind, rect, time }, index) => ({
    kind,
    rect,
    time,
    track: tracks[index]!,
  }));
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
