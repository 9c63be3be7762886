import {
  AudioSampleSink,
  EncodedPacket,
  EncodedPacketSink,
  EncodedVideoPacketSource,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  WebMOutputFormat,
  type StreamTargetChunk,
} from 'mediabunny';
import type { EncoderJob } from '../../core/ipc/recording.ts';
import { keepsEveryFrame, scaledSize } from '../../core/recording/clip.ts';
import { writeI420 } from '../../core/recording/i420.ts';
import { SAMPLE_RATE } from '../../core/recording/mixer.ts';
import { request } from '../shared/ipc.ts';
import { framesOf, openVideo } from './frames.ts';
import { openSoundEncoder, PRIMING } from './sound-encoder.ts';
import { PictureEncoder } from './video.ts';

const CHUNK_BYTES = 1 << 20;
const AAC_FRAME = 1024;
/** Beyond the count that the length gives, for rounding and for what an encoder adds. */
const SPARE_PACKETS = 16;

type Job = Required<EncoderJob>;
/** Told how many seconds of the picture have been written. */
type Advance = (time: number) => Promise<void>;

/** Adds the sound track, and gives the function that writes it up to a time. */
async function addSound({ source, document, output }: Job, file: Output): Promise<Advance> {
  const { trim } = document;
  const track = document.muted ? null : await openVideo(source).getPrimaryAudioTrack();
  if (!track) return () => Promise.resolve();
  const codec = output.format === 'mp4' ? 'aac' : 'opus';
  const encoder = await openSoundEncoder(codec);
  const start = trim.start + PRIMING[codec];
  const maximumPacketCount = Math.ceil(((trim.end - trim.start) * SAMPLE_RATE) / AAC_FRAME) + SPARE_PACKETS;
  file.addAudioTrack(encoder, { maximumPacketCount });
  const samples = new AudioSampleSink(track).samples(trim.start, trim.end);
  let written = 0;
  return async (time) => {
    while (written / SAMPLE_RATE < time) {
      const { value: sample } = await samples.next();
      if (!sample) return;
      const frameAt = (moment: number): number => Math.round((moment - sample.timestamp) * sample.sampleRate);
      const [from, to] = [Math.max(0, frameAt(start)), Math.min(sample.numberOfFrames, frameAt(trim.end))];
      if (from < to) {
        const part = sample.trim(from, to);
        // So the priming starts at zero. Any earlier, and the file would get an edit list.
        part.setTimestamp(PRIMING[codec] + written / SAMPLE_RATE);
        written += to - from;
        await encoder.add(part);
        part.close();
      }
      sample.close();
    }
  };
}

async function copyPicture(
  { source }: Job,
  track: EncodedVideoPacketSource,
  advance: Advance,
): Promise<void> {
  const video = (await openVideo(source).getPrimaryVideoTrack())!;
  const decoderConfig = (await video.getDecoderConfig())!;
  for await (const packet of new EncodedPacketSink(video).packets()) {
    await track.add(packet, { decoderConfig });
    await advance(packet.timestamp);
  }
}

async function encodePicture(job: Job, track: EncodedVideoPacketSource, advance: Advance): Promise<void> {
  const { source, output } = job;
  const { trim } = job.document;
  const { fps } = source;
  let adding = Promise.resolve();
  const [kind, size] = [output.format === 'mp4' ? 'avc' : 'vp9', scaledSize(source, output.percent)] as const;
  const encoder = new PictureEncoder(kind, size, fps, ({ data, type, time }, decoderConfig) => {
    const packet = new EncodedPacket(data, type, time, 1 / fps);
    adding = adding.then(() => track.add(packet, { decoderConfig }));
  });
  await encoder.open('quality');
  let count = 0;
  async function showUntil(frames: number): Promise<void> {
    for (const first = count; count < frames; count++) {
      await encoder.encode(count / fps, count === first);
      await adding;
      await advance(count / fps);
    }
  }
  for await (const { bitmap, time } of framesOf(job)) {
    await showUntil(Math.round(time * fps));
    writeI420(bitmap, { x: 0, y: 0, ...encoder.size }, encoder.picture);
  }
  await showUntil(Math.max(1, Math.round((trim.end - trim.start) * fps)));
  await encoder.finish();
  await adding;
}

/** Writes an MP4 with its index in front, or a WebM. */
export async function exportVideo(job: Job, report: (share: number) => void): Promise<void> {
  const { source, output } = job;
  const { trim } = job.document;
  const isMp4 = output.format === 'mp4';
  const duration = trim.end - trim.start;
  const writable = new WritableStream<StreamTargetChunk>({
    write: ({ position, data }) => request('encoder:write', { position, data }),
  });
  const file = new Output({
    format: isMp4 ? new Mp4OutputFormat({ fastStart: 'reserve' }) : new WebMOutputFormat(),
    target: new StreamTarget(writable, { chunked: true, chunkSize: CHUNK_BYTES }),
  });
  const track = new EncodedVideoPacketSource(isMp4 ? 'avc' : 'vp9');
  const maximumPacketCount = Math.ceil(duration * source.fps) + SPARE_PACKETS;
  file.addVideoTrack(track, { frameRate: source.fps, maximumPacketCount });
  const writeSound = await addSound(job, file);
  await file.start();
  const isCopy = isMp4 && output.percent === 100 && keepsEveryFrame(job.document, source);
  await (isCopy ? copyPicture : encodePicture)(job, track, (time) => {
    report(time / duration);
    return writeSound(time);
  });
  await writeSound(Infinity);
  await file.finalize();
}
