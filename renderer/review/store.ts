import { create } from 'zustand';
import type { TimeSpan } from '../../core/document/document.ts';
import { pushStep, startUndo, type UndoStack } from '../../core/document/undo.ts';
import { reasonOf } from '../../core/errors.ts';
import type { DeliveredClip, ReviewOrder, ReviewStart } from '../../core/ipc/recording.ts';
import type { Message } from '../../core/language/message.ts';
import { clipDocument, type ClipDocument, type ClipOutput } from '../../core/recording/clip.ts';
import type { Tracks } from '../../core/recording/track.ts';
import { Proposer } from '../shared/proposer.ts';

export interface MadeFile extends DeliveredClip {
  readonly edit: ClipDocument;
  readonly output: ClipOutput;
  readonly order: ReviewOrder;
}

export type Work = 'file' | 'search' | 'stills' | 'words';

interface ReviewState extends Pick<ReviewStart, 'url' | 'facts' | 'output' | 'notice' | 'confirm'> {
  readonly steps: UndoStack<ClipDocument>;
  /** What shows. During a drag on the timeline it runs ahead of `steps`. */
  readonly edit: ClipDocument;
  /** The edit that exists outside this window, if any does. */
  readonly kept: ClipDocument | null;
  /** Of the playhead, in seconds of the untouched recording. */
  readonly time: number;
  /** The span that is chosen on the film strip, to cut or to speed up. */
  readonly span: TimeSpan | null;
  readonly isPlaying: boolean;
  /** The tools have the pixels of the frame at the playhead. */
  readonly hasFrame: boolean;
  readonly busyWith: Work | null;
  /** From 0 to 1, while it is busy. */
  readonly progress: number | null;
  readonly file: MadeFile | null;
  readonly failure: Message | null;
  readonly isAskingToClose: boolean;
  /** Takes the answer, while the user is asked whether to go on unsearched. */
  readonly unsearched: ((goesOn: boolean) => void) | null;
  readonly tracks: Tracks;
  /** From 0 to 1, while boxes are being followed. */
  readonly followed: number;
  readonly listsSecrets: boolean;
}

/** Filled by `startReview`, before anything is rendered. */
export const useReview = create<ReviewState>(() => ({}) as ReviewState);

export const review = useReview.getState;

export function startReview({
  isKept,
  document: edit,
  url,
  facts,
  output,
  notice,
  confirm,
}: ReviewStart): void {
  useReview.setState({
    url,
    facts,
    output,
    notice,
    confirm,
    edit,
    steps: startUndo(edit),
    kept: isKept ? edit : null,
    time: edit.trim.start,
    span: null,
    isPlaying: false,
    hasFrame: false,
    busyWith: null,
    progress: null,
    file: null,
    failure: null,
    isAskingToClose: false,
    unsearched: null,
    tracks: {},
    followed: 0,
    listsSecrets: false,
  });
}

export const isSame = <Value>(a: Value, b: Value): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

export const frameSeconds = (): number => 1 / review().facts.fps;

/** The start of the frame nearest to `time`. */
export const onFrame = (time: number): number => Math.round(time * review().facts.fps) / review().facts.fps;

export const showFailure = (error: unknown): void => useReview.setState({ failure: reasonOf(error) });

const proposer = new Proposer();

/** Resolves to whether a search for secrets is owed. */
export const proposeNow = (): Promise<boolean> => proposer.now(review().edit);

export function setSteps(steps: UndoStack<ClipDocument>): void {
  useReview.setState({ steps, edit: steps.present });
  // At once, since a box must outlast a kill.
  proposeNow().catch(showFailure);
}

/** Shows a change that is still being made. */
export const preview = (change: Partial<ClipDocument>): void =>
  useReview.setState(({ edit }) => ({ edit: { ...edit, ...change } }));

/** Makes one undo step of `change` and of all that was previewed. */
export function commit(change: Partial<ClipDocument> = {}, mergeKey?: string): void {
  const { steps, edit, facts } = review();
  const present = clipDocument(facts, { ...edit, ...change });
  if (isSame(present, steps.present)) useReview.setState({ edit: steps.present });
  else setSteps(pushStep(steps, present, mergeKey));
}
