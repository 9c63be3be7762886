import { finishedSize } from '../../core/document/finishing.ts';
import { ExplainedError } from '../../core/errors.ts';
import type { EncoderJob, FileJob, JobResult } from '../../core/ipc/recording.ts';
import { msg } from '../../core/language/message.ts';
import { scaledSize } from '../../core/recording/clip.ts';
import { encodeGif, type TimedFrame } from '../../core/recording/gif/encode.ts';
import { outputLength } from '../../core/recording/timeline.ts';
import { request } from '../shared/ipc.ts';
import { exportVideo } from './export-video.ts';
import { findSecrets, followBoxes } from './following.ts';
import { framesOf } from './frames.ts';
import { progressReporter, type Report } from './progress.ts';
import { isExact } from './source-frames.ts';
import { factsOf } from './source.ts';
import { findStills } from './stills.ts';

/** Where the two passes over a GIF's frames start and end, as shares of the work. */
const GIF_PASSES = [0, 0.25, 1];
/** A GIF counts in hundredths of a second, and needs no steady rate. */
const GIF_TICKS = 100;
/** A video has too many colours to keep them all, so a few frames choose them as well as every one. */
const CENSUS_FPS = 5;

async function exportGif(job: FileJob, report: Report): Promise<void> {
  const { source, document, encoding } = job;
  const duration = outputLength(document);
  const rate = { ...encoding, fps: encoding.fps < source.fps || document.speeds ? encoding.fps : GIF_TICKS };
  let [pass, position] = [0, 0];
  async function* frames(): AsyncGenerator<TimedFrame> {
    const fps = pass === 0 && !isExact(source) ? Math.min(rate.fps, CENSUS_FPS) : rate.fps;
    const [from = 0, to = 1] = GIF_PASSES.slice(pass++);
    for await (const frame of framesOf(source, job, { ...rate, fps })) {
      const share = frame.time / duration;
      report(from + (to - from) * share, position * share > 0 ? position / share : undefined);
      yield frame;
    }
  }
  const size = scaledSize(finishedSize(document), encoding.percent);
  for await (const data of encodeGif({ ...size, duration, isExact: isExact(source), frames })) {
    await request('encoder:write', { position, data });
    position += data.length;
  }
}

export async function runJob(job: EncoderJob): Promise<JobResult> {
  const report = progressReporter();
  switch (job.task) {
    case 'facts':
      return { facts: await factsOf(job.source) };
    case 'file':
      await (job.encoding.format === 'gif' ? exportGif : exportVideo)(job, report);
      return {};
    case 'stills':
      return { stills: await findStills(job.source, job.document, report) };
    case 'tracks':
      return { tracks: await followBoxes(job.source, job.boxes, report) };
    case 'secrets':
      return { secrets: await findSecrets(job.source, report) };
    case 'picture':
      for await (const { bitmap } of framesOf(job.source, job, { percent: 100, fps: job.source.fps }))
        return { picture: bitmap };
      throw new ExplainedError(msg('encoder.noFrame'));
  }
}
