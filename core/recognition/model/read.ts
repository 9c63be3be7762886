// Reads a sheet with the built-in model.
import type { Grey } from '../image.ts';
import type { BuiltInLanguage } from '../languages.ts';
import { FOREIGN, ICON } from '../placeholders.ts';
import type { RawWord, Sign } from '../reader.ts';
import { SCREEN_SHEET } from '../sheet.ts';
import { isWide } from '../wide.ts';
import { WIDE, WIDE_PUNCTUATION } from './alphabet.ts';
import { withRightCapitals } from './capitals.ts';
import { chancesIn, type Network } from './network.ts';
import { inScripts } from './scripts.ts';
import { sightingsIn, type Choice, type Sighting } from './sightings.ts';
import { withoutStraySpaces } from './spaces.ts';
import type { Usage } from './usage.ts';

export interface Model {
  readonly network: Network;
  readonly usage: () => Usage;
  readonly languages: readonly BuiltInLanguage[];
}

const MOST_CANDIDATES = 6;
const SMALL_KANA = 0.1;
/** In columns, from one sign of a word to the next. */
const WIDEST_STEP = 2.6 * SCREEN_SHEET.letterHeight;
const NARROW = /[ilIj|!.,:;'`()[\]]/;

export function readSheet(sheet: Grey, model: Model): RawWord[] {
  const { network, languages } = model;
  const seen = sightingsIn(network.readLine(sheet), network.signs);
  const sightings = withRightCapitals(withoutStraySpaces(seen), sheet);
  const words: Sighting[][] = [[]];
  for (const sighting of withCharacters(sightings, model)) {
    const { sign, chance } = sighting.choices[0]!;
    // The network may see nothing at all in a black box.
    if (sighting.middle - (words.at(-1)!.at(-1)?.middle ?? Infinity) > WIDEST_STEP) words.push([]);
    const word = words.at(-1)!;
    if (sign !== ' ') word.push(sighting);
    else {
      // It may be an underscore, or no gap at all.
      const last = word.pop();
      if (last) word.push({ ...last, doubt: Math.max(last.doubt ?? 0, sighting.doubt ?? 0, 1 - chance) });
      words.push([]);
    }
  }
  return inScripts(words, languages).flatMap((choices, i) =>
    choices.length > 0 ? toWord(words[i]!, choices) : [],
  );
}

/** Says which character each wide sign is. */
function withCharacters(
  sightings: readonly Sighting[],
  { network, usage, languages }: Model,
): readonly Sighting[] {
  const wide = sightings.filter(({ choices }) => choices[0]!.sign === WIDE);
  if (wide.length === 0) return sightings;
  const chosen = languages.filter((language) => language === 'jpn' || language === 'chi_sim');
  const { values, stride } = network.readWide(wide.map(({ middle }) => middle));
  const follows = new Set(sightings.filter((_, i) => sightings[i - 1]?.choices[0]!.sign === WIDE));
  const slots = wide.map((sighting, i) => ({
    candidates: [
      ...withSmallKana(chancesIn(values, i * stride, network.characters.length), network.characters),
    ]
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_CANDIDATES),
    follows: follows.has(sighting),
  }));
  const picks = chosen.length > 0 ? usage().choose(slots, chosen) : [];
  const read = new Map(
    wide.map((sighting, i): [Sighting, Choice] => {
      const { chance } = sighting.choices[0]!;
      const pick = picks[i];
      return [
        sighting,
        pick ? { sign: network.characters[pick[0]]!, chance: chance * pick[1] } : { sign: FOREIGN, chance },
      ];
    }),
  );
  return sightings.map((sighting) =>
    read.has(sighting) ? { ...sighting, choices: [read.get(sighting)!] } : sighting,
  );
}

/** Narrow fonts make little of the difference in size, so the usage gets a say even where the network is sure. */
function withSmallKana(chances: Map<number, number>, characters: string): Map<number, number> {
  for (const [code, chance] of [...chances]) {
    // Each small kana comes just before its large form.
    if (/[アイエオヤユヨ]/.test(characters[code]!))
      chances.set(code - 1, Math.max(chances.get(code - 1) ?? 0, SMALL_KANA * chance));
  }
  return chances;
}

/** In heights of a tall letter. */
function usualWidth(sign: string): number {
  if (isWide(sign) && !WIDE_PUNCTUATION.includes(sign)) return 1.1;
  return NARROW.test(sign) ? 0.4 : sign === ICON || sign === FOREIGN ? 0.85 : 0.75;
}

function toWord(sightings: readonly Sighting[], choices: readonly Choice[]): RawWord {
  const signs = choices.map(({ sign, chance }, i): Sign => {
    const [{ middle }, before] = [sightings[i]!, sightings[i - 1]];
    const width = usualWidth(sign);
    const half = before
      ? Math.min(
          width * SCREEN_SHEET.letterHeight,
          ((middle - before.middle) * width) / (width + usualWidth(choices[i - 1]!.sign)),
        )
      : (width * SCREEN_SHEET.letterHeight) / 2;
    return { text: sign, left: middle - half, middle, confidence: 100 * chance };
  });
  const chances = choices.map(({ chance }, i) => chance * (1 - (sightings[i]!.doubt ?? 0)));
  const mean = chances.reduce((sum, chance) => sum + chance) / chances.length;
  // In Japanese or Chinese it may be a whole sentence, which one rare character must not cost.
  const floor = signs.filter(({ text }) => isWide(text)).length >= 4 ? 0.15 * mean ** 2 : 0;
  return { confidence: 100 * Math.sqrt(mean * Math.max(floor, Math.min(...chances))), signs };
}
