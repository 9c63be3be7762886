// A TrueType font whose one glyph draws nothing. It stands for every sign of every script in text that is not seen, so
// no viewer has to find a font of its own.

/** In thousandths of the font's size. */
export const BLANK_GLYPH = { width: 500, ascent: 850, descent: -200 };

/** Big-endian 16-bit numbers, as TrueType has them. */
const words = (...values: number[]): Buffer => Buffer.from(Int16Array.from(values).buffer).swap16();

const zeros = (count: number): number[] => new Array<number>(count).fill(0);

function checksum(bytes: Buffer): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 4) sum = (sum + bytes.readUInt32BE(at)) >>> 0;
  return sum;
}

/** The tables that a font in a PDF needs, in the order of their names. */
function tables(): Record<string, Buffer> {
  const { width, ascent, descent } = BLANK_GLYPH;
  const bounds = [0, descent, width, ascent];
  // One contour of two points, from corner to corner. It has no area, but viewers that select by a glyph's bounds get those.
  const glyph = words(1, ...bounds, 1, 0, 0x0101, 0, width, descent, ascent - descent);
  return {
    glyf: glyph,
    head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1000, ...zeros(8), ...bounds, 0, 1, 2, 0, 0),
    hhea: words(1, 0, ascent, descent, 0, width, 0, 0, width, 1, ...zeros(7), 2),
    hmtx: words(width, 0, width, 0),
    // Glyph 0, which stands for a missing sign, is empty.
    loca: words(0, 0, glyph.length / 2),
    maxp: words(1, 0, 2, 2, 1, 0, 0, 1, ...zeros(8)),
  };
}

export function blankFontFile(): Buffer {
  const entries = Object.entries(tables());
  // The version, the number of tables, and three figures for a binary search among six.
  let file = Buffer.concat([words(1, 0, entries.length, 64, 2, 32)], 12 + 16 * entries.length);
  let headAt = 0;
  entries.forEach(([name, table], i) => {
    const padded = Buffer.concat([table], 4 * Math.ceil(table.length / 4));
    if (name === 'head') headAt = file.length;
    file.write(name, 12 + 16 * i);
    [checksum(padded), file.length, table.length].forEach((field, j) =>
      file.writeUInt32BE(field, 16 + 16 * i + 4 * j),
    );
    file = Buffer.concat([file, padded]);
  });
  file.writeUInt32BE((0xb1b0afba - checksum(file)) >>> 0, headAt + 8);
  return file;
}
