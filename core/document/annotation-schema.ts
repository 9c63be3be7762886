import * as v from 'valibot';
import { colourSchema, pointSchema, rectSchema } from '../pixels/schemas.ts';
import { SECRET_KINDS } from '../recognition/secrets/kinds.ts';
import { MAX_SPEED, MIN_SPEED } from '../recording/formats.ts';

export const MAX_TEXT_LENGTH = 10_000;
export const MAX_STROKE_POINTS = 100_000;
export const MAX_THICKNESS = 1000;
export const MAX_BEND = 2;
export const MAX_ZOOM = 16;
export const MAX_TYPED_STEP = 9999;

export const FILLS = ['none', 'tint', 'solid'] as const;
export const REDACTION_LOOKS = ['solid', 'pixelated', 'blurred'] as const;

export const thicknessSchema = v.pipe(v.number(), v.minValue(1), v.maxValue(MAX_THICKNESS));
export const bendSchema = v.pipe(v.number(), v.minValue(-MAX_BEND), v.maxValue(MAX_BEND));
export const zoomSchema = v.pipe(v.number(), v.integer(), v.minValue(2), v.maxValue(MAX_ZOOM));
const count = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(10_000_000));

export const secondsSchema = v.pipe(v.number(), v.finite(), v.minValue(0));

/** Seconds of a recording, from `start` up to but not including `end`. */
export const timeSpanSchema = v.pipe(
  v.object({ start: secondsSchema, end: secondsSchema }),
  v.check(({ start, end }) => start < end),
);

export const rateSchema = v.pipe(v.number(), v.minValue(MIN_SPEED), v.maxValue(MAX_SPEED));

/** A span that plays `rate` times as fast. */
export const speedSchema = v.intersect([timeSpanSchema, v.object({ rate: rateSchema })]);

/** `cut-off` is a line that could not be read, since it never shows whole. */
export const secretKindSchema = v.picklist([...SECRET_KINDS, 'pattern', 'cut-off']);

const common = {
  id: v.pipe(v.string(), v.maxLength(64)),
  /** When it shows in a recording. Without this it always does. */
  during: v.optional(timeSpanSchema),
};
const hiding = {
  rect: rectSchema,
  /** In a recording it follows what `rect` holds at this second, or held in the overlay. Without this it stays put. */
  follows: v.optional(v.union([secondsSchema, v.literal('selection')])),
  /** What a search through a recording took its content for. */
  secret: v.optional(secretKindSchema),
};
const coloured = { ...common, colour: colourSchema };
const stroked = { ...coloured, width: thicknessSchema };
const fill = v.optional(v.picklist(FILLS));
const dashed = v.optional(v.boolean());
const outline = { ...stroked, rect: rectSchema, fill, dashed };
const segment = { ...stroked, from: pointSchema, to: pointSchema };
const bendable = {
  ...segment,
  dashed,
  /** How far its middle lies to the left of the way from `from` to `to`, as a share of that way. */
  bend: v.optional(bendSchema),
};
const freehand = {
  ...stroked,
  points: v.pipe(v.array(pointSchema), v.minLength(1), v.maxLength(MAX_STROKE_POINTS)),
};
const writing = {
  ...coloured,
  at: pointSchema,
  text: v.pipe(v.string(), v.maxLength(MAX_TEXT_LENGTH)),
  size: thicknessSchema,
  /** The width that it wraps at, or else of its longest line, for code that has no fonts to measure it with. */
  span: count,
  /** The offsets in `text` at which it wraps. */
  breaks: v.optional(v.pipe(v.array(count), v.maxLength(MAX_TEXT_LENGTH))),
};

const pictureSchema = v.pipe(
  v.object({ width: count, height: count, rgba: v.string() }),
  v.check(
    ({ width, height, rgba }) =>
      rgba.length === Math.ceil((width * height * 4) / 3) * 4 && !/[^A-Za-z0-9+/=]|=[^=]|===/.test(rgba),
    'The pixels do not match the size of the picture',
  ),
);

export const annotationSchema = v.variant('kind', [
  v.object({ ...outline, kind: v.literal('rectangle') }),
  v.object({ ...outline, kind: v.literal('ellipse') }),
  v.object({ ...bendable, kind: v.literal('line') }),
  v.object({ ...bendable, kind: v.literal('arrow') }),
  v.object({ ...segment, kind: v.literal('ruler') }),
  v.object({ ...freehand, kind: v.literal('pen') }),
  v.object({ ...freehand, kind: v.literal('highlighter') }),
  v.object({ ...writing, kind: v.literal('text'), fill }),
  v.object({ ...writing, kind: v.literal('callout'), tip: pointSchema }),
  v.object({
    ...coloured,
    kind: v.literal('step'),
    at: pointSchema,
    size: thicknessSchema,
    /** Its place among the steps. */
    number: count,
    /** The number that the user gave it. The following steps go on from that. */
    typed: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_TYPED_STEP))),
    /** What it shows, where that is not its place. */
    shown: v.optional(v.union([v.literal(0), count])),
  }),
  v.object({ ...common, kind: v.literal('spotlight'), rect: rectSchema }),
  v.object({ ...common, kind: v.literal('invert'), rect: rectSchema }),
  v.object({ ...coloured, ...hiding, kind: v.literal('redact'), look: v.picklist(REDACTION_LOOKS) }),
  v.object({ ...common, ...hiding, kind: v.literal('erase') }),
  v.object({
    ...stroked,
    kind: v.literal('magnifier'),
    /** What is enlarged. */
    rect: rectSchema,
    /** The middle of the lens. */
    at: pointSchema,
    zoom: zoomSchema,
    round: v.optional(v.boolean()),
  }),
  v.object({ ...common, kind: v.literal('image'), rect: rectSchema, picture: pictureSchema }),
]);
