import { viewOf } from '../../../core/pixels/raster/bytes.ts';
import type { ToRgb } from '../../../core/pixels/raster/extras.ts';
import { colourTable, unpackSamples } from '../../../core/pixels/raster/samples.ts';
import type { TiffHeader } from './header.ts';

/** Gives the level, 0 to 255, of the sample at an index in a stored row. An index into a palette stays as it is. */
function levelReader({ bits, isFloat, directory }: TiffHeader, row: Uint8Array): (index: number) => number {
  const [view, little] = [viewOf(row), directory.littleEndian];
  if (isFloat) {
    return (index) => {
      const share = bits === 32 ? view.getFloat32(index * 4, little) : view.getFloat64(index * 8, little);
      return Math.max(0, Math.min(255, Math.round(share * 255)));
    };
  }
  if (bits === 8) return (index) => row[index]!;
  if (bits === 16) return (index) => Math.round(view.getUint16(index * 2, little) / 257);
  if (bits === 32) return (index) => Math.round(view.getUint32(index * 4, little) / 0x01010101);
  const max = 2 ** bits - 1;
  return (index) => {
    const [at, skip] = [(index * bits) >>> 3, (index * bits) & 7];
    const packed = (row[at]! << 16) | ((row[at + 1] ?? 0) << 8) | (row[at + 2] ?? 0);
    return Math.round((((packed >>> (24 - skip - bits)) & max) * 255) / max);
  };
}

/** One sample of each pixel, into every `step`th byte of `to`. */
function copySample(
  header: TiffHeader,
  planes: Uint8Array[],
  sample: number,
  to: Uint8Array,
  step: number,
): void {
  const [row, first, gap] =
    planes.length > 1 ? [planes[sample]!, 0, 1] : [planes[0]!, sample, header.samples];
  const level = levelReader(header, row);
  for (let at = 0, index = first; at < to.length; at += step, index += gap) to[at] = level(index);
}

/** Turns a stored row, given for each plane, into RGBA words. */
export function rowUnpacker(
  header: TiffHeader,
  inks: ToRgb,
): (planes: Uint8Array[], row: Uint32Array) => void {
  const { colours, samples, bits, palette, model, opaque, premultiplied } = header;
  const isPlain = bits === 8 && header.planes === 1 && samples === colours;
  // A palette is looked up by the level that its index is read as.
  const shift = 8 - Math.min(8, bits);
  const entries = palette && colourTable(palette);
  const table = entries?.map((_, level) => entries[level >> shift]!);

  return (planes, row) => {
    let levels = planes[0]!.subarray(0, row.length * colours);
    if (!isPlain) {
      levels = new Uint8Array(row.length * colours);
      for (let sample = 0; sample < colours; sample++)
        copySample(header, planes, sample, levels.subarray(sample), colours);
    }
    if (table) for (let x = 0; x < row.length; x++) row[x] = table[levels[x]!]!;
    else if (model === 'cmyk') unpackSamples(3)(inks(levels), row);
    else unpackSamples(colours)(model === 'inverse grey' ? levels.map((level) => 255 - level) : levels, row);
    if (opaque) return;

    const bytes = new Uint8ClampedArray(row.buffer, row.byteOffset, row.byteLength);
    copySample(
      header,
      planes,
      colours,
      new Uint8Array(row.buffer, row.byteOffset + 3, row.byteLength - 3),
      4,
    );
    for (let at = 0; premultiplied && model !== 'cmyk' && at < bytes.length; at++) {
      if (at % 4 !== 3) bytes[at] = (bytes[at]! * 255) / (bytes[at | 3] || 255);
    }
  };
}

/** CMYK with no profile. */
export const plainInks: ToRgb = (inks) => {
  const colours = new Uint8Array((inks.length / 4) * 3);
  for (let from = 0, to = 0; from < inks.length; from += 4) {
    for (let ink = 0; ink < 3; ink++)
      colours[to++] = ((255 - inks[from + ink]!) * (255 - inks[from + 3]!)) / 255 + 0.5;
  }
  return colours;
};
