import { isDeepStrictEqual } from 'node:util';
import { documentOf } from '../../../../core/document/proposal.ts';
import { withDocument } from '../../../../core/guide/document.ts';
import type { GuideProposal } from '../../../../core/ipc/guide.ts';
import type { Guide } from '../../services/capture/guide.ts';

/** One that changes nothing is none, since it would start a draft for a guide that has been delivered. */
export function takeProposal(guide: Guide, { title, introduction, steps }: GuideProposal): void {
  const proposed = {
    title,
    introduction,
    steps: steps.map(({ proposal, ...fields }) => {
      const known = guide.snipOf(fields.id).snip.document;
      const document = proposal ? documentOf(proposal, known) : known;
      return withDocument({ ...fields, document }, document);
    }),
  };
  const plain = ({ steps: all, ...texts }: Guide['document']): unknown => [
    texts.title,
    texts.introduction,
    all.map(({ id, caption, note, isResult = false, document }) => [id, caption, note, isResult, document]),
  ];
  if (!isDeepStrictEqual(plain(proposed), plain(guide.document))) guide.propose(proposed);
}
