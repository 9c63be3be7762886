import { currentLanguage, t } from '../language/translate.ts';
import { isoDate } from '../settings/file-name.ts';
import { fileNameOf, type EntryFacts } from './entry.ts';

const CLOCK = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' });

/** By locale. Making one takes far longer than using it. */
const dayFormats = new Map<string, Intl.DateTimeFormat>();

function dayInWords(time: Date): string {
  const { locale } = currentLanguage();
  if (!dayFormats.has(locale)) dayFormats.set(locale, new Intl.DateTimeFormat(locale, { dateStyle: 'full' }));
  return dayFormats.get(locale)!.format(time);
}

/** Without case, accents or curly apostrophes, and with `800 × 600` spelled `800x600`. */
function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/(\d) ?[x×] ?(?=\d)/g, '$1x');
}

/** Everything that an entry can be found by, in the language of the moment. */
export function searchTextOf(entry: EntryFacts): string {
  const time = new Date(entry.takenAt);
  const when = [isoDate(time), dayInWords(time), CLOCK.format(time)];
  const names = [
    entry.name,
    entry.windowTitle,
    fileNameOf(entry),
    entry.clip && t('search.recordingWords'),
    entry.guide && t('search.guideWords'),
    entry.starred ? t('history.starred') : '',
  ];
  return folded(
    [...when, `${entry.width}x${entry.height}`, ...names, ...Object.values(entry.texts)].join('\n'),
  );
}

/** A test for search texts: every word of the query must be in them. */
export function matcherFor(query: string, now: Date): (searchText: string) => boolean {
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  const relative = new Intl.RelativeTimeFormat(currentLanguage().locale, { numeric: 'auto' });
  const days = new Map([
    [folded(relative.format(0, 'day')), isoDate(now)],
    [folded(relative.format(-1, 'day')), isoDate(yesterday)],
  ]);
  const words = folded(query).split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.includes(word) || text.includes(days.get(word) ?? word));
}
