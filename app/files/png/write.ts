import { createDeflate } from 'node:zlib';
import { pixelWords, toRgba } from '../../../core/pixels/bitmap.ts';
import { bytesOfText } from '../../../core/pixels/raster/bytes.ts';
import { readBands, type Picture } from '../../../core/pixels/raster/picture.ts';
import { packSamples } from '../../../core/pixels/raster/samples.ts';
import { encodeChunk, SIGNATURE } from './chunks.ts';
import { profileChunk } from './colours.ts';
import { filterRow } from './filters.ts';
import { through } from './zlib.ts';

const COLOUR_TYPES = { 1: 0, 3: 2, 4: 6 };
const PER_METRE = 1;

/** A PNG of 8 bits a sample, a band at a time. `gray` says that the picture has no colour; `profile` is an RGB one. */
export async function* streamPng(
  picture: Picture,
  gray = false,
  profile?: Uint8Array,
): AsyncGenerator<Uint8Array> {
  const { width, height, opaque, density } = picture;
  const channels = opaque ? (gray ? 1 : 3) : 4;
  yield bytesOfText(SIGNATURE);
  yield encodeChunk('IHDR', fields(width, height, 8, COLOUR_TYPES[channels], 0, 0, 0));
  if (profile) yield profileChunk(profile);
  if (density) yield encodeChunk('pHYs', fields(density.x, density.y, PER_METRE));
  for await (const part of deflateRows(picture, channels)) yield encodeChunk('IDAT', part);
  yield encodeChunk('IEND', new Uint8Array(0));
}

/** The filtered and compressed rows, which a PDF holds just as a PNG does. */
export function deflateRows(picture: Picture, channels: 1 | 3 | 4): AsyncIterable<Uint8Array> {
  return through(filteredBands(picture, channels), createDeflate({ level: 4, chunkSize: 256 * 1024 }));
}

/** Two words and some bytes. */
function fields(first: number, second: number, ...bytes: number[]): Uint8Array {
  const data = Buffer.alloc(8 + bytes.length);
  data.writeUInt32BE(first);
  data.writeUInt32BE(second, 4);
  data.set(bytes, 8);
  return data;
}

async function* filteredBands(picture: Picture, channels: 1 | 3 | 4): AsyncGenerator<Uint8Array> {
  const stride = picture.width * channels;
  let above: Uint8Array = new Uint8Array(stride);
  for await (const band of readBands(picture)) {
    const samples = packSamples(pixelWords(toRgba(band)), channels);
    const filtered = Buffer.allocUnsafe((stride + 1) * band.height);
    for (let y = 0; y < band.height; y++) {
      const row = samples.subarray(y * stride, (y + 1) * stride);
      filterRow(row, above, channels, filtered.subarray(y * (stride + 1)));
      above = row;
    }
    yield filtered;
  }
}
