// Reads the snip's words when something first needs them, and lays marks over them.
import { create } from 'zustand';
import { msg } from '../../../core/language/message.ts';
import { distance, type Rect } from '../../../core/pixels/geometry.ts';
import type { ScreenText } from '../../../core/recognition/screen-text.ts';
import { marksOver } from '../../paint/marks-over.ts';
import { request } from '../../shared/ipc.ts';
import { textGestures } from '../gestures.ts';
import { currentDocument, proposeNow } from '../proposing.ts';
import { commit, editing, useEditing, type EditingState } from '../store.ts';
import { withMarks } from '../tools/on-text.ts';
import type { TextGesture } from '../tools/tool.ts';
import { shownText } from './shown-text.ts';
import { startReading } from './store.ts';

interface WordsState {
  /** What is selected or found. */
  readonly lit: readonly Rect[];
  readonly selected: { readonly text: string; readonly lines: number } | null;
  /** After a click on a table's heading, until the next edit. */
  readonly column: { readonly cells: number; take(): void } | null;
  readonly isFinding: boolean;
  readonly query: string;
}

const IDLE: WordsState = { lit: [], selected: null, column: null, isFinding: false, query: '' };

export const useWords = create<WordsState>(() => IDLE);

export const letGoOfWords = (): void => useWords.setState(IDLE);

useEditing.subscribe((now, before) => {
  const hasChanged = now.steps !== before.steps || now.tool !== before.tool;
  if (now.snip !== before.snip || (hasChanged && !useWords.getState().isFinding)) letGoOfWords();
});

let underWay: { readonly snip: symbol; readonly done: Promise<void> } | undefined;

/** One that is under way serves, though it may turn out to have seen too little. */
function read(): Promise<void> {
  const { snip } = editing();
  if (underWay?.snip === snip) return underWay.done;
  const of = currentDocument();
  const done = Promise.all([proposeNow(), request('recognition:words', undefined)])
    .then(([, rows]) => void (editing().snip === snip && useEditing.setState({ read: { rows, of } })))
    .finally(() => underWay?.done === done && (underWay = undefined));
  underWay = { snip, done };
  return done;
}

export async function readWords(): Promise<ScreenText | undefined> {
  const { snip } = editing();
  if (underWay?.snip === snip) await underWay.done;
  if (editing().snip === snip && !shownText(editing())) await read();
  return editing().snip === snip ? shownText(editing()) : undefined;
}

/** At once where they are known. Otherwise nothing else can be done to the snip until they are. */
export function withWords(then: (text: ScreenText) => void): void {
  const text = shownText(editing());
  if (text) then(text);
  else startReading({ title: msg('common.readingText') }, readWords, (found) => found && then(found));
}

export function markWords(boxes: readonly Rect[], kind: TextGesture['kind']): void {
  const { steps, styles } = editing();
  if (boxes.length > 0) commit(withMarks(steps.present, marksOver(boxes, kind, styles)));
}

/** What a click on words leaves. A table's heading also offers its column. */
function takeClicked(text: ScreenText, { kind, from, drawn }: TextGesture): void {
  const [before, boxes] = [editing().steps.present, text.along(from, from)];
  if (boxes.length === 0) return drawn && commit(drawn);
  markWords(boxes, kind);
  const cells = text.columnAt(from);
  // The heading itself was only the way to its column.
  const take = (): void => commit(withMarks(before, marksOver(cells, kind, editing().styles)));
  if (cells.length > 0) useWords.setState({ lit: cells, column: { cells: cells.length, take } });
}

const isIdle = ({ active, typing }: EditingState): boolean => !active && !typing;

function untilIdle(): Promise<void> {
  return new Promise((resolve) => {
    if (isIdle(editing())) return resolve();
    const stop = useEditing.subscribe((state) => isIdle(state) && (stop(), resolve()));
  });
}

/** The stroke shows at once and the user goes on. Once its words are read, they take its place in the same undo step. */
async function takeAlong({ kind, from, to, drawn }: TextGesture): Promise<void> {
  const { snip, steps, styles } = editing();
  // Asked for first, since the stroke would hide a part of its own words.
  const reading = read();
  if (!drawn) return reading;
  commit(drawn);
  const stroke = drawn.annotations.at(-1)!;
  await reading;
  await untilIdle();
  const now = editing();
  const boxes = (now.snip === snip && shownText({ ...now, steps })?.along(from, to)) || [];
  const { present } = now.steps;
  if (boxes.length === 0 || now.delivered === present || !present.annotations.includes(stroke)) return;
  const annotations = present.annotations.flatMap((each) =>
    each === stroke ? marksOver(boxes, kind, styles) : [each],
  );
  useEditing.setState({ steps: { ...now.steps, present: { ...present, annotations } } });
}

/** For a page whose picture the main process holds. */
export function snapToWords(): void {
  textGestures.add((gesture) => {
    if (distance(gesture.from, gesture.to) === 0) withWords((text) => takeClicked(text, gesture));
    // Without its words it stays as it was drawn.
    else takeAlong(gesture).catch(() => undefined);
  });
}
