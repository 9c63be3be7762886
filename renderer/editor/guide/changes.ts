// The changes to a guide that the main process has a part in.
import { MAX_STEPS } from '../../../core/guide/document.ts';
import { indexOfStep, withStepsAdded, withStepsMerged, withWordHidden } from '../../../core/guide/edits.ts';
import type { StepSource } from '../../../core/ipc/guide.ts';
import { msg } from '../../../core/language/message.ts';
import { notify } from '../../overlay-and-editor/store.ts';
import { request } from '../../shared/ipc.ts';
import { busy } from './busy.ts';
import { commitGuide, presentGuide, selectedIndex } from './store.ts';

export async function addStep(from: StepSource): Promise<void> {
  if (presentGuide().steps.length >= MAX_STEPS)
    return notify({ tone: 'problem', text: msg('guide.full', { count: MAX_STEPS }) });
  const step = await busy(msg('guide.adding'), () => request('guide:newStep', from));
  if (!step) return;
  const guide = withStepsAdded(presentGuide(), selectedIndex(), [step]);
  commitGuide(guide, { index: indexOfStep(guide, step.id) });
}

export async function mergeWithNext(): Promise<void> {
  const index = selectedIndex();
  const [first, second] = presentGuide().steps.slice(index);
  const picture = await busy(msg('guide.merge'), () => request('guide:merge', [first!.id, second!.id]));
  if (picture) commitGuide(withStepsMerged(presentGuide(), index, picture), { index });
}

export async function hideEverywhere(word: string): Promise<void> {
  const found = await busy(msg('common.readingText'), () => request('guide:findWord', word));
  if (!found) return;
  commitGuide(withWordHidden(presentGuide(), word, found));
  const count = Object.values(found).flat().length;
  notify({ tone: count > 0 ? 'done' : 'problem', text: msg('guide.hideWord.done', { count }) });
}
