// Copies the packets of a journal into an MP4 with its index in front. Nothing is encoded again.
import {
  EncodedAudioPacketSource,
  EncodedPacket,
  EncodedVideoPacketSource,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  type StreamTargetChunk,
} from 'mediabunny';
import { fstatSync, readSync, writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../../../../core/errors.ts';
import { readRecords, type ByteSource, type JournalRecord } from '../../../../../core/recording/journal.ts';
import { SAMPLE_RATE } from '../../../../../core/recording/mixer.ts';
import { codeOf } from '../../../../files/errors.ts';
import type { JournalFacts, MuxAnswer, MuxOrder } from './mux-messages.ts';

const AAC_PACKET_SECONDS = 1024 / SAMPLE_RATE;
const CHUNK_BYTES = 1 << 20;

const isFrame = ({ kind }: JournalRecord): boolean => kind === 'keyFrame' || kind === 'deltaFrame';
const parsed = <Value>({ data }: JournalRecord): Value => JSON.parse(new TextDecoder().decode(data)) as Value;

function configIn<Config>(record: JournalRecord): { decoderConfig: Config } {
  const { description, ...config } = parsed<{ description?: number[] }>(record);
  return { decoderConfig: { ...config, description: description && Uint8Array.from(description) } as Config };
}

function sourceOf(descriptor: number): ByteSource {
  return {
    size: fstatSync(descriptor).size,
    read(start, end) {
      const bytes = new Uint8Array(end - start);
      readSync(descriptor, bytes, 0, bytes.length, start);
      return Promise.resolve(bytes);
    },
  };
}

function targetOf(descriptor: number): StreamTarget {
  const write = ({ data, position }: StreamTargetChunk): void => {
    for (let at = 0; at < data.length;)
      at += writeSync(descriptor, data, at, data.length - at, position + at);
  };
  return new StreamTarget(new WritableStream({ write }), { chunked: true, chunkSize: CHUNK_BYTES });
}

async function mux(order: MuxOrder): Promise<MuxAnswer> {
  const journal = sourceOf(order.journal);
  const times: number[] = [];
  let facts: JournalFacts | undefined;
  let [soundPackets, end] = [0, 0];
  for await (const record of readRecords(journal)) {
    if (record.kind === 'facts') facts = parsed(record);
    else if (record.kind === 'end') end = record.time;
    else if (record.kind === 'sound') soundPackets++;
    else if (isFrame(record)) times.push(record.time);
  }
  if (!facts || times.length === 0) return { facts: null };
  const { fps } = facts;
  const duration = Math.max(Math.round(end * fps), Math.round(times.at(-1)! * fps) + 1) / fps;

  const output = new Output({
    format: new Mp4OutputFormat({ fastStart: 'reserve' }),
    target: targetOf(order.video),
  });
  const [video, sound] = [new EncodedVideoPacketSource('avc'), new EncodedAudioPacketSource('aac')];
  output.addVideoTrack(video, { frameRate: fps, maximumPacketCount: times.length });
  if (soundPackets > 0) output.addAudioTrack(sound, { maximumPacketCount: soundPackets });
  await output.start();
  let videoConfig: Parameters<typeof video.add>[1];
  let soundConfig: Parameters<typeof sound.add>[1];
  let [frames, sounds] = [0, 0];
  for await (const record of readRecords(journal)) {
    const { kind, time, data } = record;
    if (kind === 'videoConfig') videoConfig = configIn(record);
    else if (kind === 'soundConfig') soundConfig = configIn(record);
    else if (kind === 'sound')
      await sound.add(
        new EncodedPacket(data, 'key', sounds++ * AAC_PACKET_SECONDS, AAC_PACKET_SECONDS),
        soundConfig,
      );
    else if (isFrame(record)) {
      const length = (times[++frames] ?? duration) - time;
      await video.add(
        new EncodedPacket(data, kind === 'keyFrame' ? 'key' : 'delta', time, length),
        videoConfig,
      );
    }
  }
  await output.finalize();
  return { facts: { ...facts, duration, hasSound: soundPackets > 0, hasEnd: end > 0 } };
}

void mux(workerData as MuxOrder)
  .catch((error: unknown): MuxAnswer => ({ error: { message: messageOf(error), code: codeOf(error) } }))
  .then((answer) => parentPort!.postMessage(answer));
