import type { Message } from '../../../core/language/message.ts';
import { settle } from '../../overlay-and-editor/gestures.ts';
import { notify, notifyFailure } from '../../overlay-and-editor/store.ts';
import { proposeGuide } from './proposing.ts';
import { guideState, useGuide } from './store.ts';

/** Runs `work` on the guide as it stands, which cannot be changed meanwhile. Null when it was cancelled, or failed. */
export async function busy<Value>(title: Message, work: () => Promise<Value | null>): Promise<Value | null> {
  if (guideState().busyWith) return null;
  settle();
  notify(null);
  useGuide.setState({ busyWith: title, share: undefined, dialog: null });
  try {
    await proposeGuide();
    return await work();
  } catch (error) {
    notifyFailure(error);
    return null;
  } finally {
    useGuide.setState({ busyWith: null });
  }
}
