// How much is read right and covered, on real programs and on generated pages.
// docs/recognition-internals.md has the method.
import { recogniseText } from '../../../app/recognition/index.ts';
import type { Figure } from '../figures.ts';
import { measurePages } from '../recognition/measure.ts';
import { generatePages } from '../recognition/pages.ts';
import { FURTHER_SCENES } from '../recognition/programs/further-scenes.ts';
import { HELD_OUT_SCENES } from '../recognition/programs/held-out-scenes.ts';
import { LANGUAGES, shootLanguages, wrongSigns } from '../recognition/programs/languages.ts';
import { faultsIn } from '../recognition/programs/measure.ts';
import { shootPrograms, withCopies, type Shot } from '../recognition/programs/shoot.ts';
import { renderPages } from '../recognition/render.ts';

export const packages = ['test', 'wine', 'reading'] as const;

/** For the planted secrets and the lines. */
const SEED = 2000;
const GENERATED_PAGES = 24;

export async function run(): Promise<Figure[]> {
  return [
    ...(await programs('pictures of real programs', shootPrograms(SEED), 98)),
    ...(await programs('further pictures and copies', copied(shootPrograms(SEED, FURTHER_SCENES)))),
    ...(await programs('held-out pictures and copies', copied(shootPrograms(SEED, HELD_OUT_SCENES)))),
    ...(await languages()),
    ...(await generated()),
  ];
}

function share(name: string, part: number, whole: number): Figure {
  return { name: `${name} (${part} of ${whole})`, value: (100 * part) / whole, unit: '%' };
}

async function* copied(shots: AsyncIterable<Shot>): AsyncGenerator<Shot> {
  for await (const shot of shots) yield* await withCopies(shot);
}

async function programs(name: string, shots: AsyncIterable<Shot>, wordsRight?: number): Promise<Figure[]> {
  const tally = { pictures: 0, words: 0, wrong: 0, secrets: 0, bare: 0, innocent: 0 };
  for await (const shot of shots) {
    const { wordsWrong, secretsBare, innocentCovered } = await faultsIn(shot);
    tally.pictures++;
    tally.words += shot.words.length;
    tally.wrong += wordsWrong.length;
    tally.secrets += shot.secrets.length;
    tally.bare += secretsBare;
    tally.innocent += innocentCovered.length;
  }
  const { pictures, words, wrong, secrets, bare, innocent } = tally;
  return [
    { ...share(`${pictures} ${name}: words right`, words - wrong, words), atLeast: wordsRight },
    { ...share('  secrets wholly covered', secrets - bare, secrets), atLeast: 98 },
    { ...share('  other words covered', innocent, words - secrets), atMost: 1 },
  ];
}

async function languages(): Promise<Figure[]> {
  const tallies = new Map(LANGUAGES.map((language) => [language, { signs: 0, wrong: 0 }]));
  for await (const { language, picture, lines } of shootLanguages(SEED)) {
    const tally = tallies.get(language)!;
    tally.signs += lines.join('').length;
    tally.wrong += wrongSigns(lines, (await recogniseText(picture)).text).reduce((sum, count) => sum + count);
  }
  return [...tallies].map(([language, { signs, wrong }]) => ({
    ...share(`Language ${language}: signs right`, signs - wrong, signs),
    atLeast: 99,
  }));
}

async function generated(): Promise<Figure[]> {
  const pages = await renderPages(generatePages('heldOut', GENERATED_PAGES));
  const { characters, wrong, secrets, covered, words, spoiled } = await measurePages(pages);
  return [
    { ...share(`${pages.length} generated pages: characters wrong`, wrong, characters), atMost: 2 },
    { ...share('  secrets wholly covered', covered, secrets), atLeast: 98 },
    { ...share('  other words covered', spoiled, words), atMost: 2 },
  ];
}
