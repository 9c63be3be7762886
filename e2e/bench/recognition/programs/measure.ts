import { findSecrets, recogniseText } from '../../../../app/recognition/index.ts';
import { isCovered, isSpoiled } from '../score.ts';
import type { Shot } from './shoot.ts';

export interface Faults {
  readonly wordsWrong: readonly string[];
  readonly secretsBare: number;
  readonly innocentCovered: readonly string[];
}

export async function faultsIn({ picture, bare, words, secrets }: Shot): Promise<Faults> {
  const read = (await recogniseText(picture)).text.split(/\s+/);
  const boxes = (await findSecrets(picture)).map(({ box }) => box);
  const others = (await recogniseText(bare)).lines.flatMap((line) => line.words);
  return {
    wordsWrong: words.filter((word) => !takeOut(word, read)),
    secretsBare: secrets.filter((secret) => !isCovered([secret], boxes)).length,
    innocentCovered: others
      .filter(({ text, box }) => /\w\w/.test(text) && isSpoiled(box, boxes))
      .map(({ text }) => text),
  };
}

function takeOut(word: string, words: string[]): boolean {
  const at = words.indexOf(word);
  if (at >= 0) words.splice(at, 1);
  return at >= 0;
}
