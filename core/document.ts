import * as v from 'valibot';
import { colourSchema, pointSchema, rectSchema } from './schemas.ts';

export const DOCUMENT_VERSION = 1;
export const MAX_TEXT_LENGTH = 10_000;
const MAX_ANNOTATIONS = 10_000;
const MAX_STROKE_POINTS = 100_000;

const thickness = v.pipe(v.number(), v.minValue(1), v.maxValue(1000));
const common = { id: v.pipe(v.string(), v.maxLength(64)), colour: colourSchema };

const annotationSchema = v.variant('kind', [
  v.object({ ...common, kind: v.literal('rectangle'), rect: rectSchema, width: thickness }),
  v.object({ ...common, kind: v.literal('arrow'), from: pointSchema, to: pointSchema, width: thickness }),
  v.object({
    ...common,
    kind: v.literal('pen'),
    points: v.pipe(v.array(pointSchema), v.minLength(1), v.maxLength(MAX_STROKE_POINTS)),
    width: thickness,
  }),
  v.object({
    ...common,
    kind: v.literal('text'),
    at: pointSchema,
    text: v.pipe(v.string(), v.maxLength(MAX_TEXT_LENGTH)),
    size: thickness,
  }),
]);

/** The one gate for a document that comes from a page or a file. Coordinates are those of the source bitmap. */
export const documentSchema = v.object({
  version: v.literal(DOCUMENT_VERSION),
  crop: rectSchema,
  annotations: v.pipe(v.array(annotationSchema), v.maxLength(MAX_ANNOTATIONS), v.readonly()),
});

export type SnipDocument = Readonly<v.InferOutput<typeof documentSchema>>;
export type Annotation = Readonly<v.InferOutput<typeof annotationSchema>>;
export type AnnotationKind = Annotation['kind'];
export type AnnotationOf<Kind extends AnnotationKind> = Extract<Annotation, { kind: Kind }>;
