import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

type Collect = (options?: { type: 'major'; execution: 'sync'; flavor: 'last-resort' }) => void;

let collect: Collect | undefined;

function collector(): Collect {
  if (!collect) setFlagsFromString('--expose-gc');
  return (collect ??= runInNewContext('gc') as Collect);
}

/** For pictures that V8 would otherwise hold on to: it cannot see a native codec's memory, and rests when we do. */
export const collectGarbage = (): void => collector()();

/** Also hands the heap's spare room back to the system. For a process that is about to wait. */
export const shrinkHeap = (): void =>
  collector()({ type: 'major', execution: 'sync', flavor: 'last-resort' });
