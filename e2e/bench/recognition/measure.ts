import { decodeImage } from '../../../app/files/decode.ts';
import { findSecrets, recogniseText } from '../../../app/recognition/index.ts';
import type { RenderedPage } from './render.ts';
import { editDistance, isCovered, isSpoiled, squeeze } from './score.ts';

export interface Tally {
  characters: number;
  wrong: number;
  secrets: number;
  covered: number;
  words: number;
  spoiled: number;
}

export async function measurePages(pages: readonly RenderedPage[]): Promise<Tally> {
  const tally = { characters: 0, wrong: 0, secrets: 0, covered: 0, words: 0, spoiled: 0 };
  for (const { png, text, secrets, words } of pages) {
    const bitmap = await decodeImage(png);
    const read = await recogniseText(bitmap);
    const boxes = (await findSecrets(bitmap)).map(({ box }) => box);
    tally.characters += squeeze(text).length;
    tally.wrong += editDistance(squeeze(read.text), squeeze(text));
    tally.secrets += secrets.length;
    tally.covered += secrets.filter(({ characters }) => isCovered(characters, boxes)).length;
    tally.words += words.length;
    tally.spoiled += words.filter(({ box }) => isSpoiled(box, boxes)).length;
  }
  return tally;
}
