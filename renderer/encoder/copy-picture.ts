// A picture that is to stay as it is keeps its packets, which loses nothing and takes no encoder.
import { EncodedPacketSink, VideoSampleSink, type EncodedPacket, type InputVideoTrack } from 'mediabunny';
import type { ClipSource, FileJob } from '../../core/ipc/recording.ts';
import { keepsEveryFrame } from '../../core/recording/clip.ts';
import { withPicturesOnly } from '../../core/recording/parameter-sets.ts';
import { bytesOf } from './bytes.ts';
import { damaged, openVideo, timesOf } from './source.ts';

/** Baseline, Main and High, which every player takes. */
const USUAL_H264 = /^avc1\.(42|4d|64)/i;
/** A macroblock, and the two rows that Chromium's decoder adds. */
const MOST_PADDING = 18;

export interface PictureCopy {
  readonly count: number;
  /** Where it counts time in frames. */
  readonly frameRate?: number;
  packets(): AsyncGenerator<[EncodedPacket, VideoDecoderConfig]>;
}

/** Another program's packets may hold frames that its edit list hides, or a margin that it has cropped. Throws when one is damaged. */
async function showsAll(
  video: InputVideoTrack,
  times: number[],
  source: ClipSource,
  report: (share: number) => void,
): Promise<boolean> {
  if (!USUAL_H264.test((await video.getCodecParameterString()) ?? '') || (await video.getRotation()) !== 0)
    return false;
  if (times[0] !== 0 || times.some((time) => time < 0 || time >= source.duration)) return false;
  let count = 0;
  try {
    for await (const sample of new VideoSampleSink(video).samples()) {
      const frame = sample.toVideoFrame();
      const { codedWidth, codedHeight, visibleRect } = frame;
      for (const each of [frame, sample]) each.close();
      const margins = [codedWidth - source.width, codedHeight - source.height];
      const isWhole = visibleRect?.width === source.width && visibleRect.height === source.height;
      if (!isWhole || margins.some((margin) => margin > MOST_PADDING)) return false;
      report(++count / times.length);
    }
  } catch (cause) {
    throw damaged(cause);
  }
  return count === times.length;
}

/** Undefined where the picture has to be encoded. `report` tells how much of another program's has been checked. */
export async function pictureCopyFor(
  { source, document, encoding }: FileJob,
  report: (share: number) => void,
): Promise<PictureCopy | undefined> {
  const isSame = encoding.format === 'mp4' && encoding.percent === 100 && !encoding.bitrate;
  if (source.kind === 'gif' || !isSame || !keepsEveryFrame(document, source)) return undefined;
  const video = (await openVideo(source).getPrimaryVideoTrack())!;
  const sink = new EncodedPacketSink(video);
  const times = await timesOf(sink);
  if (source.kind !== 'recorded' && !(await showsAll(video, times, source, report))) return undefined;
  const config = (await video.getDecoderConfig())!;
  return {
    count: times.length,
    frameRate: (await video.getTimeResolution()) === source.fps ? source.fps : undefined,
    async *packets() {
      for await (const packet of sink.packets())
        yield [packet.clone({ data: withPicturesOnly(packet.data, bytesOf(config.description!)) }), config];
    },
  };
}
