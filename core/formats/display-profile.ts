import { D50, type Matrix } from '../pixels/primaries.ts';
import { bytesOfText, viewOf } from '../pixels/raster/bytes.ts';

/** The terms of ICC's parametric curve of type 3. */
const SRGB_CURVE = [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];
const HEADER_BYTES = 128;

const word = (value: number): string =>
  String.fromCharCode(value >>> 24, (value >>> 16) & 0xff, (value >>> 8) & 0xff, value & 0xff);
const fixed = (values: number[]): string => values.map((value) => word(Math.round(value * 65_536))).join('');
const xyz = (values: number[]): string => `XYZ ${word(0)}${fixed(values)}`;
const words = (text: string): string =>
  `mluc${[0, 1, 12].map(word).join('')}enUS${word(text.length * 2)}${word(28)}${text.replace(/./g, '\0$&')}`;

/** An ICC version 4 profile of a display, from what `toXyz` gives. Without `gamma` it has sRGB's curve. */
export function displayProfile(name: string, toXyz: Matrix, gamma?: number): Uint8Array {
  const [red, green, blue] = [0, 1, 2].map((column) => toXyz.map((row) => row[column]!));
  const curve = `para${word(0)}${word(3 << 16)}${fixed(gamma ? [gamma, 1, 0, 0, 0] : SRGB_CURVE)}`;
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
