import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { PixelFormat } from '../protocol/index.ts';

export function rowBytes({ bitsPerPixel, rowPadding }: PixelFormat, width: number): number {
  return (Math.ceil((width * bitsPerPixel) / rowPadding) * rowPadding) / 8;
}

export function isBgrx({ bitsPerPixel, bigEndian, masks: [red, green, blue] }: PixelFormat): boolean {
  return bitsPerPixel === 32 && !bigEndian && red === 0xff0000 && green === 0xff00 && blue === 0xff;
}

interface Channel {
  readonly shift: number;
  readonly max: number;
  /** The 8-bit level of each value. */
  readonly levels: Uint8Array;
}

function channelOf(mask: number): Channel {
  const shift = 31 - Math.clz32(mask & -mask);
  const max = mask >>> shift;
  // A deep channel keeps its top bits: that restores an 8-bit colour however a program widened it.
  const level = (value: number): number =>
    max > 255 ? Math.floor((value * 256) / (max + 1)) : Math.round((value * 255) / max);
  return { shift, max, levels: Uint8Array.from({ length: max + 1 }, (_, value) => level(value)) };
}

/** Turns whole rows of the server's pixels into as many `bgrx` words as `to` holds. */
export type RowConverter = (from: Uint8Array, to: Uint32Array, width: number) => void;

export function converterFor(format: PixelFormat): RowConverter {
  const { depth, bitsPerPixel, bigEndian, masks } = format;
  if (masks.includes(0) || (bitsPerPixel !== 16 && bitsPerPixel !== 32)) {
    throw new ExplainedError(msg('x11.unsupportedDepth', { depth, bits: bitsPerPixel }));
  }
  const [red, green, blue] = [channelOf(masks[0]), channelOf(masks[1]), channelOf(masks[2])];
  const step = bitsPerPixel / 8;
  return (from, to, width) => {
    const view = new DataView(from.buffer, from.byteOffset, from.byteLength);
    const stride = rowBytes(format, width);
    for (let row = 0, out = 0; out < to.length; row += stride) {
      for (let at = row; at < row + width * step; at += step) {
        const pixel = step === 2 ? view.getUint16(at, !bigEndian) : view.getInt32(at, !bigEndian);
        to[out++] =
          (red.levels[(pixel >>> red.shift) & red.max]! << 16) |
          (green.levels[(pixel >>> green.shift) & green.max]! << 8) |
          blue.levels[(pixel >>> blue.shift) & blue.max]!;
      }
    }
  };
}
