import { create } from 'zustand';
import { pushStep, redo, startUndo, undo, type UndoStack } from '../../../core/document/undo.ts';
import { EMPTY_GUIDE, withStep, type GuideDocument, type GuideStep } from '../../../core/guide/document.ts';
import { indexOfStep } from '../../../core/guide/edits.ts';
import type { GuideFormat } from '../../../core/guide/formats.ts';
import type { GuideStart } from '../../../core/ipc/guide.ts';
import type { Message } from '../../../core/language/message.ts';
import { clamp } from '../../../core/pixels/geometry.ts';

export type GuideDialog = 'closing' | 'word' | 'history';

interface GuideState {
  readonly edits: UndoStack<GuideDocument>;
  /** The id of the step that the user has chosen. */
  readonly selected: string;
  /** And of the one that the tools have, which is the same once its pixels have come. */
  readonly shown: string | undefined;
  /** What the history has of it. */
  readonly kept: GuideDocument | null;
  readonly format: GuideFormat;
  /** What the user waits for, and how far it has come. */
  readonly busyWith: Message | null;
  readonly share: number | undefined;
  readonly dialog: GuideDialog | null;
  /** Takes the answer to the question whether to go on unsearched, while that shows. */
  readonly unsearched: ((answer: 'search' | 'skip' | 'stay') => void) | null;
  /** What went wrong while it was taken. */
  readonly notice: Message | undefined;
}

export const useGuide = create<GuideState>(() => ({
  edits: startUndo(EMPTY_GUIDE),
  selected: '',
  shown: undefined,
  kept: null,
  format: 'pdf',
  busyWith: null,
  share: undefined,
  dialog: null,
  unsearched: null,
  notice: undefined,
}));

export const guideState = useGuide.getState;

export const presentGuide = ({ edits }: GuideState = guideState()): GuideDocument => edits.present;

export const selectedIndex = (state: GuideState = guideState()): number =>
  indexOfStep(presentGuide(state), state.selected);

export const selectedStep = (state: GuideState = guideState()): GuideStep =>
  presentGuide(state).steps[selectedIndex(state)]!;

export function startGuide({ guide, format, isKept, notice }: GuideStart): void {
  const selected = guide.steps[0]!.id;
  useGuide.setState({ edits: startUndo(guide), selected, kept: isKept ? guide : null, format, notice });
}

export const showDialog = (dialog: GuideDialog | null): void => useGuide.setState({ dialog });

const idAt = ({ steps }: GuideDocument, index: number): string =>
  steps[clamp(index, 0, steps.length - 1)]!.id;

export const selectStep = (index: number): void =>
  useGuide.setState({ selected: idAt(presentGuide(), index) });

/** One undo step. The selection goes to `index`, or stays on its step, or passes to the one that takes its place. */
export function commitGuide(
  guide: GuideDocument,
  { mergeKey, index }: { mergeKey?: string; index?: number } = {},
): void {
  const state = guideState();
  if (guide === presentGuide()) return;
  const stays = indexOfStep(guide, state.selected);
  const selected = idAt(guide, index ?? (stays >= 0 ? stays : selectedIndex()));
  useGuide.setState({ edits: pushStep(state.edits, guide, mergeKey), selected });
}

export const editTitle = (field: 'title' | 'introduction', text: string): void =>
  commitGuide({ ...presentGuide(), [field]: text }, { mergeKey: field });

export function editText(field: 'caption' | 'note', text: string): void {
  const { selected } = guideState();
  commitGuide(
    withStep(presentGuide(), selected, (step) => ({ ...step, [field]: text })),
    { mergeKey: `${field} ${selected}` },
  );
}

/** Goes to a step that it changes, so that nothing comes back unseen. */
export function stepThroughEdits(direction: 'undo' | 'redo'): void {
  const [state, before] = [guideState(), presentGuide()];
  const edits = (direction === 'undo' ? undo : redo)(state.edits);
  const { steps } = edits.present;
  const isSeen = steps.some((step) => step.id === state.selected && step !== selectedStep());
  const changed = steps.findIndex((step, index) => step !== before.steps[index]);
  const selected = isSeen ? state.selected : idAt(edits.present, changed >= 0 ? changed : selectedIndex());
  useGuide.setState({ edits, selected });
}
