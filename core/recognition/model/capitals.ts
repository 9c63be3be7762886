// Most Cyrillic capitals, and some Latin ones, differ from their small letters only in size. The network sees too little
// of a line to be sure of that, so they are measured against letters that do tell.
import { median, type Grey } from '../image.ts';
import { from, held, kernel, scratch, withScratch } from '../kernel.ts';
import { SCREEN_SHEET } from '../sheet.ts';
import { asCyrillic, asLatin, CYRILLIC } from './alphabet.ts';
import type { Choice, Sighting } from './sightings.ts';

const ALIKE = { latin: /[COSUVWXZ]/, cyrillic: /[COXBHKMTГДЖЗИЛПЦЧШЩЪЫЬЭЮЯ]/ };
const SMALL = /[aemnr]/;
const TALL = /[AEDFGLNPRbdhk1-9БбФф]/;
/** The most that a small letter measures, against one of each of those. */
const HIGHEST = { small: 1.1, tall: 0.84 };
/** The least that a capital does. */
const LOWEST = { small: 1.15, tall: 0.9 };
const NEAREST = 3;
/** In columns. The top of a V or a W is at its sides. */
const WIDEST_HALF = 8;
/** Of the letter's own darkness. */
const INKED = 0.4;

export function withRightCapitals(sightings: readonly Sighting[], sheet: Grey): readonly Sighting[] {
  return withScratch(() => measured(sightings, { ...sheet, data: held(sheet.data) }));
}

function measured(sightings: readonly Sighting[], sheet: Grey): readonly Sighting[] {
  const signs = sightings.map(({ choices }) => choices[0]!.sign);
  const isRussian = signs.filter((sign) => CYRILLIC.includes(sign)).length > signs.length / 8;
  const alike = isRussian ? ALIKE.cyrillic : ALIKE.latin;
  const heightOf = (at: number, half = WIDEST_HALF): number => heightAt(sheet, sightings, at, half);
  const usual = (kind: RegExp, at: number): number =>
    median(
      signs
        .flatMap((sign, i) => (kind.test(sign) && sightings[i]!.choices[0]!.chance > 0.9 ? i : []))
        .sort((a, b) => Math.abs(a - at) - Math.abs(b - at))
        .slice(0, NEAREST)
        // Only their middles count, since a neighbour may hang over them.
        .map((i) => heightOf(i, kind === SMALL ? 2 : WIDEST_HALF)),
    );
  const isMostlySmall = isRussian && signs.filter((sign) => /\p{Ll}/u.test(sign)).length >= signs.length / 2;
  // A capital may hang over the second letter.
  const lowHeight = (): number =>
    median(signs.flatMap((sign, at) => (at > 1 && /\p{Ll}/u.test(sign) ? heightOf(at) : [])));
  const isSmallAlone = (height: number, tall: number): boolean => {
    const low = isMostlySmall ? lowHeight() : 0;
    // The stem of a ф rises above the capitals.
    if (tall) return height <= HIGHEST.tall * tall && !(low && height > LOWEST.small * low);
    return height <= HIGHEST.tall * heightOf(0) || height <= HIGHEST.small * low;
  };
  return sightings.map((sighting, at) => {
    if (!sighting.choices.some(({ sign, chance }) => chance > 0.05 && alike.test(sign))) return sighting;
    const [height, small, tall] = [heightOf(at), usual(SMALL, at), usual(TALL, at)];
    // With neither to go by, the first letter may be a capital, unless it is no taller than small ones.
    const isSmall = small
      ? height <= HIGHEST.small * small && !(tall && height > LOWEST.tall * tall)
      : isSmallAlone(height, tall);
    if (isSmall)
      return {
        ...sighting,
        choices: merged(sighting.choices, (sign) => (alike.test(sign) ? smallOf(sign) : sign)),
      };
    const capital = sighting.choices.find(({ sign, chance }) => chance > 0.05 && alike.test(sign))!.sign;
    const isCapital = small && tall && height > LOWEST.small * small && height > LOWEST.tall * tall;
    return isCapital
      ? {
          ...sighting,
          choices: merged(sighting.choices, (sign) => (sign === smallOf(capital) ? capital : sign)),
        }
      : sighting;
  });
}

const smallOf = (capital: string): string => asLatin(asCyrillic(capital).toLowerCase());

function merged(choices: readonly Choice[], settle: (sign: string) => string): Choice[] {
  const chances = new Map<string, number>();
  for (const { sign, chance } of choices)
    chances.set(settle(sign), (chances.get(settle(sign)) ?? 0) + chance);
  return [...chances].map(([sign, chance]) => ({ sign, chance })).sort((a, b) => b.chance - a.chance);
}

/** From the baseline to the top of the ink, in rows and parts of one. */
function heightAt({ width, data }: Grey, sightings: readonly Sighting[], at: number, half: number): number {
  const { middle } = sightings[at]!;
  const reach = (other?: Sighting): number =>
    Math.min(half, 0.5 * Math.abs((other?.middle ?? Infinity) - middle));
  const left = Math.max(0, Math.round(middle - reach(sightings[at - 1])));
  const to = Math.min(width, Math.round(middle + reach(sightings[at + 1])));
  const rows = scratch(Uint8Array, SCREEN_SHEET.baseline);
  kernel('darkestByRow', from(data, left), width, to - left, rows.length, rows);
  const full = Math.max(1, ...rows);
  const top = rows.findIndex((dark) => dark >= INKED * full);
  // A letter's top row is only partly covered, and so may be the one above.
  const cover = (row: number): number =>
    Math.min(1, (rows[row] ?? 0) / Math.max(1, rows[top]!, rows[top + 1] ?? 0));
  return rows.length - top - 1 + cover(top) + cover(top - 1);
}
