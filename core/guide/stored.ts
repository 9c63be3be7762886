// A delivered guide, as its history entry holds it.
import * as v from 'valibot';
import type { SnipDocument } from '../document/document.ts';
import { documentSchema } from '../document/load.ts';
import { areaAfter, hasArea } from '../document/reshape-geometry.ts';
import { ExplainedError } from '../errors.ts';
import { msg } from '../language/message.ts';
import { translate } from '../pixels/geometry.ts';
import { guideTextFields, listOfSteps, stepTextFields, type GuideStep } from './document.ts';

export const GUIDE_VERSION = 1;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Of a file's bytes. */
export const byteRangeSchema = v.object({ start: count, end: count });
export const screenScaleSchema = v.pipe(v.number(), v.gtValue(0), v.maxValue(16));

const storedStepSchema = v.object({
  ...stepTextFields,
  document: documentSchema,
  screenScale: screenScaleSchema,
  /** A PNG of the finished picture. */
  picture: v.object({ ...byteRangeSchema.entries, width: count, height: count }),
  /** A PNG of what `document` goes on, with nothing hidden or cropped away in it. */
  source: v.object({ ...byteRangeSchema.entries, width: count, height: count }),
});

const storedGuideSchema = v.object({
  version: v.literal(GUIDE_VERSION),
  ...guideTextFields,
  steps: v.pipe(listOfSteps(storedStepSchema), v.minLength(1)),
});

export type ByteRange = v.InferOutput<typeof byteRangeSchema>;
export type StoredStep = v.InferOutput<typeof storedStepSchema>;
export type StoredGuide = v.InferOutput<typeof storedGuideSchema>;

/** For any JSON of a guide that has a `version`. */
export function parseGuide<Guide>(schema: v.GenericSchema<unknown, Guide>, text: string): Guide {
  const json = JSON.parse(text) as { version?: unknown } | null;
  const checked = v.safeParse(schema, json, { abortEarly: true });
  if (checked.success) return checked.output;
  if (typeof json?.version === 'number' && json.version > GUIDE_VERSION)
    throw new ExplainedError(msg('document.newerVersion', { version: json.version }));
  const path = v.getDotPath(checked.issues[0]);
  throw new ExplainedError(path === null ? msg('document.damagedAtTop') : msg('document.damaged', { path }));
}

export const loadStoredGuide = (text: string): StoredGuide => parseGuide(storedGuideSchema, text);

/** `step` with the document of its stored copy, which lies elsewhere. Quotes that it no longer uses go. */
export function withStoredDocument(step: GuideStep, stored: SnipDocument): GuideStep {
  const { crop, reshapes } = step.document;
  const quotes = step.quotes
    ?.filter(({ text }) => step.caption.includes(text) || step.note.includes(text))
    .map(({ text, box }) => ({
      text,
      box: translate(areaAfter(box, reshapes), stored.crop.x - crop.x, stored.crop.y - crop.y),
    }))
    .filter(({ box }) => hasArea(box));
  return { ...step, document: stored, quotes };
}
