import * as v from 'valibot';
import { annotationSchema } from './annotation-schema.ts';
import type { Rect } from '../pixels/geometry.ts';
import { rectSchema } from '../pixels/schemas.ts';

export const DOCUMENT_VERSION = 1;
export const MAX_ANNOTATIONS = 10_000;
export const MAX_OUTLINE_POINTS = 4000;

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

/** Fitted to the crop, so that it moves and stretches with it: points are shares of its width and height. */
const outlineSchema = v.variant('kind', [
  v.object({ kind: v.literal('ellipse') }),
  v.object({
    kind: v.literal('freeform'),
    points: v.pipe(v.array(v.object({ x: share, y: share })), v.maxLength(MAX_OUTLINE_POINTS)),
  }),
]);

/** Coordinates are those of the source bitmap. Documents from outside come in through `load.ts`. */
export const currentDocumentSchema = v.object({
  version: v.literal(DOCUMENT_VERSION),
  crop: rectSchema,
  outline: v.optional(outlineSchema),
  annotations: v.pipe(v.array(annotationSchema), v.maxLength(MAX_ANNOTATIONS), v.readonly()),
});

export type SnipDocument = Readonly<v.InferOutput<typeof currentDocumentSchema>>;
export type Outline = Readonly<v.InferOutput<typeof outlineSchema>>;
export type Annotation = Readonly<v.InferOutput<typeof annotationSchema>>;
export type AnnotationKind = Annotation['kind'];
export type AnnotationOf<Kind extends AnnotationKind> = Extract<Annotation, { kind: Kind }>;

export const bareDocument = (crop: Rect): SnipDocument => ({
  version: DOCUMENT_VERSION,
  crop,
  annotations: [],
});
