// Loading `Intl` costs time and memory at the start, so tags are read without it, and English never needs it.
import { parseLanguageTag } from '../settings/language-tag.ts';

/** As in `en-US-POSIX` or `de-DE-u-co-phonebk`. */
const VARIANTS = /-([a-z\d]{5,}|[a-z]-).*/i;

/** Nothing for what is no tag, such as `C` or `POSIX`. */
const tagIn = (name: string): string | never[] => parseLanguageTag(name.replace(VARIANTS, '')) ?? [];

const languageOf = (tag: string): string => tag.split('-')[0]!;

const scriptOf = (tag: string): string | undefined => new Intl.Locale(tag).maximize().script;

function readAlike(a: string, b: string): boolean {
  if (languageOf(a) !== languageOf(b)) return false;
  return a === b || languageOf(a) === 'en' || scriptOf(a) === scriptOf(b);
}

/** Linux follows `zh-TW` with a bare `zh`, which the user did not ask for, and which would stand for the other script. */
function preferencesIn(names: readonly string[]): string[] {
  const tags = names.flatMap(tagIn);
  return tags.filter((tag, index) => !tags.slice(0, index).some((earlier) => languageOf(earlier) === tag));
}

/**
 * The first of the `wanted` that we have: by its exact tag, or else in the same language and script.
 * `available` is not asked when English comes first.
 */
export function chooseLanguage(
  wanted: readonly string[],
  available: () => readonly string[],
): string | undefined {
  for (const preferred of preferencesIn(wanted)) {
    if (languageOf(preferred) === 'en') return 'en';
    const tags = available();
    const found = tags.includes(preferred) ? preferred : tags.find((tag) => readAlike(tag, preferred));
    if (found) return found;
  }
  return undefined;
}

/** For dates and numbers: the first of the system's locales that is a variety of `tag`, or else `tag` itself. */
export const chooseLocale = (tag: string, system: readonly string[]): string =>
  preferencesIn(system).find((locale) => readAlike(locale, tag)) ?? tag;
