import { randomUUID } from 'node:crypto';
import { redactionOf } from '../../../../core/document/annotations.ts';
import type { SnipDocument } from '../../../../core/document/document.ts';
import { documentOf } from '../../../../core/document/proposal.ts';
import type { FoundSecret } from '../../../../core/ipc/recognition.ts';
import type { Secret } from '../../../../core/recognition/types.ts';
import type { Handlers } from '../../shell/ipc.ts';
import type { Capture } from '../capture/capture.ts';
import type { Needs } from '../index.ts';

/** For any page that edits. `current` gives its capture for as long as that is open; `fit` has the last word on a document. */
export function documentHandlers<Document extends SnipDocument>(
  { gate }: Needs<'gate'>,
  current: () => Capture<unknown, Document> | undefined,
  fit: (proposed: SnipDocument) => Document,
): Handlers {
  return {
    'document:propose'(proposal) {
      const capture = current();
      capture?.propose(fit(documentOf(proposal, capture.document)));
      return capture !== undefined && gate.isSearchOwed(capture);
    },
    'document:skipSearch': () => current()?.skipSearch(),
  };
}

/** Redactions in the user's style. */
export function boxesFor({ state }: Needs<'state'>, secrets: readonly Secret[]): FoundSecret[] {
  const { redactionColour: colour, look } = state.now.styles;
  return secrets.map(({ kind, box }) => ({
    kind,
    box: redactionOf(randomUUID(), box, { colour, look }),
  }));
}
