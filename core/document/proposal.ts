import * as v from 'valibot';
import { ofKind } from './annotations.ts';
import type { AnnotationOf, SnipDocument } from './document.ts';
import { documentSchema } from './load.ts';

// A pasted picture can be many megabytes, so it travels to the main process once and not with every edit.

type Pasted = AnnotationOf<'image'>['picture'];

const LEFT_OUT: Pasted = { width: 1, height: 1, rgba: 'AAAAAA==' };

export const proposalSchema = v.object({
  document: documentSchema,
  /** The ids of the pasted pictures whose pixels are those of the last proposal. */
  unchanged: v.array(v.string()),
});

export type Proposal = v.InferOutput<typeof proposalSchema>;

const picturesIn = (document: SnipDocument | undefined): Map<string, Pasted> =>
  new Map(ofKind(document?.annotations ?? [], 'image').map(({ id, picture }) => [id, picture]));

export function proposalOf(document: SnipDocument, last: SnipDocument | undefined): Proposal {
  const known = picturesIn(last);
  const unchanged: string[] = [];
  const annotations = document.annotations.map((each) => {
    if (each.kind !== 'image' || known.get(each.id) !== each.picture) return each;
    unchanged.push(each.id);
    return { ...each, picture: LEFT_OUT };
  });
  return { document: { ...document, annotations }, unchanged };
}

export function documentOf({ document, unchanged }: Proposal, last: SnipDocument): SnipDocument {
  const known = picturesIn(last);
  const annotations = document.annotations.map((each) => {
    if (each.kind !== 'image' || !unchanged.includes(each.id)) return each;
    const picture = known.get(each.id);
    if (!picture) throw new Error('The proposal names a picture that was never sent.');
    return { ...each, picture };
  });
  return { ...document, annotations };
}
