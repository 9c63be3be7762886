// For the windows in which there is always a crop.
import type { Layout } from '../../core/document/document.ts';
import { settle } from './gestures.ts';
import { commit, editing, notifyFailure, type EditingState } from './store.ts';
import type { WorkingDocument } from './tools/tool.ts';

export const layoutOf = (working: WorkingDocument): Layout => working as Layout;

export const presentLayout = ({ steps }: EditingState = editing()): Layout => layoutOf(steps.present);

/** Makes one undo step of what `change` returns, or shows why it threw. */
export function changeLayout(change: (layout: Layout) => Layout, mergeKey?: string): void {
  settle();
  try {
    const [before, after] = [presentLayout(), change(presentLayout())];
    if (after !== before) commit(after, mergeKey);
  } catch (error) {
    notifyFailure(error);
  }
}
