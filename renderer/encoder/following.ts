import type { ClipSource, FollowedBox } from '../../core/ipc/recording.ts';
import { motionFrame, type Luma } from '../../core/motion/frame.ts';
import { patternsIn, type TextReader } from '../../core/recording/following/by-text.ts';
import { Look } from '../../core/recording/following/look.ts';
import { searchFootage, type ClipSecret } from '../../core/recording/following/search.ts';
import type { Target } from '../../core/recording/following/sightings.ts';
import { surveyOf, type Footage, type Survey } from '../../core/recording/following/survey.ts';
import { follow } from '../../core/recording/following/tracks.ts';
import type { Track } from '../../core/recording/track.ts';
import { request } from '../shared/ipc.ts';
import type { Report } from './progress.ts';
import { framesIn, noiseOf } from './source-frames.ts';
import { reading } from './source.ts';

const SURVEY_SHARE = 0.5;
/** Seconds: enough to hold one frame. */
const MOMENT = 0.001;

/** A page serves one clip, so a further box costs only the second pass. */
let survey: Survey | undefined;

const READER: TextReader = {
  words: (band) => request('encoder:words', band),
  find: (band, patterns) => request('encoder:findSecrets', { band, patterns }),
};

const footageOf = (source: ClipSource): Footage => ({
  ...source,
  noise: noiseOf(source),
  async *frames() {
    for await (const [frame] of framesIn(source, [{ start: 0, end: source.duration }])) yield frame;
  },
});

async function targetsOf(source: ClipSource, boxes: readonly FollowedBox[]): Promise<Target[]> {
  const { width, height, duration, selectionBytes } = source;
  const timeOf = ({ follows }: FollowedBox): number =>
    follows === 'selection' ? 0 : Math.min(follows, duration - MOMENT);
  const targets = new Map<FollowedBox, Target>();
  function take(luma: Luma, these: readonly FollowedBox[]): void {
    const frame = motionFrame(luma, noiseOf(source));
    for (const box of these.filter((each) => !targets.has(each))) {
      const look =
        box.secret === 'cut-off'
          ? undefined
          : box.secret
            ? new Look(frame, box.rect)
            : Look.distinct(frame, box.rect);
      const words = box.secret ? undefined : () => patternsIn(luma, box.rect, READER);
      targets.set(box, { rect: box.rect, time: timeOf(box), look, lingers: !box.secret, words });
    }
  }
  // The screen may have moved between the overlay and the first frame.
  if (selectionBytes === width * height) {
    const luma = await reading('selection')(0, selectionBytes);
    take(
      { width, height, luma },
      boxes.filter(({ follows }) => follows === 'selection'),
    );
  }
  const times = [...new Set(boxes.map(timeOf))].sort((a, b) => a - b);
  for await (const [frame, { start }] of framesIn(
    source,
    times.map((start) => ({ start, end: start + MOMENT })),
  ))
    take(
      frame.luma(),
      boxes.filter((box) => timeOf(box) === start),
    );
  return boxes.map((box) => targets.get(box)!);
}

export async function followBoxes(
  source: ClipSource,
  boxes: readonly FollowedBox[],
  report: Report,
): Promise<Track[]> {
  const [footage, from] = [footageOf(source), survey ? 0 : SURVEY_SHARE];
  survey ??= await surveyOf(footage, (share) => report(from * share));
  return follow(
    footage,
    survey,
    await targetsOf(source, boxes),
    (share) => report(from + (1 - from) * share),
    READER,
  );
}

export async function findSecrets(source: ClipSource, report: Report): Promise<ClipSecret[]> {
  const found = await searchFootage(
    footageOf(source),
    (band) => request('encoder:findSecrets', { band }),
    report,
  );
  survey = found.survey;
  return found.secrets;
}
