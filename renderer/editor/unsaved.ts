import { create } from 'zustand';
import { shownDraft, editing, useEditing } from '../overlay-and-editor/store.ts';
import { listen, request } from '../shared/ipc.ts';
import type { Draft } from '../overlay-and-editor/tools/tool.ts';

interface UnsavedState {
  readonly unsaved: boolean;
  /** The window waits to be told whether it may close. */
  readonly asking: boolean;
}

export const useUnsaved = create<UnsavedState>(() => ({ unsaved: false, asking: false }));

export function answerClosing(discard: boolean): void {
  useUnsaved.setState({ asking: false });
  void request('editor:close', discard);
}

/** Keeps the main process told whether closing the window would lose anything. */
export function trackUnsaved(fromTheStart: boolean): void {
  let kept: Draft | null = fromTheStart ? null : editing().steps.present;

  function check(): void {
    const state = editing();
    const unsaved = (state.typing ? shownDraft(state) : state.steps.present) !== kept;
    if (unsaved === useUnsaved.getState().unsaved) return;
    useUnsaved.setState({ unsaved });
    void request('editor:unsaved', unsaved);
  }

  check();
  useEditing.subscribe(check);
  listen('editor:closing', () => useUnsaved.setState({ asking: true }));
  listen('editor:delivered', () => {
    kept = editing().finished;
    check();
    if (useUnsaved.getState().asking) answerClosing(true);
  });
}
