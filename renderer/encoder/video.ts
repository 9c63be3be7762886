import type { Size } from '../../core/pixels/geometry.ts';
import { h264Codec, tooLargeToEncode } from '../../core/recording/h264.ts';
import { COLOUR_SPACE, i420Bytes, paddedSize } from '../../core/recording/i420.ts';

const KEY_FRAME_SECONDS = 4;
/** A frame with no change is quick to decode, so a still screen needs far fewer key frames to seek in. */
const STILL_WEIGHT = 1 / 8;
/** A ceiling that keeps small type sharp in motion. A still screen takes next to none of it. */
const BITS_PER_PIXEL = 0.2;
const LEAST_BITRATE = 2_000_000;
const QUEUED_FRAMES = 2;
const VP9 = 'vp09.00.51.08';

export type ChunkListener = (chunk: EncodedVideoChunk, config: VideoDecoderConfig | undefined) => void;

/** Encodes the I420 picture that it holds, as often as asked. */
export class PictureEncoder {
  readonly size: Size;
  readonly picture: Uint8Array;
  private readonly encoder: VideoEncoder;
  private failure: Error | undefined;
  private wake: (() => void) | undefined;
  private sinceKeyFrame = Infinity;

  constructor(
    size: Size,
    private readonly fps: number,
    onChunk: ChunkListener,
  ) {
    this.size = paddedSize(size);
    this.picture = new Uint8Array(i420Bytes(this.size));
    this.encoder = new VideoEncoder({
      output: (chunk, { decoderConfig: config } = {}) =>
        onChunk(chunk, config && { ...config, colorSpace: COLOUR_SPACE }),
      error: ({ message }) => {
        this.failure = new Error(`The video encoder failed: ${message}`);
        this.wake?.();
      },
    });
    this.encoder.addEventListener('dequeue', () => this.wake?.());
  }

  async open(kind: 'avc' | 'vp9'): Promise<void> {
    const { size, fps } = this;
    const codec = kind === 'vp9' ? VP9 : h264Codec(size, fps);
    if (!codec) throw tooLargeToEncode(size);
    const config: VideoEncoderConfig = {
      ...size,
      codec,
      framerate: fps,
      bitrate: Math.round(Math.max(LEAST_BITRATE, size.width * size.height * fps * BITS_PER_PIXEL)),
      latencyMode: 'realtime',
    };
    if (!(await VideoEncoder.isConfigSupported(config)).supported) throw tooLargeToEncode(size);
    this.encoder.configure(config);
  }

  /** Settles when the encoder has room for more. */
  async encode(time: number, hasChanged: boolean): Promise<void> {
    if (this.failure) throw this.failure;
    const frame = new VideoFrame(this.picture, {
      format: 'I420',
      codedWidth: this.size.width,
      codedHeight: this.size.height,
      colorSpace: COLOUR_SPACE,
      timestamp: Math.round(time * 1e6),
      duration: Math.round(1e6 / this.fps),
    });
    const keyFrame = this.sinceKeyFrame >= KEY_FRAME_SECONDS * this.fps;
    this.sinceKeyFrame = keyFrame ? 0 : this.sinceKeyFrame + (hasChanged ? 1 : STILL_WEIGHT);
    this.encoder.encode(frame, { keyFrame });
    frame.close();
    while (this.encoder.encodeQueueSize > QUEUED_FRAMES)
      await new Promise<void>((wake) => (this.wake = wake));
  }

  async finish(): Promise<void> {
    if (this.failure) throw this.failure;
    await this.encoder.flush();
    this.encoder.close();
  }
}
