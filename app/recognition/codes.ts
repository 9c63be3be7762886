import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ReadResult } from 'zxing-wasm/reader';
import { centre, contains, inflate, intersect, union, type Rect } from '../../core/pixels/geometry.ts';
import { inverted, toGrey, toPgm, type Picture } from '../../core/recognition/picture.ts';
import { resize, withMargin } from '../../core/recognition/resize.ts';
import type { ScannedCode } from '../../core/recognition/types.ts';

/** A snip may end right at the code, which then lacks the blank zone that readers look for. */
const MARGIN = 24;
/** Codes with modules of a pixel or two read better enlarged, up to this many pixels. */
const MOST_ENLARGED_PIXELS = 2 ** 25 + 2 ** 22;

export async function readCodes(
  picture: Picture,
  onProgress: (done: number) => void,
): Promise<ScannedCode[]> {
  const { prepareZXingModule, readBarcodes } = await import('zxing-wasm/reader');
  // Given the engine's bytes, the library has no cause to download them.
  const engine = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
  prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(engine).buffer } });

  const grey = toGrey(picture);
  const zooms = [1, 2, 3].filter(
    (zoom) => zoom === 1 || grey.data.length * zoom ** 4 <= 4 * MOST_ENLARGED_PIXELS,
  );
  const codes: ScannedCode[] = [];
  for (const zoom of zooms) {
    const sized = zoom === 1 ? grey : resize(grey, { width: grey.width * zoom, height: grey.height * zoom });
    // The library itself turns only square codes light for dark, and not bar codes.
    for (const view of [sized, inverted(sized)]) {
      const options = { tryHarder: true, tryInvert: false, textMode: 'Plain' } as const;
      for (const result of await readBarcodes(toPgm(withMargin(view, MARGIN)), options)) {
        const code = { format: result.format, text: result.text, box: boxOf(result, zoom, picture) };
        if (result.isValid && !codes.some((known) => isSame(known, code))) codes.push(code);
      }
    }
    onProgress(zoom / (zooms.length + 1));
  }
  return codes.sort(({ box: a }, { box: b }) => (intersect({ ...a, x: b.x }, b) ? a.x - b.x : a.y - b.y));
}

function isSame(a: ScannedCode, b: ScannedCode): boolean {
  return (
    contains(a.box, centre(b.box)) || (a.text === b.text && intersect(inflate(a.box, 2), b.box) !== null)
  );
}

function boxOf({ position }: ReadResult, zoom: number, { width, height }: Picture): Rect {
  const corners = [position.topLeft, position.topRight, position.bottomLeft, position.bottomRight];
  const place = (value: number): number => Math.floor((value - MARGIN) / zoom);
  const whole = { x: 0, y: 0, width, height };
  return (
    intersect(union(corners.map(({ x, y }) => ({ x: place(x), y: place(y), width: 1, height: 1 }))), whole) ??
    whole
  );
}
