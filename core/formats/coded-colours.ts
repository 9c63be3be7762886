// AVIF and PNG can name their colours by the numbers of ITU-T H.273 in place of a profile.
import { bytesOfText, viewOf } from '../pixels/raster/bytes.ts';
import type { Extras } from '../pixels/raster/extras.ts';

/** The X, Y and Z of red, green and blue under D50, by the number of the primaries. */
const PRIMARIES: Record<number, { name: string; colorants: number[][] }> = {
  1: {
    name: 'BT.709',
    colorants: [
      [0.43607, 0.22249, 0.01392],
      [0.38515, 0.71687, 0.09708],
      [0.14307, 0.06061, 0.7141],
    ],
  },
  9: {
    name: 'BT.2020',
    colorants: [
      [0.67348, 0.27904, -0.00194],
      [0.16566, 0.67534, 0.02998],
      [0.12505, 0.04561, 0.79684],
    ],
  },
  12: {
    name: 'Display P3',
    colorants: [
      [0.51512, 0.2412, -0.00105],
      [0.29198, 0.69225, 0.04189],
      [0.1571, 0.06657, 0.78407],
    ],
  },
};
const D50 = [0.9642, 1, 0.8249];
/** The terms of ICC's parametric curve of type 3. Browsers show video's curves as sRGB's too. */
const SRGB_CURVE = [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];
const GAMMAS: Record<number, number> = { 4: 2.2, 5: 2.8, 8: 1 };
const HDR_TRANSFERS = [16, 18];
const HEADER_BYTES = 128;

const word = (value: number): string =>
  String.fromCharCode(value >>> 24, (value >>> 16) & 0xff, (value >>> 8) & 0xff, value & 0xff);
const fixed = (values: number[]): string => values.map((value) => word(Math.round(value * 65_536))).join('');
const xyz = (values: number[]): string => `XYZ ${word(0)}${fixed(values)}`;
const words = (text: string): string =>
  `mluc${[0, 1, 12].map(word).join('')}enUS${word(text.length * 2)}${word(28)}${text.replace(/./g, '\0$&')}`;

/** An ICC version 4 profile of a display. */
function displayProfile(name: string, [red, green, blue]: number[][], curveTerms: number[]): Uint8Array {
  const curve = `para${word(0)}${word(3 << 16)}${fixed(curveTerms)}`;
  const tags = Object.entries({
    ...{ desc: words(name), cprt: words('No copyright'), wtpt: xyz(D50) },
    ...{ rXYZ: xyz(red!), gXYZ: xyz(green!), bXYZ: xyz(blue!), rTRC: curve, gTRC: curve, bTRC: curve },
  });
  let [table, data] = [word(tags.length), ''];
  for (const [tag, body] of tags) {
    table += tag + word(HEADER_BYTES + 4 + 12 * tags.length + data.length) + word(body.length);
    data += body.padEnd(Math.ceil(body.length / 4) * 4, '\0');
  }
  const date = [(2024 << 16) | 1, 1 << 16, 0].map(word).join('');
  const header =
    `${word(0)}${word(0)}${word(0x04300000)}mntrRGB XYZ ${date}acsp`.padEnd(68, '\0') + fixed(D50);
  const profile = bytesOfText(header.padEnd(HEADER_BYTES, '\0') + table + data);
  viewOf(profile).setUint32(0, profile.length);
  return profile;
}

/** Primaries that are left open, or as near to sRGB's as television's, count as those. */
export function codedColours(primaries: number, transfer: number): Extras {
  if (HDR_TRANSFERS.includes(transfer)) return { hdr: true };
  const [space, gamma] = [PRIMARIES[primaries] ?? PRIMARIES[1]!, GAMMAS[transfer]];
  if (space === PRIMARIES[1] && !gamma) return {};
  const name = gamma ? `${space.name}, gamma ${gamma}` : space.name;
  return { profile: displayProfile(name, space.colorants, gamma ? [gamma, 1, 0, 0, 0] : SRGB_CURVE) };
}
