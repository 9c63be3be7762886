import { deflateSync, inflateSync } from 'node:zlib';
import { codedColours, measuredColours } from '../../../core/formats/coded-colours.ts';
import { viewOf } from '../../../core/pixels/raster/bytes.ts';
import { DAMAGED_PROFILE, MAX_PROFILE_BYTES, type Extras } from '../../../core/pixels/raster/extras.ts';
import { encodeChunk } from './chunks.ts';

/** In the standard's order of precedence. The last two count together. */
export const COLOUR_CHUNKS = ['cICP', 'iCCP', 'sRGB', 'cHRM', 'gAMA'];

/** In ITU-T H.273. */
const UNSPECIFIED = 2;

/** The chunk holds a name, a zero, a method and the deflated profile. */
function profileIn(chunk: Uint8Array): Uint8Array {
  try {
    return inflateSync(chunk.subarray(chunk.indexOf(0) + 2), { maxOutputLength: MAX_PROFILE_BYTES });
  } catch {
    return DAMAGED_PROFILE;
  }
}

export const profileChunk = (profile: Uint8Array): Uint8Array =>
  encodeChunk('iCCP', Buffer.concat([Buffer.from('ICC profile\0\0'), deflateSync(profile)]));

function fractionsIn(chunk: Uint8Array | undefined, count: number): number[] | undefined {
  if (chunk?.length !== count * 4) return undefined;
  return Array.from({ length: count }, (_, index) => viewOf(chunk).getUint32(index * 4) / 100_000);
}

/** `read` gives the data of a chunk, if the file has it. */
export function coloursOf(read: (type: string) => Uint8Array | undefined): Extras {
  const [coded, icc, srgb, primaries, gamma] = COLOUR_CHUNKS.map(read);
  if (coded?.length === 4 && coded[1] !== UNSPECIFIED)
    return codedColours(coded[0]!, coded[1]!, coded[3] === 0);
  if (icc) return { profile: profileIn(icc) };
  if (srgb) return {};
  const [encoding] = fractionsIn(gamma, 1) ?? [];
  return measuredColours(fractionsIn(primaries, 8), encoding && 1 / encoding);
}
