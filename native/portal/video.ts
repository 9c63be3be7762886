import { resolve } from 'node:path';
import koffi from 'koffi';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { createBitmap, pixelWords, type Bitmap } from '../../core/pixels/bitmap.ts';
import type { Rect, Size } from '../../core/pixels/geometry.ts';
import { stretch } from '../../core/pixels/stretch.ts';
import { copyOut, libc, type Pointer } from '../x11/protocol/libraries.ts';
import { pixelsIn, pw, streamEvents, turnLoop, type Pixels } from './libpipewire.ts';
import { buffersOffer, formatOffer, PARAM, readFormat, type VideoFormat } from './pod.ts';

const INPUT = 0;
/** Connect by itself, map the buffers, and never move on to another source, which could be a camera. */
const FLAGS = 1 | (1 << 2) | (1 << 7);
const STATE = { error: -1, unconnected: 0 };
/** The compositor has only a few buffers, and drops frames while we hold them all. */
const COLLECT_MS = 8;

/** Keeps the newest picture of one PipeWire video stream. Frames come only when the screen changes. */
export class Video {
  /** Why no more frames will come. */
  failure: Error | null = null;
  private format: VideoFormat | null = null;
  /** The rows that the wanted part lies in, as the compositor laid them out. */
  private newest: { rows: Uint8Array; stride: number; part: Rect; redFirst: boolean } | null = null;
  private readonly loop: Pointer;
  private stream: Pointer | null;
  private readonly events;
  private readonly timer = setInterval(() => this.collect(), COLLECT_MS);

  /** `partOf` says which part of a frame of some size is wanted. */
  constructor(
    env: NodeJS.ProcessEnv,
    node: number,
    private readonly partOf: (frame: Size) => Rect,
  ) {
    // The portal's own line to PipeWire is for sandboxed programs. Any other may use the session's socket.
    const socket = resolve(
      env.PIPEWIRE_RUNTIME_DIR ?? env.XDG_RUNTIME_DIR ?? '',
      env.PIPEWIRE_REMOTE ?? 'pipewire-0',
    );
    const properties = {
      'remote.name': socket,
      'media.type': 'Video',
      'media.category': 'Capture',
      'media.role': 'Screen',
      'node.dont-fallback': true,
    };
    this.loop = pw.newLoop(null)!;
    this.events = streamEvents((id, pod) => id === PARAM.format && pod && this.agreeOn(pod));
    this.stream = pw.newStream(
      this.loop,
      'Blitsnip',
      pw.properties(JSON.stringify(properties)),
      this.events.table,
      null,
    );
    if (!this.stream || pw.connect(this.stream, INPUT, node, FLAGS, [formatOffer()], 1) < 0) {
      this.close();
      throw new ExplainedError(msg('portal.noPipeWire'));
    }
  }

  get hasPicture(): boolean {
    return this.newest !== null;
  }

  /** The wanted part of the newest frame, as a `bgrx` bitmap of `size`. */
  picture(size: Size, spare?: Bitmap): Bitmap {
    this.collect();
    if (!this.newest) return createBitmap(size, 'bgrx');
    const { rows, stride, part, redFirst } = this.newest;
    // The sizes differ only beside a monitor of a larger scale, where screenshots are enlarged too.
    const bitmap = stretch(
      { width: stride / 4, height: part.height, layout: 'bgrx', data: rows },
      { ...part, y: 0 },
      size,
      spare,
    );
    const to = pixelWords(bitmap);
    for (let i = 0; redFirst && i < to.length; i++) {
      const word = to[i]!;
      to[i] = ((word & 0xff) << 16) | (word & 0xff00) | ((word >> 16) & 0xff);
    }
    return bitmap;
  }

  /** Call once. */
  close(): void {
    clearInterval(this.timer);
    if (this.stream) pw.destroyStream(this.stream);
    this.stream = null;
    pw.destroyLoop(this.loop);
    this.events.free();
  }

  private agreeOn(pod: Pointer): void {
    this.format = readFormat(copyOut(pod, 8 + koffi.decode.uint32(pod)));
    if (this.stream) pw.updateParams(this.stream, [buffersOffer()], 1);
  }

  private collect(): void {
    const { stream } = this;
    if (!stream || this.failure) return;
    turnLoop(this.loop);
    const reason: [string | null] = [null];
    const state = pw.state(stream, reason);
    if (state === STATE.error || state === STATE.unconnected) {
      this.failure = new ExplainedError(
        reason[0] ? msg('portal.videoStoppedBecause', { cause: reason[0] }) : msg('portal.videoStopped'),
      );
      return;
    }
    const buffers: Pointer[] = [];
    for (let buffer; (buffer = pw.takeBuffer(stream));) buffers.push(buffer);
    const pixels = buffers.map(pixelsIn).findLast((found) => found !== null);
    if (pixels && this.format) this.keep(pixels, this.format);
    for (const buffer of buffers) pw.returnBuffer(stream, buffer);
  }

  private keep({ start, length, stride }: Pixels, format: VideoFormat): void {
    // A frame from before a change of size may not fit the format.
    if (stride < format.width * 4 || stride % 4 !== 0 || stride * format.height > length) return;
    const part = this.partOf(format);
    const bytes = stride * part.height;
    const rows = this.newest?.rows.length === bytes ? this.newest.rows : new Uint8Array(bytes);
    libc.memcpy(rows, start + BigInt(stride * part.y), bytes);
    this.newest = { rows, stride, part, redFirst: format.redFirst };
  }
}
