import type { Bitmap } from '../../pixels/bitmap.ts';
import { ColourCensus } from '../../pixels/quantise/census.ts';
import { bandsOf, isOpaque, readBands, rowOf, rowsOf, type Picture } from '../../pixels/raster/picture.ts';
import { bandEncoder, rowPreparer } from './encode-rows.ts';
import { depthOf, type BmpOptions } from './options.ts';
import { checkBmpFits, encodeHeaders, planBmp, type BmpPlan, type Survey } from './plan.ts';
import { END_OF_BITMAP } from './rle-decode.ts';

const needsPalette = (options: BmpOptions): boolean => depthOf(options) <= 8;
const headerDependsOnAlpha = (options: BmpOptions): boolean => depthOf(options) === 32 && !options.header;

/** A whole file. With no options it is bottom-up, 24 bits, with the INFO header: the kind every reader opens. */
export function encodeBmp(bitmap: Bitmap, options: BmpOptions = {}): Uint8Array {
  checkBmpFits(bitmap, options);
  const census = needsPalette(options) ? count(new ColourCensus(), bitmap, options) : undefined;
  const plan = planBmp(bitmap, options, {
    census,
    hasAlpha: headerDependsOnAlpha(options) && !isOpaque(bitmap),
  });
  const encode = bandEncoder(plan);
  if (!plan.rle) {
    const file = startFile(plan, plan.stride * plan.height);
    encode(bitmap, file.subarray(-plan.stride * plan.height));
    return file;
  }
  const parts = [...bandsOf(bitmap, true)].map(([top, rows]) => encode(rowsOf(bitmap, top, rows)).slice());
  const pixelBytes = parts.reduce((sum, part) => sum + part.length, 0);
  const file = startFile(plan, pixelBytes);
  let at = file.length - pixelBytes;
  for (const part of parts) {
    file.set(part, at);
    at += part.length;
  }
  return endRuns(file);
}

/**
 * The same file as `encodeBmp`, a band at a time and strictly in order, so that it can go down a pipe. The
 * picture is read once more to choose a palette, and once more to learn the length of its runs.
 */
export async function* streamBmp(picture: Picture, options: BmpOptions = {}): AsyncGenerator<Uint8Array> {
  checkBmpFits(picture, options);
  const plan = planBmp(picture, options, await survey(picture, options));
  let pixelBytes = plan.rle ? 0 : plan.stride * plan.height;
  if (plan.rle) for await (const part of streamRows(picture, plan)) pixelBytes += part.length;
  yield encodeHeaders(plan, pixelBytes);
  yield* streamRows(picture, plan);
}

async function* streamRows(picture: Picture, plan: BmpPlan): AsyncGenerator<Uint8Array> {
  const encode = bandEncoder(plan);
  let rowsLeft = plan.height;
  for await (const band of readBands(picture, !plan.topDown)) {
    rowsLeft -= band.height;
    yield plan.rle && rowsLeft === 0 ? endRuns(encode(band)) : encode(band);
  }
}

async function survey(picture: Picture, options: BmpOptions): Promise<Survey> {
  if (needsPalette(options)) {
    const census = new ColourCensus();
    for await (const band of readBands(picture)) count(census, band, options);
    return { census };
  }
  if (headerDependsOnAlpha(options) && !picture.opaque) {
    for await (const band of readBands(picture)) if (!isOpaque(band)) return { hasAlpha: true };
  }
  return {};
}

function count(census: ColourCensus, band: Bitmap, { gray }: BmpOptions): ColourCensus {
  const prepare = rowPreparer(band.width, gray);
  for (let y = 0; y < band.height; y++) census.add(prepare(rowOf(band, y), band.layout));
  return census;
}

function startFile(plan: BmpPlan, pixelBytes: number): Uint8Array {
  const headers = encodeHeaders(plan, pixelBytes);
  const file = new Uint8Array(headers.length + pixelBytes);
  file.set(headers);
  return file;
}

/** The last row's end-of-line code becomes the end of the bitmap. */
function endRuns(bytes: Uint8Array): Uint8Array {
  bytes[bytes.length - 1] = END_OF_BITMAP;
  return bytes;
}
