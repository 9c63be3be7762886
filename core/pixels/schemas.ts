import * as v from 'valibot';
import type { Bitmap, PlacedBitmap } from './bitmap.ts';
import type { Point, Rect } from './geometry.ts';

/** Far beyond any desktop or scrolled page, and small enough for exact arithmetic. */
export const MAX_COORDINATE = 1_000_000;

const coordinate = v.pipe(v.number(), v.minValue(-MAX_COORDINATE), v.maxValue(MAX_COORDINATE));
const wholeCoordinate = v.pipe(coordinate, v.integer());
const length = v.pipe(wholeCoordinate, v.minValue(1));

export const pointSchema: v.GenericSchema<Point> = v.object({ x: coordinate, y: coordinate });

export const rectSchema: v.GenericSchema<Rect> = v.object({
  x: wholeCoordinate,
  y: wholeCoordinate,
  width: length,
  height: length,
});

export const colourSchema = v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i, 'Expected a colour like #ff3b30'));

export const bitmapSchema: v.GenericSchema<Bitmap> = v.pipe(
  v.object({
    width: length,
    height: length,
    layout: v.picklist(['rgba', 'bgrx']),
    data: v.instance(Uint8Array),
  }),
  v.check(
    ({ width, height, data }) => data.length === width * height * 4 && data.byteOffset % 4 === 0,
    'The pixels do not match the size of the bitmap',
  ),
);

export const placedBitmapSchema: v.GenericSchema<PlacedBitmap> = v.object({
  origin: v.object({ x: wholeCoordinate, y: wholeCoordinate }),
  bitmap: bitmapSchema,
});
