import { create } from 'zustand';
import type { FoundSecret, ShownCode } from '../../../core/ipc/recognition.ts';
import type { Message } from '../../../core/language/message.ts';
import { proposeNow } from '../proposing.ts';
import { notify, notifyFailure, useEditing } from '../store.ts';
import { request } from '../../shared/ipc.ts';

export interface Reading {
  readonly title: Message;
  /** What the user must know after cancelling it. */
  readonly ifCancelled?: Message;
}

interface RecognitionState {
  readonly reading: Reading | null;
  readonly codes: readonly ShownCode[] | null;
  /** What Hide secrets found, while its report shows. */
  readonly secrets: readonly FoundSecret[] | null;
  /** The answers to the question whether to go on unsearched, while that shows. */
  readonly question: { search(): void; skip(): void } | null;
}

const IDLE: RecognitionState = { reading: null, codes: null, secrets: null, question: null };

export const useRecognition = create<RecognitionState>(() => IDLE);

export const dismissFindings = (): void => useRecognition.setState(IDLE);

// The overlay's page lives on from one snip to the next.
useEditing.subscribe((now, before) => now.limits !== before.limits && dismissFindings());

export function startReading<Result>(
  reading: Reading,
  ask: () => Promise<Result>,
  use: (result: Result) => void,
): void {
  notify(null);
  const proposed = proposeNow();
  useRecognition.setState({ ...IDLE, reading });
  const ending =
    <Value>(handle: (value: Value) => void) =>
    (value: Value): void => {
      if (useRecognition.getState().reading !== reading) return;
      useRecognition.setState({ reading: null });
      handle(value);
    };
  Promise.all([proposed, ask()]).then(
    ending(([, result]) => use(result)),
    ending(notifyFailure),
  );
}

export function cancelReading(): void {
  const { reading } = useRecognition.getState();
  if (!reading) return;
  dismissFindings();
  void request('recognition:cancel', undefined);
  if (reading.ifCancelled) notify({ tone: 'problem', text: reading.ifCancelled });
}
