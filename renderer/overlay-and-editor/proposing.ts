import { DOCUMENT_VERSION, type SnipDocument } from '../../core/document/document.ts';
import { Proposer } from '../shared/proposer.ts';
import { settle } from './gestures.ts';
import { selectUnderPointer } from './selection.ts';
import { editing, useEditing } from './store.ts';

let proposer = new Proposer();
let propose = (document: SnipDocument): Promise<boolean> => proposer.now(document);

/** For a page whose tools have only a part of what it proposes. */
export function proposeThrough(whole: () => Promise<boolean>): void {
  propose = whole;
}

/** For a page whose document is that of the tools. */
export function proposeEachStep(): void {
  useEditing.subscribe(({ snip, steps: { present } }, before) => {
    if (snip !== before.snip) {
      proposer.stop();
      proposer = new Proposer();
    } else if (present !== before.steps.present && present.crop)
      proposer.soon({ version: DOCUMENT_VERSION, ...present, crop: present.crop });
  });
}

/** The snip as it stands. */
export function currentDocument(): SnipDocument {
  settle();
  if (!editing().steps.present.crop) selectUnderPointer();
  const { steps, limits } = editing();
  return { version: DOCUMENT_VERSION, ...steps.present, crop: steps.present.crop ?? limits };
}

/** Resolves to whether a search for secrets is owed. */
export const proposeNow = (): Promise<boolean> => propose(currentDocument());
