import * as v from 'valibot';
import { secondsSchema } from '../document/annotation-schema.ts';
import { redactionOf } from '../document/annotations.ts';
import type { SnipDocument } from '../document/document.ts';
import { loadDocument } from '../document/load.ts';
import { rectSchema } from '../pixels/schemas.ts';
import { clipDocument, type ClipDocument, type ClipFacts } from './clip.ts';

/** How version 0.2 stored a draft's edit. */
const editSchema = v.object({
  start: secondsSchema,
  end: secondsSchema,
  muted: v.boolean(),
  boxes: v.array(rectSchema),
});

function migrated({ start, end, muted, boxes }: v.InferOutput<typeof editSchema>): Partial<SnipDocument> {
  return {
    trim: { start, end },
    muted,
    annotations: boxes.map((box, index) => redactionOf(`box ${index}`, box)),
  };
}

/** The document in a draft's `edit.json`. Throws when that is damaged, or from a later release. */
export const loadEdit = (json: unknown, facts: ClipFacts): ClipDocument =>
  clipDocument(facts, v.is(editSchema, json) ? migrated(json) : loadDocument(json));
