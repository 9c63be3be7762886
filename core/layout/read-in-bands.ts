import type { Bitmap } from '../pixels/bitmap.ts';
import { translate } from '../pixels/geometry.ts';
import { rowsOf } from '../pixels/raster/picture.ts';
import type { Phrase, Row } from '../recognition/types.ts';
import { movedWord } from '../recognition/words.ts';
import { pageBreaker } from './page-breaks.ts';

const loweredPhrase = (phrase: Phrase, by: number): Phrase => ({
  ...phrase,
  box: translate(phrase.box, 0, by),
  baseline: phrase.baseline + by,
  words: phrase.words.map((word) => movedWord(word, 0, by)),
});

/** The text of a picture of any height. One with more than `maxPixels` is read in bands that end between lines. */
export async function readInBands(
  picture: Bitmap,
  maxPixels: number,
  read: (band: Bitmap, top: number) => Promise<Row[]>,
): Promise<Row[]> {
  const tops = pageBreaker(picture)(Math.max(1, Math.floor(maxPixels / picture.width)));
  const bands: Row[][] = [];
  for (const [i, top] of tops.entries()) {
    const rows = await read(rowsOf(picture, top, (tops[i + 1] ?? picture.height) - top), top);
    bands.push(rows.map((row) => row.map((phrase) => loweredPhrase(phrase, top))));
  }
  return bands.flat();
}
