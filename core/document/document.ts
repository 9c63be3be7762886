import * as v from 'valibot';
import { annotationSchema, timeSpanSchema } from './annotation-schema.ts';
import { frameSchema, outlineSchema, reshapesSchema, scaleSchema } from './canvas-schema.ts';
import type { Rect } from '../pixels/geometry.ts';
import { rectSchema } from '../pixels/schemas.ts';

export const DOCUMENT_VERSION = 3;
export const MAX_ANNOTATIONS = 10_000;

/**
 * Coordinates are those of the canvas: the source after its `reshapes`. `scale` and `frame` apply to the flattened
 * crop. Documents from outside come in through `load.ts`.
 */
export const currentDocumentSchema = v.object({
  version: v.literal(DOCUMENT_VERSION),
  reshapes: v.optional(reshapesSchema),
  crop: rectSchema,
  outline: v.optional(outlineSchema),
  annotations: v.pipe(v.array(annotationSchema), v.maxLength(MAX_ANNOTATIONS), v.readonly()),
  scale: v.optional(scaleSchema),
  frame: v.optional(frameSchema),
  /** The part of a recording that is kept. */
  trim: v.optional(timeSpanSchema),
  muted: v.optional(v.boolean()),
});

export type SnipDocument = Readonly<v.InferOutput<typeof currentDocumentSchema>>;
/** All that an edit can change. */
export type Layout = Omit<SnipDocument, 'version'>;
export type Outline = Readonly<v.InferOutput<typeof outlineSchema>>;
export type TimeSpan = Readonly<v.InferOutput<typeof timeSpanSchema>>;
export type Annotation = Readonly<v.InferOutput<typeof annotationSchema>>;
export type AnnotationKind = Annotation['kind'];
export type AnnotationOf<Kind extends AnnotationKind> = Extract<Annotation, { kind: Kind }>;

export const bareDocument = (crop: Rect): SnipDocument => ({
  version: DOCUMENT_VERSION,
  crop,
  annotations: [],
});
