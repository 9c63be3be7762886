// In place of a profile, AVIF and PNG can name their colours by the numbers of ITU-T H.273, and PNG can measure them.
import type { HdrCoding } from '../pixels/hdr.ts';
import { SRGB_PRIMARIES, toXyz, type Primaries } from '../pixels/primaries.ts';
import type { Extras } from '../pixels/raster/extras.ts';
import { displayProfile } from './display-profile.ts';

const BT_709 = { name: 'BT.709', primaries: SRGB_PRIMARIES };
/** By their number. */
const SPACES: Record<number, { name: string; primaries: Primaries }> = {
  4: { name: 'NTSC 1953', primaries: [0.31, 0.316, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08] },
  8: { name: 'Generic film', primaries: [0.31, 0.316, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049] },
  9: { name: 'BT.2020', primaries: [0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046] },
  11: { name: 'DCI-P3', primaries: [0.314, 0.351, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06] },
  12: { name: 'Display P3', primaries: [0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06] },
};
/** By the number of the transfer. Browsers show video's other curves as sRGB's. */
const GAMMAS: Record<number, number> = { 4: 2.2, 5: 2.8, 8: 1, 17: 2.6 };
const HDR_TRANSFERS: Record<number, HdrCoding['transfer']> = { 16: 'pq', 18: 'hlg' };
/** Programs round sRGB's own figures in many ways. */
const SAME_GAMMA_WITHIN = 0.05;
const SAME_PRIMARIES_WITHIN = 0.002;
/** Beyond it, or below its inverse, a gamma is a fault in the file. */
const MAX_GAMMA = 10;

function described(name: string, primaries: Primaries, gamma?: number): Extras {
  const matrix = toXyz(primaries);
  if (!matrix || (primaries === SRGB_PRIMARIES && !gamma)) return {};
  return { profile: displayProfile(gamma ? `${name}, gamma ${+gamma.toFixed(2)}` : name, matrix, gamma) };
}

/** Primaries that are left open, or as near to sRGB's as television's, count as those. */
export function codedColours(space: number, transfer: number, isNarrow = false): Extras {
  const [{ name, primaries }, curve] = [SPACES[space] ?? BT_709, HDR_TRANSFERS[transfer]];
  return curve
    ? { hdr: { transfer: curve, primaries: space, isNarrow } }
    : described(name, primaries, GAMMAS[transfer]);
}

/** `gamma` is the display's. With sRGB's primaries, 2.2 is how programs write sRGB itself. */
export function measuredColours(primaries = SRGB_PRIMARIES, gamma?: number): Extras {
  const sound = gamma && gamma <= MAX_GAMMA && gamma >= 1 / MAX_GAMMA ? gamma : undefined;
  if (primaries.some((value, i) => Math.abs(value - SRGB_PRIMARIES[i]!) > SAME_PRIMARIES_WITHIN))
    return described('Own primaries', primaries, sound);
  return sound && Math.abs(sound - 2.2) > SAME_GAMMA_WITHIN
    ? described(BT_709.name, SRGB_PRIMARIES, sound)
    : {};
}
