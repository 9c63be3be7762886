import { create } from 'zustand';
import { shownDocument, editing, useEditing } from '../overlay-and-editor/store.ts';
import { listen, request } from '../shared/ipc.ts';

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
  const opened = fromTheStart ? null : editing().steps.present;

  function check(): void {
    const state = editing();
    const unsaved =
      (state.typing ? shownDocument(state) : state.steps.present) !== (state.delivered ?? opened);
    if (unsaved === useUnsaved.getState().unsaved) return;
    useUnsaved.setState({ unsaved });
    void request('editor:unsaved', unsaved);
  }

  check();
  useEditing.subscribe((now, before) => {
    check();
    const { asking, unsaved } = useUnsaved.getState();
    if (asking && !unsaved && now.delivered !== before.delivered) answerClosing(true);
  });
  // A save may have ended while the question was on its way.
  listen('editor:closing', () =>
    useUnsaved.getState().unsaved ? useUnsaved.setState({ asking: true }) : answerClosing(true),
  );
}
