import type { TimeSpan } from '../../core/document/document.ts';
import type { ClipSource } from '../../core/ipc/recording.ts';
import type { ClipDocument } from '../../core/recording/clip.ts';
import { CHANNELS, SAMPLE_RATE } from '../../core/recording/mixer.ts';
import { cutsOfStills, isAudible, movementWatcher } from '../../core/recording/stills.ts';
import { keptSpans } from '../../core/recording/timeline.ts';
import { soundIn } from './sound.ts';
import { framesIn, noiseOf } from './source-frames.ts';
import { openVideo } from './source.ts';

/** The cuts that shorten each stretch in which nothing moves, sounds, or is marked for a while. */
export async function findStills(
  source: ClipSource,
  document: ClipDocument,
  report: (share: number) => void,
): Promise<TimeSpan[]> {
  const kept = keptSpans(document);
  const moments: number[] = [];
  // A mark that was given its time is meant to be read in it.
  for (const { during } of document.annotations)
    for (let time = during?.start ?? Infinity; during && time <= during.end; time += 0.5) moments.push(time);
  const hasMoved = movementWatcher(document.crop, noiseOf(source));
  for await (const [frame] of framesIn(source, kept)) {
    if (hasMoved(frame.luma())) moments.push(frame.span.start);
    report(frame.span.end / source.duration);
  }
  const track = source.hasSound && !document.muted ? await openVideo(source).getPrimaryAudioTrack() : null;
  for (const span of track ? kept : []) {
    let time = span.start;
    for await (const block of soundIn(track!, span)) {
      if (isAudible(block)) moments.push(time);
      time += block.length / CHANNELS / SAMPLE_RATE;
    }
  }
  return kept.flatMap((span) => cutsOfStills(span, moments, source.fps));
}
