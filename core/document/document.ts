import * as v from 'valibot';
import { annotationSchema, speedSchema, timeSpanSchema } from './annotation-schema.ts';
import { frameSchema, joinsSchema, outlineSchema, reshapesSchema, scaleSchema } from './canvas-schema.ts';
import type { Rect } from '../pixels/geometry.ts';
import { rectSchema } from '../pixels/schemas.ts';

export const DOCUMENT_VERSION = 4;
export const MAX_ANNOTATIONS = 10_000;
const MAX_SPANS = 10_000;

/**
 * Coordinates are those of the canvas: the source after its `reshapes`. `scale` and `frame` apply to the flattened
 * crop. Documents from outside come in through `load.ts`.
 */
export const currentDocumentSchema = v.object({
  version: v.literal(DOCUMENT_VERSION),
  reshapes: v.optional(reshapesSchema),
  joins: v.optional(joinsSchema),
  crop: rectSchema,
  outline: v.optional(outlineSchema),
  annotations: v.pipe(v.array(annotationSchema), v.maxLength(MAX_ANNOTATIONS), v.readonly()),
  scale: v.optional(scaleSchema),
  frame: v.optional(frameSchema),
  /** The part of a recording that is kept. */
  trim: v.optional(timeSpanSchema),
  /** Spans within the trim that are left out. */
  cuts: v.optional(v.pipe(v.array(timeSpanSchema), v.maxLength(MAX_SPANS), v.readonly())),
  speeds: v.optional(v.pipe(v.array(speedSchema), v.maxLength(MAX_SPANS), v.readonly())),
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
