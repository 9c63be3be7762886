// HDR light to sRGB, for screens and for files. "Light" is linear, with sRGB's primaries, and 1 is SDR white.

/** An HDR file's transfer function, and the number of its primaries in ITU-T H.273. */
export interface HdrCoding {
  readonly transfer: 'pq' | 'hlg';
  readonly primaries: number;
}

/** Where an HDR file has SDR white, by ITU-R BT.2408. */
const REFERENCE_WHITE_NITS = 203;
const PQ_PEAK_NITS = 10_000;
/** The reference display of ITU-R BT.2100, and its system gamma. */
const HLG_PEAK_NITS = 1000;
const HLG_GAMMA = 1.2;

/** Row by row, from linear BT.2020 (9) and Display P3 (12) to linear sRGB. */
const TO_SRGB: Record<number, readonly number[]> = {
  9: [1.660491, -0.587641, -0.07285, -0.12455, 1.1329, -0.00835, -0.018151, -0.100579, 1.11873],
  12: [1.22494, -0.22494, 0, -0.042057, 1.042057, 0, -0.019638, -0.078636, 1.098274],
};
const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const STEPS = 0xffff;

function srgbLevels(): Uint8Array {
  return new Uint8Array(STEPS + 1).map((_, step) => {
    const light = step / STEPS;
    return Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055));
  });
}

/**
 * Makes the function from light to `0xRRGGBB`. What sRGB can show keeps its exact value, which leaves no room above
 * white: a brighter colour is dimmed until it fits, and so keeps its hue. One outside the gamut is clipped.
 */
export function lightMapper(): (red: number, green: number, blue: number) => number {
  const levels = srgbLevels();
  const level = (step: number): number => (step > 0 ? levels[(step + 0.5) | 0]! : 0);
  return (red, green, blue) => {
    const scale = STEPS / Math.max(1, red, green, blue);
    return (level(red * scale) << 16) | (level(green * scale) << 8) | level(blue * scale);
  };
}

/** An IEEE half-precision number. Infinity counts as the largest one, and NaN as 0. */
function halfToNumber(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction ? 0 : sign * 65_504;
  return sign * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

/**
 * Makes the function that maps a row of scRGB, four half floats a pixel, to `bgrx` words. `white` is the scRGB
 * value of SDR white. Pixel `x` goes to `to[start + x * step]`, so a row can land turned.
 */
export function scRgbMapper(
  white: number,
): (row: Uint16Array, to: Uint32Array, start: number, step: number) => void {
  const light = new Float32Array(0x10000).map((_, bits) => halfToNumber(bits) / white);
  const map = lightMapper();
  return (row, to, start, step) => {
    for (let from = 0, at = start; from < row.length; from += 4, at += step)
      to[at] = map(light[row[from]!]!, light[row[from + 1]!]!, light[row[from + 2]!]!);
  };
}

/** SMPTE ST 2084: from a signal to a share of the peak. */
function pqToLinear(signal: number): number {
  const power = signal ** (32 / 2523);
  return (Math.max(power - 107 / 128, 0) / (2413 / 128 - (2392 / 128) * power)) ** (8192 / 1305);
}

/** ITU-R BT.2100: from a signal to the scene's light, up to 1. */
function hlgToLinear(signal: number): number {
  return signal <= 0.5 ? signal ** 2 / 3 : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
}

/** Makes the function from a file's full-range samples, integers from 0 to `largest`, to `0xRRGGBB`. */
export function signalMapper(
  { transfer, primaries }: HdrCoding,
  largest: number,
): (red: number, green: number, blue: number) => number {
  const toLinear = transfer === 'pq' ? pqToLinear : hlgToLinear;
  const linear = new Float32Array(largest + 1).map((_, sample) => toLinear(sample / largest));
  const m = TO_SRGB[primaries] ?? IDENTITY;
  const map = lightMapper();
  return (red, green, blue) => {
    const x = linear[red]!;
    const y = linear[green]!;
    const z = linear[blue]!;
    const r = m[0]! * x + m[1]! * y + m[2]! * z;
    const g = m[3]! * x + m[4]! * y + m[5]! * z;
    const b = m[6]! * x + m[7]! * y + m[8]! * z;
    // HLG holds the scene's light, to which a display applies its gamma by luminance.
    const nits =
      transfer === 'pq'
        ? PQ_PEAK_NITS
        : HLG_PEAK_NITS * (0.2126 * r + 0.7152 * g + 0.0722 * b) ** (HLG_GAMMA - 1);
    const gain = nits / REFERENCE_WHITE_NITS;
    return map(r * gain, g * gain, b * gain);
  };
}
