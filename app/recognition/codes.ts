import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ReaderOptions, ReadResult } from 'zxing-wasm/reader';
import {
  centre,
  contains,
  inflate,
  intersect,
  union,
  type Rect,
  type Size,
} from '../../core/pixels/geometry.ts';
import { inverted, stretched, toGrey, toPgm, type OpaqueImage } from '../../core/recognition/image.ts';
import { resize, withMargin } from '../../core/recognition/resize.ts';
import type { ScannedCode } from '../../core/recognition/types.ts';

interface Sighting extends ScannedCode {
  readonly isLinear: boolean;
  /** Which look at the picture found it. 0 is the picture as it is. */
  readonly look: number;
}

/** A snip may end right at the code, which then lacks the blank zone that readers look for. */
const MARGIN = 24;
/** Codes with modules of a pixel or two read better enlarged, up to this many pixels. */
const MOST_ENLARGED_PIXELS = 2 ** 25 + 2 ** 22;
const OPTIONS: ReaderOptions = { textMode: 'Plain', eanAddOnSymbol: 'Read' };
/** These correct errors, so what they give is right. */
const MATRIX = /QR|DataMatrix|Aztec|PDF417|Maxi/;
/** A part of one of these can pass for a whole. */
const UNCHECKED = /^(?:ITF|Codabar|UPCE|EAN8|DXFilmEdge)$/;

type Read = typeof import('zxing-wasm/reader').readBarcodes;

let reader: Promise<Read> | undefined;

const openReader = (): Promise<Read> => (reader ??= loadReader());

async function loadReader(): Promise<Read> {
  const { prepareZXingModule, readBarcodes } = await import('zxing-wasm/reader');
  // Given the engine's bytes, the library has no cause to download them.
  const engine = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
  prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(engine).buffer } });
  return readBarcodes;
}

export const isLinear = ({ format }: Pick<ScannedCode, 'format'>): boolean => !MATRIX.test(format);

/** The codes that are plain to see. Bar codes that are light on dark take a look of their own, `inBothShades`. */
export async function glanceAtCodes(image: OpaqueImage, inBothShades = false): Promise<ScannedCode[]> {
  const read = await openReader();
  const grey = stretched(toGrey(image));
  const results: ReadResult[] = [];
  for (const view of inBothShades ? [grey, inverted(grey)] : [grey])
    results.push(...(await read(toPgm(withMargin(view, MARGIN)), { ...OPTIONS, tryInvert: !inBothShades })));
  return results
    .filter(({ isValid }) => isValid)
    .map((result) => ({ format: result.format, text: result.text, box: boxOf(result, image, MARGIN) }));
}

/** Takes up to seven looks, so it is for small pictures. */
export async function readCodes(image: OpaqueImage): Promise<ScannedCode[]> {
  const read = await openReader();
  const sightings: Sighting[] = [];
  let look = 0;
  const note = (results: readonly ReadResult[], margin = 0, zoom = 1): void => {
    for (const result of results.filter(({ isValid }) => isValid)) {
      const { format, text } = result;
      sightings.push({
        format,
        text,
        box: boxOf(result, image, margin, zoom),
        isLinear: isLinear(result),
        look,
      });
    }
    look++;
  };

  const { width, height, pixels } = image;
  const data = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  note(await read({ data, width, height } as Parameters<typeof read>[0], OPTIONS));
  const grey = stretched(toGrey(image));
  const zooms = [1, 2, 3].filter(
    (zoom) => zoom === 1 || grey.data.length * zoom ** 4 <= 4 * MOST_ENLARGED_PIXELS,
  );
  for (const zoom of zooms) {
    const sized = zoom === 1 ? grey : resize(grey, { width: width * zoom, height: height * zoom });
    // The library itself turns only square codes light for dark, and not bar codes.
    for (const view of [sized, inverted(sized)])
      note(await read(toPgm(withMargin(view, MARGIN)), { ...OPTIONS, tryInvert: false }), MARGIN, zoom);
  }
  return distinct(sightings.filter((sighting) => isTrusted(sighting, sightings, zooms.length, image))).map(
    ({ format, text, box }) => ({ format, text, box }),
  );
}

/** A bar code that only our own margins and enlargements bring out must read the same each time. */
function isTrusted(
  one: Sighting,
  all: readonly Sighting[],
  zooms: number,
  { width, height }: OpaqueImage,
): boolean {
  if (one.look === 0 || !one.isLinear) return true;
  const { box } = one;
  const along =
    box.width >= box.height
      ? box.x <= 1 || box.x + box.width >= width - 1
      : box.y <= 1 || box.y + box.height >= height - 1;
  if (along && /^(?:ITF|UPCE)$/.test(one.format) && one.text.length !== 14) return false;
  const here = all.filter((other) => other.isLinear && intersect(inflate(other.box, 2), box));
  const agreeing = new Set(here.filter((other) => isSameText(other, one)).map(({ look }) => look));
  const needed = UNCHECKED.test(one.format) ? 3 : 2;
  return here.every((other) => isSameText(other, one)) && agreeing.size >= Math.min(needed, zooms);
}

/** An EAN is the same code with its add-on as without. */
function isSameText(a: Sighting, b: Sighting): boolean {
  const [short, long] = a.text.length <= b.text.length ? [a.text, b.text] : [b.text, a.text];
  return (
    short === long ||
    (/^(?:EAN|UPC|ISBN)/.test(a.format) &&
      long.startsWith(short) &&
      /^\W?(?:\d\d|\d{5})$/.test(long.slice(short.length)))
  );
}

/** Each look meets a tall bar code in other rows. */
function distinct(sightings: readonly Sighting[]): Sighting[] {
  const codes: Sighting[] = [];
  for (const one of sightings) {
    const at = codes.findIndex((known) => {
      if (!isSameText(known, one)) return one.look > known.look && contains(known.box, centre(one.box));
      const length = Math.max(known.box.width, known.box.height);
      const isApart = known.look === one.look && known.text === one.text;
      const reach = one.isLinear ? Math.round(length / (isApart ? 12 : 2)) : 0;
      return intersect(inflate(known.box, reach), one.box) !== null;
    });
    if (at < 0) codes.push(one);
    else if (isSameText(codes[at]!, one) && one.text.length > codes[at]!.text.length)
      codes[at] = { ...one, look: codes[at]!.look };
  }
  return codes;
}

function boxOf({ position }: ReadResult, { width, height }: Size, margin: number, zoom = 1): Rect {
  const corners = [position.topLeft, position.topRight, position.bottomLeft, position.bottomRight];
  const place = (value: number): number => Math.floor((value - margin) / zoom);
  const whole = { x: 0, y: 0, width, height };
  return (
    intersect(union(corners.map(({ x, y }) => ({ x: place(x), y: place(y), width: 1, height: 1 }))), whole) ??
    whole
  );
}
