import * as v from 'valibot';
import { documentSchema } from '../document.ts';
import { colourSchema, placedBitmapSchema } from '../schemas.ts';
import { SNIP_ACTIONS } from '../snip-actions.ts';
import { answering, nothing } from './request.ts';

/** A document, and the pixels that the painter made of its annotations. */
const paintedSchema = v.object({ document: documentSchema, patches: v.array(placedBitmapSchema) });

export type Painted = v.InferOutput<typeof paintedSchema>;

/** What any page that edits a snip may ask. A rejection carries the reason to show. */
export const snipRequests = {
  'snip:finish': answering().to(v.object({ action: v.picklist(SNIP_ACTIONS), painted: paintedSchema })),
  'snip:cancel': answering().to(nothing),
  'snip:copyColour': answering().to(colourSchema),
};
