import { ExplainedError } from '../../core/errors.ts';
import type { EncoderJob } from '../../core/ipc/recording.ts';
import { msg } from '../../core/language/message.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { scaledSize } from '../../core/recording/clip.ts';
import { encodeGif, type TimedFrame } from '../../core/recording/gif/encode.ts';
import { request } from '../shared/ipc.ts';
import { exportVideo } from './export-video.ts';
import { framesOf } from './frames.ts';

/** Where the two passes over a GIF's frames start and end, as shares of the work. */
const GIF_PASSES = [0, 0.25, 1];

/** Tells of each whole percent. */
function progressReporter(): (share: number) => void {
  let told = -1;
  return (share) => {
    const percent = Math.floor(clamp(share, 0, 1) * 100);
    if (percent > told) void request('encoder:progress', (told = percent) / 100);
  };
}

async function exportGif(job: Required<EncoderJob>, report: (share: number) => void): Promise<void> {
  const { source, output } = job;
  const { trim } = job.document;
  const duration = trim.end - trim.start;
  let pass = 0;
  async function* frames(): AsyncGenerator<TimedFrame> {
    const [from = 0, to = 1] = GIF_PASSES.slice(pass++);
    for await (const frame of framesOf(job)) {
      report(from + ((to - from) * frame.time) / duration);
      yield frame;
    }
  }
  const size = scaledSize(source, output.percent);
  let position = 0;
  for await (const data of encodeGif({ ...size, duration, isExact: source.exactBytes > 0, frames })) {
    await request('encoder:write', { position, data });
    position += data.length;
  }
}

/** Writes the job's file, or gives its one frame. */
export async function runJob({ output, ...job }: EncoderJob): Promise<Bitmap | undefined> {
  if (output) {
    await (output.format === 'gif' ? exportGif : exportVideo)({ ...job, output }, progressReporter());
    return undefined;
  }
  for await (const { bitmap } of framesOf(job)) return bitmap;
  throw new ExplainedError(msg('encoder.noFrame'));
}
