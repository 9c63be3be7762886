import * as v from 'valibot';
import type { Bitmap } from '../pixels/bitmap.ts';
import { annotationSchema } from '../document/annotation-schema.ts';
import { MAX_ANNOTATIONS, type Annotation } from '../document/document.ts';
import { documentSchema } from '../document/load.ts';
import { proposalSchema } from '../document/proposal.ts';
import { colourSchema, placedBitmapSchema } from '../pixels/schemas.ts';
import { stylesSchema } from '../document/styles.ts';
import { actionIdSchema } from './action-id.ts';
import { answering, nothing } from './request.ts';

export const paintedSchema = v.object({
  document: documentSchema,
  /** The marks as the painter drew them, on clear tiles. */
  patches: v.array(placedBitmapSchema),
  /** What shows of the texts that the crop shortens. */
  shownLines: v.optional(v.record(v.string(), v.array(v.string()))),
});

/** `unsearched`: nothing has left, since a search for secrets is owed. `cancelled`: the user backed out of a dialog. */
export type FinishOutcome = 'done' | 'cancelled' | 'unsearched';

export type Painted = v.InferOutput<typeof paintedSchema>;

/** What any page that edits a snip may ask. A rejection carries the reason to show. */
export const snipRequests = {
  /** The document as it now stands. Answers whether a search for secrets is owed for it. */
  'document:propose': answering<boolean>().to(proposalSchema),
  /** The user has chosen to go on with the document unsearched. */
  'document:skipSearch': answering().to(nothing),
  'snip:finish': answering<FinishOutcome>().to(v.object({ action: actionIdSchema, painted: paintedSchema })),
  'snip:paste': answering<Bitmap>().to(nothing),
  /** The same, unless annotations were copied last. */
  'snip:pasteAny': answering<Bitmap | readonly Annotation[]>().to(nothing),
  'snip:copyAnnotations': answering().to(
    v.pipe(v.array(annotationSchema), v.minLength(1), v.maxLength(MAX_ANNOTATIONS)),
  ),
  'snip:rememberStyles': answering().to(stylesSchema),
  'snip:cancel': answering().to(nothing),
  'snip:copyColour': answering().to(colourSchema),
};
