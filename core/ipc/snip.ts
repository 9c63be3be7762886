import * as v from 'valibot';
import type { Bitmap } from '../pixels/bitmap.ts';
import { documentSchema } from '../document/document.ts';
import { colourSchema, placedBitmapSchema } from '../pixels/schemas.ts';
import { SNIP_ACTIONS } from '../tables/actions.ts';
import { stylesSchema, type Styles } from '../document/styles.ts';
import { answering, nothing } from './request.ts';

/** A document, and its marks as the painter drew them, on clear tiles. */
const paintedSchema = v.object({ document: documentSchema, patches: v.array(placedBitmapSchema) });

export type Painted = v.InferOutput<typeof paintedSchema>;

/** What any page that edits a snip may ask. A rejection carries the reason to show. */
export const snipRequests = {
  'snip:finish': answering().to(v.object({ action: v.picklist(SNIP_ACTIONS), painted: paintedSchema })),
  /** Moves the snip from the overlay to an editor window. */
  'snip:edit': answering().to(documentSchema),
  'snip:paste': answering<Bitmap>().to(nothing),
  'snip:styles': answering<Styles>().to(nothing),
  'snip:rememberStyles': answering().to(stylesSchema),
  'snip:cancel': answering().to(nothing),
  'snip:copyColour': answering().to(colourSchema),
};
