import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { isOpaque } from '../../../core/pixels/raster/picture.ts';
import type { ImageFormat } from '../formats.ts';
import { PROFILE_LABEL } from '../jpeg/header.ts';
import { profileChunk } from '../png/colours.ts';

export type ProfiledFormat = Exclude<ImageFormat, 'bmp'>;

/** The signature and IHDR. */
const PNG_START_BYTES = 33;
const JPEG_PART_BYTES = 65_519;
const [WEBP_PROFILE_FLAG, WEBP_ALPHA_FLAG] = [0x20, 0x10];

const inserted = (file: Uint8Array, at: number, ...parts: Uint8Array[]): Uint8Array =>
  Buffer.concat([file.subarray(0, at), ...parts, file.subarray(at)]);

function inJpeg(file: Uint8Array, profile: Uint8Array): Uint8Array {
  const count = Math.ceil(profile.length / JPEG_PART_BYTES);
  const segments = Array.from({ length: count }, (_, index) => {
    const part = profile.subarray(index * JPEG_PART_BYTES, (index + 1) * JPEG_PART_BYTES);
    const length = part.length + PROFILE_LABEL.length + 4;
    const start = Buffer.of(0xff, 0xe2, length >> 8, length & 0xff);
    return Buffer.concat([start, Buffer.from(PROFILE_LABEL), Buffer.of(index + 1, count), part]);
  });
  // A JFIF segment must stay the first.
  return inserted(file, file[3] === 0xe0 ? 4 + (file[4]! << 8) + file[5]! : 2, ...segments);
}

function riffChunk(type: string, ...parts: Uint8Array[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const chunk = Buffer.concat([Buffer.from(type), Buffer.alloc(4), ...parts, Buffer.alloc(length % 2)]);
  chunk.writeUInt32LE(length, 4);
  return chunk;
}

function inWebp(file: Uint8Array, profile: Uint8Array, bitmap: Bitmap): Uint8Array {
  const features = Buffer.alloc(10);
  features[0] = WEBP_PROFILE_FLAG | (isOpaque(bitmap) ? 0 : WEBP_ALPHA_FLAG);
  features.writeUIntLE(bitmap.width - 1, 4, 3);
  features.writeUIntLE(bitmap.height - 1, 7, 3);
  const chunks = [riffChunk('VP8X', features), riffChunk('ICCP', profile), file.subarray(12)];
  return riffChunk('RIFF', Buffer.from('WEBP'), ...chunks);
}

/** `file`, which `encodeImage` made of `bitmap`, with an RGB profile in it. */
export function withProfile(
  file: Uint8Array,
  format: ProfiledFormat,
  bitmap: Bitmap,
  profile: Uint8Array,
): Uint8Array {
  if (format === 'jpeg') return inJpeg(file, profile);
  if (format === 'webp') return inWebp(file, profile, bitmap);
  return inserted(file, PNG_START_BYTES, profileChunk(profile));
}
