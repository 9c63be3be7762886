// Japanese and Chinese have no spaces between words, but their type can be set loosely.
import { median } from '../image.ts';
import { WIDE, WIDE_PUNCTUATION } from './alphabet.ts';
import type { Sighting } from './sightings.ts';

/** In the usual step from one character to the next. A real space adds a fifth at least. */
const WIDEST_STEP = 1.2;

export function withoutStraySpaces(all: readonly Sighting[]): readonly Sighting[] {
  // An underscore leaves the line as blank as a space does.
  const sightings = all.filter(({ choices: [best] }, at) => {
    const isBeside = [all[at - 1], all[at + 1]].some((other) => other?.choices[0]!.sign === '_');
    return !(best!.sign === ' ' && best!.chance < 0.8 && isBeside);
  });
  const signAt = (at: number): string => sightings[at]?.choices[0]!.sign ?? '';
  const steps = sightings.flatMap(({ middle }, at) =>
    signAt(at) === WIDE && signAt(at + 1) === WIDE ? sightings[at + 1]!.middle - middle : [],
  );
  if (steps.length === 0) return sightings;
  const usual = median(steps);
  return sightings.filter((_, at) => {
    if (signAt(at) !== ' ' || at === 0 || at === sightings.length - 1) return true;
    const sides = [signAt(at - 1), signAt(at + 1)];
    const step = sightings[at + 1]!.middle - sightings[at - 1]!.middle;
    if (!sides.every((sign) => sign === WIDE || WIDE_PUNCTUATION.includes(sign))) return true;
    // Punctuation brings its own room, of up to a character.
    return step > (WIDEST_STEP + sides.filter((sign) => sign !== WIDE).length / 2) * usual;
  });
}
