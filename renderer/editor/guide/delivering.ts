import { withMarksAdded } from '../../../core/guide/edits.ts';
import { msg } from '../../../core/language/message.ts';
import type { ActionId } from '../../../core/tables/actions.ts';
import { settle } from '../../overlay-and-editor/gestures.ts';
import { notify, notifyFailure } from '../../overlay-and-editor/store.ts';
import { request } from '../../shared/ipc.ts';
import { busy } from './busy.ts';
import { commitGuide, guideState, presentGuide, showDialog, useGuide } from './store.ts';

/** Resolves to whether the guide may now leave, which it may not while there are new boxes to check. */
async function search(): Promise<boolean> {
  const found = await busy(msg('secrets.looking'), () => request('guide:findSecrets', undefined));
  if (!found) {
    const answer = await new Promise((unsearched) => useGuide.setState({ unsearched }));
    useGuide.setState({ unsearched: null });
    if (answer === 'skip') await request('document:skipSearch', undefined);
    return answer === 'search' ? search() : answer === 'skip';
  }
  const count = Object.values(found).flat().length;
  if (count === 0) return true;
  const guide = presentGuide();
  commitGuide(withMarksAdded(guide, found), { index: guide.steps.findIndex(({ id }) => found[id]?.length) });
  notify({ tone: 'problem', text: msg('guide.secretsFound', { count }) });
  return false;
}

/** Resolves to whether it has left. */
export async function deliver(action: ActionId): Promise<boolean> {
  const outcome = await busy(msg('review.making'), () =>
    request('guide:deliver', { action, format: guideState().format }),
  );
  if (outcome === 'done') useGuide.setState({ kept: presentGuide() });
  return outcome === 'unsearched' ? (await search()) && deliver(action) : outcome === 'done';
}

export const closeNow = (): void => void request('guide:close', undefined).catch(notifyFailure);

export function askToClose(): void {
  settle();
  const { kept, busyWith } = guideState();
  if (busyWith) return;
  if (presentGuide() === kept) closeNow();
  else showDialog('closing');
}

export const saveAndClose = (): void => void deliver('save').then((isSaved) => isSaved && closeNow());
