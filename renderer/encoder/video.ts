import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { h264Codec, tooLargeToEncode } from '../../core/recording/h264.ts';
import { COLOUR_SPACE, i420Bytes, paddedSize } from '../../core/recording/i420.ts';
import { withParameterSets } from '../../core/recording/parameter-sets.ts';
import { bytesOf } from './bytes.ts';

const KEY_FRAME_SECONDS = 4;
/** A frame with no change is quick to decode, so a still screen needs far fewer key frames to seek in. */
const STILL_WEIGHT = 1 / 8;
/** A ceiling that keeps small type sharp in motion. A still screen takes next to none of it. */
const BITS_PER_PIXEL = 0.2;
const LEAST_BITRATE = 2_000_000;
const QUEUED_FRAMES = 2;
const VP9_SMALLEST_SIDE = 16;
const VP9 = 'vp09.00.51.08';
/** VP9 names one standard for all, and Chromium takes it from the primaries. The file itself says what is true. */
const VP9_COLOUR_SPACE = { ...COLOUR_SPACE, primaries: 'smpte170m' } as const;

const encoderFailure = (cause: string): Error => new ExplainedError(msg('encoder.failed', { cause }));

interface EncodedFrame {
  readonly type: EncodedVideoChunkType;
  /** In seconds. */
  readonly time: number;
  readonly data: Uint8Array;
}

type FrameListener = (frame: EncodedFrame, config: VideoDecoderConfig | undefined) => void;

/** Encodes the I420 picture that it holds, as often as asked. */
export class PictureEncoder {
  readonly size: Size;
  readonly picture: Uint8Array;
  private config!: VideoEncoderConfig;
  private encoder!: VideoEncoder;
  private avcC: Uint8Array | undefined;
  private failure: Error | undefined;
  private hasWorked = false;
  private wake: (() => void) | undefined;
  private sinceKeyFrame = Infinity;
  /** Of the last frame that went in, and the last that came out, in microseconds. */
  private readonly last = { in: 0, out: -1 };

  constructor(
    private readonly kind: 'avc' | 'vp9',
    size: Size,
    private readonly fps: number,
    private readonly onFrame: FrameListener,
  ) {
    this.size = paddedSize(size, kind === 'vp9' ? VP9_SMALLEST_SIDE : undefined);
    this.picture = new Uint8Array(i420Bytes(this.size));
  }

  async open(latencyMode: LatencyMode, mostBitrate = Infinity): Promise<void> {
    const { kind, size, fps } = this;
    const codec = kind === 'vp9' ? VP9 : h264Codec(size, fps);
    if (!codec) throw tooLargeToEncode(size);
    const sharp = Math.max(LEAST_BITRATE, size.width * size.height * fps * BITS_PER_PIXEL);
    const bitrate = Math.round(Math.min(sharp, mostBitrate));
    this.config = { ...size, codec, framerate: fps, bitrate, latencyMode };
    if (!(await VideoEncoder.isConfigSupported(this.config)).supported) throw tooLargeToEncode(size);
    this.start();
  }

  /** Settles when the encoder has room for more. */
  async encode(time: number, hasChanged: boolean): Promise<void> {
    this.restartIfFailed();
    const leftOut = Math.max(0, Math.round((time - this.last.in / 1e6) * this.fps) - 1);
    this.sinceKeyFrame += leftOut * STILL_WEIGHT;
    const frame = new VideoFrame(this.picture, {
      format: 'I420',
      codedWidth: this.size.width,
      codedHeight: this.size.height,
      colorSpace: this.config.codec === VP9 ? VP9_COLOUR_SPACE : COLOUR_SPACE,
      timestamp: (this.last.in = Math.round(time * 1e6)),
      duration: Math.round(1e6 / this.fps),
    });
    const keyFrame = this.sinceKeyFrame >= KEY_FRAME_SECONDS * this.fps;
    this.sinceKeyFrame = keyFrame ? 0 : this.sinceKeyFrame + (hasChanged ? 1 : STILL_WEIGHT);
    this.encoder.encode(frame, { keyFrame });
    frame.close();
    while (!this.failure && this.encoder.encodeQueueSize > QUEUED_FRAMES)
      await new Promise<void>((wake) => (this.wake = wake));
  }

  async finish(): Promise<void> {
    const flush = (): Promise<void> => this.encoder.flush();
    await flush().catch(async ({ message }: Error) => {
      this.failure ??= encoderFailure(message);
      if (this.last.out < this.last.in) await this.encode(this.last.in / 1e6, true).then(flush);
    });
    if (this.encoder.state !== 'closed') this.encoder.close();
  }

  private start(): void {
    this.failure = undefined;
    this.hasWorked = false;
    this.sinceKeyFrame = Infinity;
    const encoder = (this.encoder = new VideoEncoder({
      output: (chunk, { decoderConfig } = {}) => this.passOn(chunk, decoderConfig),
      error: ({ message }) => {
        if (encoder === this.encoder) this.failure = encoderFailure(message);
        this.wake?.();
      },
    }));
    encoder.addEventListener('dequeue', () => this.wake?.());
    encoder.configure(this.config);
  }

  private passOn(chunk: EncodedVideoChunk, config: VideoDecoderConfig | undefined): void {
    const { type, timestamp } = chunk;
    this.hasWorked = true;
    this.last.out = timestamp;
    if (this.kind === 'avc' && config?.description) this.avcC = bytesOf(config.description);
    const bytes = new Uint8Array(chunk.byteLength);
    chunk.copyTo(bytes);
    const data = type === 'key' && this.avcC ? withParameterSets(bytes, this.avcC) : bytes;
    this.onFrame({ type, time: timestamp / 1e6, data }, config && { ...config, colorSpace: COLOUR_SPACE });
  }

  /**
   * OpenH264 gives up when noise follows a still screen, since at the quality that it has reached by then the frame
   * outgrows its buffer. And Chromium takes an encoder away during a long pause. A new one goes on in both cases.
   */
  private restartIfFailed(): void {
    if (!this.failure) return;
    if (!this.hasWorked) throw this.failure;
    this.start();
  }
}
