import { create } from 'zustand';
import { hiddenBoxes } from '../../core/document/annotations.ts';
import { MAX_ANNOTATIONS } from '../../core/document/document.ts';
import { pushStep, startUndo, type UndoStack } from '../../core/document/undo.ts';
import { reasonOf } from '../../core/errors.ts';
import type { DeliveredClip, ReviewOrder, ReviewStart } from '../../core/ipc/recording.ts';
import type { Message } from '../../core/language/message.ts';
import { type ClipDocument, type ClipOutput } from '../../core/recording/clip.ts';
import { Proposer } from '../shared/proposer.ts';

export interface MadeFile extends DeliveredClip {
  readonly edit: ClipDocument;
  readonly output: ClipOutput;
  readonly order: ReviewOrder;
}

interface ReviewState extends Pick<ReviewStart, 'url' | 'facts' | 'output' | 'notice' | 'confirm'> {
  readonly steps: UndoStack<ClipDocument>;
  /** What shows. During a drag it runs ahead of `steps`. */
  readonly edit: ClipDocument;
  /** The edit that exists outside this window, if any does. */
  readonly kept: ClipDocument | null;
  readonly time: number;
  readonly isPlaying: boolean;
  readonly isRedacting: boolean;
  readonly busyWith: 'file' | 'search' | null;
  /** From 0 to 1, while it is busy. */
  readonly progress: number | null;
  readonly file: MadeFile | null;
  readonly failure: Message | null;
  readonly isAskingToClose: boolean;
  /** Takes the answer, while the user is asked whether to go on unsearched. */
  readonly unsearched: ((goesOn: boolean) => void) | null;
  /** How many secrets the first frame had, while that is told. */
  readonly found: number | null;
}

/** Filled by `startReview`, before anything is rendered. */
export const useReview = create<ReviewState>(() => ({}) as ReviewState);

export const review = useReview.getState;

export function startReview({ isKept, document: edit, ...start }: ReviewStart): void {
  useReview.setState({
    ...start,
    edit,
    steps: startUndo(edit),
    kept: isKept ? edit : null,
    time: edit.trim.start,
    isPlaying: false,
    isRedacting: false,
    busyWith: null,
    progress: null,
    file: null,
    failure: null,
    isAskingToClose: false,
    unsearched: null,
    found: null,
  });
}

export const isSame = <Value>(a: Value, b: Value): boolean => JSON.stringify(a) === JSON.stringify(b);

export const hasRoomForBox = (): boolean => hiddenBoxes(review().edit.annotations).length < MAX_ANNOTATIONS;

export const showFailure = (error: unknown): void => useReview.setState({ failure: reasonOf(error) });

const proposer = new Proposer();

/** Resolves to whether a search for secrets is owed. */
export const proposeNow = (): Promise<boolean> => proposer.now(review().edit);

export function setSteps(steps: UndoStack<ClipDocument>): void {
  useReview.setState({ steps, edit: steps.present, found: null });
  // At once, since a box must outlast a kill.
  proposeNow().catch(showFailure);
}

/** Shows a change that is still being made. */
export const preview = (change: Partial<ClipDocument>): void =>
  useReview.setState(({ edit }) => ({ edit: { ...edit, ...change } }));

/** Makes one undo step of `change` and of all that was previewed. */
export function commit(change: Partial<ClipDocument> = {}): void {
  const { steps, edit } = review();
  const present = { ...edit, ...change };
  if (isSame(present, steps.present)) useReview.setState({ edit: steps.present });
  else setSteps(pushStep(steps, present));
}
