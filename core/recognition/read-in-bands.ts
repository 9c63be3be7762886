import type { Bitmap } from '../pixels/bitmap.ts';
import { translate } from '../pixels/geometry.ts';
import { rowsOf } from '../pixels/raster/picture.ts';
import { bandsOf, isOwn } from './bands.ts';
import type { Phrase, Row } from './types.ts';
import { movedWord } from './words.ts';

const loweredPhrase = (phrase: Phrase, by: number): Phrase => ({
  ...phrase,
  box: translate(phrase.box, 0, by),
  baseline: phrase.baseline + by,
  words: phrase.words.map((word) => movedWord(word, 0, by)),
});

/** The text of a picture of any height. One with more than `maxPixels` goes to `read` a band at a time. */
export async function readInBands(
  picture: Bitmap,
  maxPixels: number,
  read: (band: Bitmap, top: number) => Promise<Row[]>,
): Promise<Row[]> {
  const bands: Row[][] = [];
  for (const band of bandsOf(picture.height, Math.floor(maxPixels / picture.width))) {
    const rows = await read(rowsOf(picture, band.top, band.end - band.top), band.top);
    const lowered = rows.map((row) => row.map((phrase) => loweredPhrase(phrase, band.top)));
    bands.push(
      lowered.map((row) => row.filter(({ box }) => isOwn(band, box))).filter((row) => row.length > 0),
    );
  }
  return bands.flat();
}
