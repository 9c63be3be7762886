import type { SnipDocument } from '../../../core/document/document.ts';
import { proposalOf } from '../../../core/document/proposal.ts';
import { proposeThrough } from '../../overlay-and-editor/proposing.ts';
import { request } from '../../shared/ipc.ts';
import { PAUSE_MS } from '../../shared/proposer.ts';
import { guideState, presentGuide, useGuide } from './store.ts';

/** By the id of a step, the document that the main process has. */
const known = new Map<string, SnipDocument>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Resolves to whether a search for secrets is owed. A request that is made after this call finds the guide there. */
export function proposeGuide(): Promise<boolean> {
  clearTimeout(timer);
  const { steps, ...texts } = presentGuide();
  const proposed = steps.map(({ document, ...fields }) => {
    const last = known.get(fields.id);
    known.set(fields.id, document);
    return { ...fields, proposal: document === last ? undefined : proposalOf(document, last) };
  });
  return request('guide:propose', { ...texts, steps: proposed, shown: guideState().shown }).catch(
    (error: Error) => {
      known.clear();
      throw error;
    },
  );
}

/** One that fails is made up for by the next, which comes before anything leaves. */
export function keepProposing(): void {
  for (const { id, document } of presentGuide().steps) known.set(id, document);
  proposeThrough(proposeGuide);
  useGuide.subscribe((now, before) => {
    const propose = (): void => void proposeGuide().catch(() => undefined);
    if (now.shown !== before.shown) return propose();
    if (now.edits.present === before.edits.present) return;
    clearTimeout(timer);
    timer = setTimeout(propose, PAUSE_MS);
  });
}
