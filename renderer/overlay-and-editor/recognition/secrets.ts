import type { FoundSecret } from '../../../core/ipc/recognition.ts';
import { msg } from '../../../core/language/message.ts';
import { request } from '../../shared/ipc.ts';
import { selectAnnotation } from '../arrange.ts';
import { proposeNow } from '../proposing.ts';
import { commit, editing, notifyFailure, useEditing } from '../store.ts';
import { withMarks } from '../tools/on-text.ts';
import { dismissFindings, startReading, useRecognition } from './store.ts';

/** The snip whose last search failed or was cancelled. */
let unsearched: symbol | undefined;

/** False when the boxes could not be added. */
function cover(secrets: readonly FoundSecret[]): boolean {
  const { steps } = editing();
  if (secrets.length > 0) {
    commit(
      withMarks(
        steps.present,
        secrets.map(({ box }) => box),
      ),
    );
    if (editing().steps === steps) return false;
    // At once: the search counts only if its boxes arrive, and an undo may follow.
    proposeNow().catch(notifyFailure);
  }
  // An arrow key must not nudge a pasted picture out from under its boxes.
  selectAnnotation(undefined);
  useRecognition.setState({ secrets });
  // After an undo or another edit, the report would no longer be true.
  const stop = useEditing.subscribe((now, before) => {
    if (now.steps === before.steps) return;
    stop();
    useRecognition.setState({ secrets: null });
  });
  return true;
}

function search(ifNoneFound?: () => void): void {
  unsearched = editing().snip;
  startReading(
    { title: msg('secrets.looking'), ifCancelled: msg('secrets.cancelled') },
    () => request('recognition:findSecrets', undefined),
    (secrets) => {
      if (!cover(secrets)) return;
      unsearched = undefined;
      if (secrets.length === 0) ifNoneFound?.();
    },
  );
}

export const hideSecrets = (): void => search();

/** For an action that the gate has held back. After a search that did not end, the user chooses. */
export function searchBefore(goOn?: () => void): void {
  if (useRecognition.getState().reading) return;
  if (unsearched !== editing().snip) return search(goOn);
  dismissFindings();
  useRecognition.setState({
    question: {
      search: () => search(goOn),
      skip: () => void request('document:skipSearch', undefined).then(goOn, notifyFailure),
    },
  });
}

/** Searches each selection that the pointer makes. Returns the function that ends this. */
export function searchEachSelection(): () => void {
  let isOver = false;
  let tried: unknown;
  async function searchIfOwed(): Promise<void> {
    const { active, steps } = editing();
    const { crop } = steps.present;
    if (isOver || active || !crop || crop === tried) return;
    tried = crop;
    const isOwed = await proposeNow();
    if (isOwed && !isOver && !editing().active && !useRecognition.getState().reading) search();
  }
  const check = (): void => void searchIfOwed().catch(notifyFailure);
  // The keys move a selection a pixel at a time, so what they add is searched on finishing.
  const stopWatching = useEditing.subscribe(({ active }, before) => {
    if (before.active && !active) queueMicrotask(check);
  });
  check();
  return () => {
    isOver = true;
    stopWatching();
  };
}
