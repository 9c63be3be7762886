// A word is in one script, though many Latin and Cyrillic letters look alike, or nearly.
import type { BuiltInLanguage } from '../languages.ts';
import { FOREIGN } from '../placeholders.ts';
import { SCREEN_SHEET } from '../sheet.ts';
import { isWide } from '../wide.ts';
import { asCyrillic, CYRILLIC, WIDE } from './alphabet.ts';
import type { Choice, Sighting } from './sightings.ts';

/** A word, or a part of one, as each script has it. */
interface Spellings {
  readonly latin: Choice[];
  readonly cyrillic: Choice[];
  /** The logarithm of how much likelier the Cyrillic one is. */
  readonly lead: number;
}

/** The chance that is left to a sign which the network did not think of. */
const UNSEEN = 1e-4;
/**
 * The lead that Cyrillic needs in a line that has it elsewhere, in one with no other word, and in a Latin one. There
 * it is more than any one letter gives, since a wrong letter spoils a key.
 */
const NEEDED = { cyrillic: 0, alone: 1.5, latin: 9.5 };
/** As in "IP-адрес", these can stand between the scripts. */
const JOINT = /[-/\\()[\]<>«»„"',:;=@.]/;
const ACCENTS: Partial<Record<BuiltInLanguage, RegExp>> = {
  deu: /[äöüß]/i,
  fra: /[àâæçéèêëîïôœùûüÿ]/i,
  spa: /[áéíñóúüºª]/i,
  por: /[àáâãçéêíóôõúºª]/i,
  rus: /ë/i,
};
/** Names keep their accents in any language, so such a letter is only less likely. */
const UNCHOSEN_ACCENT = 0.2;

/** Which letters are capitals in a usual word. */
const CASES = [(): boolean => false, (at: number): boolean => at === 0, (): boolean => true];
/** How likely a word with any others is. Code and keys have them, and most Cyrillic capitals differ only in size. */
const ODD_CASE = { latin: 0.1, cyrillic: 1e-4 };

const isCyrillic = (sign: string): boolean => CYRILLIC.includes(sign);
const isLatin = (sign: string): boolean => /\p{Script=Latin}/u.test(sign) && asCyrillic(sign) === sign;

/** A choice for each sighting of each word. Letters that both scripts have stay Latin unless their word is Cyrillic. */
export function inScripts(
  words: readonly (readonly Sighting[])[],
  languages: readonly BuiltInLanguage[],
): Choice[][] {
  const spelled = words.map((word) => partsOf(word).map((part) => spell(part, languages)));
  const leads = spelled.flat().map(({ lead }) => lead);
  const hasLatin = spelled
    .flat()
    .some(({ latin }) => latin.some(({ sign, chance }) => chance > 0.9 && isLatin(sign)));
  const needed = leads.some((lead) => lead > NEEDED.latin)
    ? NEEDED.cyrillic
    : hasLatin
      ? NEEDED.latin
      : NEEDED.alone;
  const inCyrillic = ({ sign, chance }: Choice): Choice => ({
    sign: languages.includes('rus') ? asCyrillic(sign) : FOREIGN,
    chance,
  });
  return spelled.map((parts) =>
    parts.flatMap((part) =>
      part.lead > needed || isPlainlyCyrillic(part) ? part.cyrillic.map(inCyrillic) : part.latin,
    ),
  );
}

/** Small letters, each read surely, of which one could be no Latin sign at all. */
const isPlainlyCyrillic = ({ latin, cyrillic }: Spellings): boolean =>
  cyrillic.length >= 3 &&
  latin.some(({ sign }) => isCyrillic(sign)) &&
  cyrillic.every(({ sign, chance }) => chance > 0.9 && /\p{Ll}/u.test(sign));

function partsOf(word: readonly Sighting[]): Sighting[][] {
  const parts: Sighting[][] = [[]];
  for (const sighting of word) {
    if (JOINT.test(sighting.choices[0]!.sign) || isWide(sighting.choices[0]!.sign))
      parts.push([sighting], []);
    else parts.at(-1)!.push(sighting);
  }
  return parts;
}

function spell(part: readonly Sighting[], languages: readonly BuiltInLanguage[]): Spellings {
  const weightOf = ({ sign, chance }: Choice): number =>
    !/[ªºÀ-œ]/.test(sign) || languages.some((language) => ACCENTS[language]?.test(sign))
      ? chance
      : UNCHOSEN_ACCENT * chance;
  // A word of another script takes more room than a letter.
  const isLetter = (at: number): boolean => {
    const next = part[at + 1];
    return (
      !!next &&
      /\p{L}/u.test(next.choices[0]!.sign) &&
      next.middle - part[at]!.middle < 1.2 * SCREEN_SHEET.letterHeight
    );
  };
  const bestOf = (fits: (sign: string, at: number) => boolean): Choice[] =>
    part.map(({ choices }, at) =>
      choices
        .filter(
          ({ sign }) =>
            fits(sign, at) && sign !== ' ' && sign !== WIDE && (sign !== FOREIGN || !isLetter(at)),
        )
        .reduce((best, each) => (weightOf(each) > weightOf(best) ? each : best), {
          ...choices[0]!,
          chance: UNSEEN,
        }),
    );
  const without = (isOther: (sign: string) => boolean, oddCase: number): Choice[] => {
    const free = bestOf((sign) => !isOther(sign));
    const text = free.map(({ sign }) => sign).join('');
    if (!/^\p{L}{2,}[!?]?$/u.test(text) || !/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(text)) return free;
    const cased = CASES.map((isCapital) =>
      bestOf(
        (sign, at) =>
          !isOther(sign) &&
          !/\d/.test(sign) &&
          sign === (isCapital(at) ? sign.toUpperCase() : sign.toLowerCase()),
      ),
    ).reduce((best, each) => (logRatio(each, best) > 0 ? each : best));
    return logRatio(cased, free) > Math.log(oddCase) ? cased : free;
  };
  const latin = without(isCyrillic, ODD_CASE.latin);
  if (!part.some(({ choices }) => choices.some(({ sign }) => isCyrillic(sign))))
    return { latin, cyrillic: latin, lead: 0 };
  const cyrillic = without(isLatin, ODD_CASE.cyrillic);
  return { latin, cyrillic, lead: logRatio(cyrillic, latin) };
}

const logRatio = (a: readonly Choice[], b: readonly Choice[]): number =>
  a.reduce((sum, { chance }, i) => sum + Math.log(chance / b[i]!.chance), 0);
