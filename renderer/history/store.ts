import { create } from 'zustand';
import { reasonOf } from '../../core/errors.ts';
import type { Message } from '../../core/language/message.ts';
import { currentLanguage, languageChanges } from '../../core/language/translate.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import type { HistoryEntry } from '../../core/history/entry.ts';
import { matcherFor, searchTextOf } from '../../core/history/search.ts';
import type { HistoryLimits, HistoryUpdate } from '../../core/ipc/history.ts';
import type { Anchor } from '../shared/Popover.tsx';
import { whenTaken } from './when-taken.ts';

interface HistoryState {
  /** Newest first. */
  readonly entries: readonly HistoryEntry[];
  readonly damaged: readonly string[];
  readonly complete: boolean;
  readonly limits: HistoryLimits | null;
  readonly query: string;
  /** The entries that match the query. */
  readonly shown: readonly HistoryEntry[];
  /** An index into `shown`. */
  readonly selected: number;
  /** The ids that are ticked to be used together, in the order that they were ticked. */
  readonly ticked: readonly string[];
  /** The ids that the user is being asked about deleting. */
  readonly doomed: readonly string[] | null;
  /** The entry that the user is giving a name. */
  readonly naming: HistoryEntry | null;
  /** Where the menu is open. */
  readonly menuAt: Anchor | null;
  readonly failure: Message | null;
}

export const useHistory = create<HistoryState>(() => ({
  entries: [],
  damaged: [],
  complete: false,
  limits: null,
  query: '',
  shown: [],
  selected: 0,
  ticked: [],
  doomed: null,
  naming: null,
  menuAt: null,
  failure: null,
}));

export const historyState = useHistory.getState;

export const selectedEntry = (): HistoryEntry | undefined => historyState().shown[historyState().selected];

/** They hold dates as shown, so they last for one locale and one day. */
let searchTexts = new WeakMap<HistoryEntry, string>();
let searchTextsFor = '';

function searchText(entry: HistoryEntry): string {
  if (!searchTexts.has(entry))
    searchTexts.set(entry, searchTextOf({ ...entry, texts: { ...entry.texts, when: whenTaken(entry) } }));
  return searchTexts.get(entry)!;
}

function dropStaleSearchTexts(now: Date): void {
  const wanted = `${currentLanguage().locale} ${now.toDateString()}`;
  if (searchTextsFor !== wanted) [searchTexts, searchTextsFor] = [new WeakMap(), wanted];
}

/** Otherwise the first letter of a search waits for those of all entries. */
function prepareSearchTexts(from = 0): void {
  requestIdleCallback((idle) => {
    const { entries } = historyState();
    dropStaleSearchTexts(new Date());
    let next = from;
    while (next < entries.length && idle.timeRemaining() > 0) searchText(entries[next++]!);
    if (next < entries.length) prepareSearchTexts(next);
  });
}

function matching(entries: readonly HistoryEntry[], query: string): readonly HistoryEntry[] {
  if (query.trim() === '') return entries;
  const now = new Date();
  dropStaleSearchTexts(now);
  const matches = matcherFor(query, now);
  return entries.filter((entry) => matches(searchText(entry)));
}

export function search(query: string): void {
  useHistory.setState(({ entries }) => ({ query, shown: matching(entries, query), selected: 0 }));
}

export function select(index: number): void {
  useHistory.setState(({ shown }) => ({ selected: clamp(index, 0, shown.length - 1) }));
}

export const untickAll = (): void => useHistory.setState({ ticked: [] });

export function toggleTick(index: number): void {
  const { shown, ticked } = historyState();
  const id = shown[index]?.id;
  if (!id) return;
  const others = ticked.filter((other) => other !== id);
  useHistory.setState({ selected: index, ticked: ticked.includes(id) ? others : [...others, id] });
}

/** Ticks all from the first that was ticked, or else from the chosen one, to `index`. */
export function tickUpTo(index: number): void {
  const { shown, ticked, selected } = historyState();
  const first = shown.findIndex(({ id }) => id === ticked[0]);
  const [from, to] = [first < 0 ? selected : first, clamp(index, 0, shown.length - 1)];
  const ids = shown.slice(Math.min(from, to), Math.max(from, to) + 1).map(({ id }) => id);
  useHistory.setState({ selected: to, ticked: from <= to ? ids : ids.reverse() });
}

/** The selection stays on its entry, or passes to the one that takes its place. */
export function applyUpdate({
  entries: added = [],
  damaged = [],
  removed = [],
  complete,
}: HistoryUpdate): void {
  const selectedId = selectedEntry()?.id;
  const lost = new Set([...removed, ...damaged]);
  const gone = new Set([...lost, ...added.map(({ id }) => id)]);
  useHistory.setState((state) => {
    const entries = [...state.entries.filter(({ id }) => !gone.has(id)), ...added].sort((a, b) =>
      a.id < b.id ? 1 : -1,
    );
    const shown = matching(entries, state.query);
    const index = shown.findIndex(({ id }) => id === selectedId);
    return {
      entries,
      shown,
      selected: index >= 0 ? index : clamp(state.selected, 0, shown.length - 1),
      ticked: state.ticked.filter((id) => !lost.has(id)),
      damaged: [...state.damaged.filter((id) => !gone.has(id)), ...damaged],
      complete: complete ?? state.complete,
    };
  });
  if (complete) prepareSearchTexts();
}

// The same query may match other entries in another language.
languageChanges.add(() => applyUpdate({}));

export function attempt(work: Promise<unknown>): void {
  useHistory.setState({ failure: null });
  work.catch((error: unknown) => useHistory.setState({ failure: reasonOf(error) }));
}
