export interface UndoStack<T> {
  readonly past: readonly T[];
  readonly present: T;
  readonly future: readonly T[];
  /** Steps in a row with the same key, such as a held arrow key, merge into one. */
  readonly mergeKey?: string;
}

export function startUndo<T>(present: T): UndoStack<T> {
  return { past: [], present, future: [] };
}

export function pushStep<T>(stack: UndoStack<T>, present: T, mergeKey?: string): UndoStack<T> {
  const merges = mergeKey !== undefined && mergeKey === stack.mergeKey;
  return { past: merges ? stack.past : [...stack.past, stack.present], present, future: [], mergeKey };
}

export function undo<T>(stack: UndoStack<T>): UndoStack<T> {
  const { past, present, future } = stack;
  if (past.length === 0) return stack;
  return { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] };
}

export function redo<T>(stack: UndoStack<T>): UndoStack<T> {
  const { past, present, future } = stack;
  if (future.length === 0) return stack;
  return { past: [...past, present], present: future[0]!, future: future.slice(1) };
}
