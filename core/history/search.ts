import { isoDate } from '../settings/file-name.ts';
import { fileNameOf, type EntryFacts } from './entry.ts';

const DAY_IN_WORDS = new Intl.DateTimeFormat(undefined, { dateStyle: 'full' });
const CLOCK = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' });

/** Without case or accents, and with `800 × 600` spelled `800x600`. */
function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/(\d) ?[x×] ?(?=\d)/g, '$1x');
}

/** Everything that an entry can be found by. */
export function searchTextOf(entry: EntryFacts): string {
  const time = new Date(entry.takenAt);
  const when = [isoDate(time), DAY_IN_WORDS.format(time), CLOCK.format(time)];
  const names = [entry.windowTitle, fileNameOf(entry), entry.clip && 'recording video'];
  return folded(
    [...when, `${entry.width}x${entry.height}`, ...names, ...Object.values(entry.texts)].join('\n'),
  );
}

/** A test for search texts: every word of the query must be in them. */
export function matcherFor(query: string, now: Date): (searchText: string) => boolean {
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  const days = new Map([
    ['today', isoDate(now)],
    ['yesterday', isoDate(yesterday)],
  ]);
  const words = folded(query).split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.includes(word) || text.includes(days.get(word) ?? word));
}
