import {
  EncodedPacket,
  EncodedVideoPacketSource,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  WebMOutputFormat,
  type StreamTargetChunk,
} from 'mediabunny';
import { finishedSize } from '../../core/document/finishing.ts';
import type { FileJob } from '../../core/ipc/recording.ts';
import { scaledSize } from '../../core/recording/clip.ts';
import { CHANNELS, SAMPLE_RATE } from '../../core/recording/mixer.ts';
import { outputLength, piecesOf } from '../../core/recording/timeline.ts';
import { request } from '../shared/ipc.ts';
import { pictureCopyFor } from './copy-picture.ts';
import { picturesOf } from './frames.ts';
import type { Report } from './progress.ts';
import { addSamples, openSoundEncoder, PRIMING } from './sound-encoder.ts';
import { soundOf } from './sound.ts';
import { openVideo } from './source.ts';
import { PictureEncoder } from './video.ts';

const CHUNK_BYTES = 1 << 20;
/** Of the work, where another program's picture is decoded before it is copied. */
const CHECKING_SHARE = 0.8;
const AAC_FRAME = 1024;
/** Beyond the count that the length gives, for rounding and for what an encoder adds. */
const SPARE_PACKETS = 16;

type AddPacket = (packet: EncodedPacket, decoderConfig: VideoDecoderConfig | undefined) => Promise<void>;

/** Adds the sound track, and gives the function that writes it up to a time. Undefined when there is no sound. */
async function addSound(
  { source, document, encoding }: FileJob,
  file: Output,
): Promise<((time: number) => Promise<void>) | undefined> {
  const track = source.hasSound && !document.muted ? await openVideo(source).getPrimaryAudioTrack() : null;
  if (!track) return undefined;
  const codec = encoding.format === 'mp4' ? 'aac' : 'opus';
  const encoder = await openSoundEncoder(codec, encoding.soundBitrate);
  const maximumPacketCount = Math.ceil((outputLength(document) * SAMPLE_RATE) / AAC_FRAME) + SPARE_PACKETS;
  file.addAudioTrack(encoder, { maximumPacketCount });
  const blocks = soundOf(track, piecesOf(document));
  let frames = 0;
  return async (time) => {
    while (frames / SAMPLE_RATE < time) {
      const next = await blocks.next();
      if (next.done) return;
      // So the priming starts at zero. Any earlier, and the file would get an edit list.
      const skipped = Math.max(0, Math.round(PRIMING[codec] * SAMPLE_RATE) - frames);
      await addSamples(encoder, next.value.subarray(skipped * CHANNELS), (frames + skipped) / SAMPLE_RATE);
      frames += next.value.length / CHANNELS;
    }
  };
}

async function encodePicture(job: FileJob, add: AddPacket): Promise<void> {
  const { source, document, encoding } = job;
  const { format, percent, fps, bitrate } = encoding;
  let adding = Promise.resolve();
  const size = scaledSize(finishedSize(document), percent);
  const encoder = new PictureEncoder(
    format === 'mp4' ? 'avc' : 'vp9',
    size,
    fps,
    ({ data, type, time }, config) => {
      adding = adding.then(() => add(new EncodedPacket(data, type, time, 1 / fps), config));
    },
  );
  await encoder.open('quality', bitrate);
  let count = 0;
  async function showUntil(frames: number): Promise<void> {
    for (const first = count; count < frames; count++) {
      await encoder.encode(count / fps, count === first);
      await adding;
    }
  }
  for await (const { time, write } of picturesOf(source, job, encoding, encoder)) {
    await showUntil(Math.round(time * fps));
    write();
  }
  await showUntil(Math.max(1, Math.round(outputLength(document) * fps)));
  await encoder.finish();
  await adding;
}

/** Writes an MP4 with its index in front, or a WebM. */
export async function exportVideo(job: FileJob, report: Report): Promise<void> {
  const { document, encoding } = job;
  let checked = 0;
  const copy = await pictureCopyFor(job, (share) => report((checked = CHECKING_SHARE * share)));
  const isMp4 = encoding.format === 'mp4';
  const duration = outputLength(document);
  const writable = new WritableStream<StreamTargetChunk>({
    write: ({ position, data }) => request('encoder:write', { position, data }),
  });
  const file = new Output({
    format: isMp4 ? new Mp4OutputFormat({ fastStart: 'reserve' }) : new WebMOutputFormat(),
    target: new StreamTarget(writable, { chunked: true, chunkSize: CHUNK_BYTES }),
  });
  const track = new EncodedVideoPacketSource(isMp4 ? 'avc' : 'vp9');
  const maximumPacketCount = copy?.count ?? Math.ceil(duration * encoding.fps) + SPARE_PACKETS;
  file.addVideoTrack(track, { frameRate: copy ? copy.frameRate : encoding.fps, maximumPacketCount });
  const writeSound = await addSound(job, file);
  await file.start();
  const soundBytes = writeSound ? (encoding.soundBitrate * duration) / 8 : 0;
  let bytes = 0;
  const add: AddPacket = async (packet, decoderConfig) => {
    await track.add(packet, { decoderConfig });
    bytes += packet.byteLength;
    const share = (packet.timestamp + packet.duration) / duration;
    report(checked + (1 - checked) * share, soundBytes + bytes / share);
    await writeSound?.(packet.timestamp);
  };
  if (copy) for await (const [packet, config] of copy.packets()) await add(packet, config);
  else await encodePicture(job, add);
  await writeSound?.(Infinity);
  await file.finalize();
}
