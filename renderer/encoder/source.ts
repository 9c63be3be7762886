// A clip's files, which the main process holds and this page reads in parts.
import {
  CustomSource,
  EncodedPacketSink,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  WEBM,
  type InputTrack,
} from 'mediabunny';
import { ExplainedError, messageOf } from '../../core/errors.ts';
import type { ClipSource } from '../../core/ipc/recording.ts';
import { msg } from '../../core/language/message.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import type { ClipFacts } from '../../core/recording/clip.ts';
import { MAX_FPS } from '../../core/recording/formats.ts';
import { request } from '../shared/ipc.ts';

/** Browsers show a GIF's frame for this long when it asks for a hundredth or less. */
const USUAL_GIF_SECONDS = 0.1;
/** A file's own word for its length may be this many seconds beyond its last packet. */
const LENGTH_SLACK = 0.5;
/** Of the gaps between frames, the share that may be shorter than the frame rate allows for. */
const QUICK_FRAMES = 0.1;

type Files = Pick<ClipSource, 'kind' | 'videoBytes'>;

export const reading = (file: 'video' | 'exact' | 'selection') => (start: number, end: number) =>
  request('encoder:read', { file, start, end });

export const damaged = (cause: unknown): Error =>
  cause instanceof ExplainedError
    ? cause
    : new ExplainedError(msg('clip.damaged', { cause: messageOf(cause) }), { cause });

export function openVideo({ videoBytes }: Files): Input {
  const source = new CustomSource({
    getSize: () => videoBytes,
    read: reading('video'),
    prefetchProfile: 'fileSystem',
  });
  return new Input({ source, formats: [MP4, QTFF, WEBM, MATROSKA] });
}

/** A GIF's frames, each whole, with its length in seconds. The caller closes them. */
export async function* gifFrames({ videoBytes }: Files): AsyncGenerator<[VideoFrame, number]> {
  const decoder = new ImageDecoder({ type: 'image/gif', data: await reading('video')(0, videoBytes) });
  try {
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    for (let frameIndex = 0; frameIndex < decoder.tracks[0]!.frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const seconds = (image.duration ?? 0) / 1e6;
      yield [image, seconds > 0.011 ? seconds : USUAL_GIF_SECONDS];
    }
  } finally {
    decoder.close();
  }
}

/** A screen's video often has frames only where something changes, so the average would say too little. */
function frameRateOf(gaps: readonly number[], duration: number): number {
  const sorted = gaps.filter((gap) => gap > 0).sort((a, b) => a - b);
  const quick = sorted[Math.floor(QUICK_FRAMES * sorted.length)] ?? duration;
  const average =
    Math.max(1, sorted.length) / sorted.reduce((sum, gap) => sum + gap, sorted.length > 0 ? 0 : duration);
  // Times that are rounded to thousandths or hundredths make a steady rate look uneven.
  return clamp(Math.round(1 / quick < 1.25 * average ? average : 1 / quick), 1, MAX_FPS);
}

async function gifFacts(files: Files): Promise<ClipFacts> {
  const lengths: number[] = [];
  let size = { width: 0, height: 0 };
  for await (const [image, seconds] of gifFrames(files)) {
    size = { width: image.displayWidth, height: image.displayHeight };
    image.close();
    lengths.push(seconds);
  }
  const duration = lengths.reduce((sum, seconds) => sum + seconds, 0);
  if (duration === 0) throw new ExplainedError(msg('encoder.noPicture'));
  return { ...size, duration, fps: frameRateOf(lengths, duration), hasSound: false };
}

async function checkCodec(track: InputTrack): Promise<void> {
  if (await track.canDecode()) return;
  const codec = (await track.getCodec()) ?? String(await track.getInternalCodecId());
  throw new ExplainedError(msg(track.isVideoTrack() ? 'clip.pictureCodec' : 'clip.soundCodec', { codec }));
}

/** In the order of decoding. No packet's data is read. */
export async function timesOf(sink: EncodedPacketSink): Promise<number[]> {
  const times: number[] = [];
  for await (const { timestamp } of sink.packets(undefined, undefined, { metadataOnly: true }))
    times.push(timestamp);
  return times;
}

async function videoFacts(files: Files): Promise<ClipFacts> {
  const input = openVideo(files);
  const [video, sound] = [await input.getPrimaryVideoTrack(), await input.getPrimaryAudioTrack()];
  if (!video)
    throw new ExplainedError(
      msg((await input.getTracks()).length > 0 ? 'encoder.noPicture' : 'clip.cutShort'),
    );
  for (const track of sound ? [video, sound] : [video]) await checkCodec(track);
  const packets = new EncodedPacketSink(video);
  const times = await timesOf(packets);
  const [duration, stated] = [await input.computeDuration(), await input.getDurationFromMetadata()];
  const last = await packets.getPacket(Infinity);
  if (!last || (stated ?? 0) > duration + LENGTH_SLACK) throw new ExplainedError(msg('clip.cutShort'));
  const gaps = times.sort((a, b) => a - b).map((time, index) => (times[index + 1] ?? time) - time);
  // Our own recordings count time in frames, however few of those they hold.
  const ticks = await video.getTimeResolution();
  const countsFrames = ticks <= MAX_FPS && gaps.some((gap) => Math.round(gap * ticks) === 1);
  const fps = countsFrames ? Math.round(ticks) : frameRateOf(gaps, duration);
  // A WebM need not say how long its last frame shows, and an encoder pads the end of its sound.
  const pictureEnd = last.timestamp + (last.duration || 1 / fps);
  return {
    width: await video.getDisplayWidth(),
    height: await video.getDisplayHeight(),
    fps,
    duration: duration > pictureEnd + LENGTH_SLACK ? duration : pictureEnd,
    hasSound: sound !== null,
  };
}

/** Of a file from another program. Throws when it is damaged, or of a kind that Chromium does not decode. */
export const factsOf = (files: Files): Promise<ClipFacts> =>
  (files.kind === 'gif' ? gifFacts : videoFacts)(files).catch((cause: unknown) =>
    Promise.reject(damaged(cause)),
  );
