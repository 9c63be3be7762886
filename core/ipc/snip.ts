import * as v from 'valibot';
import type { Bitmap } from '../pixels/bitmap.ts';
import { documentSchema } from '../document/load.ts';
import { colourSchema, placedBitmapSchema } from '../pixels/schemas.ts';
import { stylesSchema } from '../document/styles.ts';
import { actionIdSchema } from './action-id.ts';
import { answering, nothing } from './request.ts';

/** A document, and its marks as the painter drew them, on clear tiles. */
export const paintedSchema = v.object({ document: documentSchema, patches: v.array(placedBitmapSchema) });

export type Painted = v.InferOutput<typeof paintedSchema>;

/** What any page that edits a snip may ask. A rejection carries the reason to show. */
export const snipRequests = {
  /** Answers false when the user backed out of a dialog. */
  'snip:finish': answering<boolean>().to(v.object({ action: actionIdSchema, painted: paintedSchema })),
  'snip:paste': answering<Bitmap>().to(nothing),
  'snip:rememberStyles': answering().to(stylesSchema),
  'snip:cancel': answering().to(nothing),
  'snip:copyColour': answering().to(colourSchema),
};
