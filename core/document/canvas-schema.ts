import * as v from 'valibot';
import { colourSchema, MAX_COORDINATE, rectSchema } from '../pixels/schemas.ts';

export const MAX_OUTLINE_POINTS = 4000;
export const MAX_RESHAPES = 1000;
export const MAX_JOINS = 500;
export const MIN_SCALE = 0.01;
export const MAX_SCALE = 8;
export const MAX_FRAME_LENGTH = 1000;

const between = (low: number, high: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(low), v.maxValue(high));

const share = between(0, 1);

/** Fitted to the crop, so that it moves and stretches with it: points are shares of its width and height. */
export const outlineSchema = v.variant('kind', [
  v.object({ kind: v.literal('ellipse') }),
  v.object({
    kind: v.literal('freeform'),
    points: v.pipe(v.array(v.object({ x: share, y: share })), v.maxLength(MAX_OUTLINE_POINTS)),
  }),
]);

const axis = v.picklist(['x', 'y']);

/** One change to the source's pixels, in the coordinates that the changes before it have left. */
const reshapeSchema = v.variant('kind', [
  // The columns of `rect` go, or for `y` its rows, from edge to edge of the picture.
  v.object({ kind: v.literal('cut'), axis, rect: rectSchema }),
  // `rect` keeps its top left corner, and all else follows it.
  v.object({ kind: v.literal('rotate'), direction: v.picklist(['left', 'right']), rect: rectSchema }),
  v.object({ kind: v.literal('flip'), axis, rect: rectSchema }),
  // A crop made final. The canvas can then grow past it, and show nothing that was cropped away.
  v.object({ kind: v.literal('keep'), rect: rectSchema, outline: v.optional(outlineSchema) }),
]);

export const reshapesSchema = v.pipe(v.array(reshapeSchema), v.maxLength(MAX_RESHAPES), v.readonly());

/** Where a scrolling capture could not be joined for certain. `joins.ts` has the rules. */
const joinSchema = v.object({
  axis,
  /** In the source: the first row, or column, of the second frame. */
  at: v.pipe(between(0, MAX_COORDINATE), v.integer()),
  /** How far the two frames can overlap. */
  reach: v.pipe(between(0, MAX_COORDINATE), v.integer()),
  /** Boxes that went with the rows that were taken out. Only their extent across `axis` counts. */
  hidden: v.optional(v.array(rectSchema)),
});

export const joinsSchema = v.pipe(v.array(joinSchema), v.maxLength(MAX_JOINS), v.readonly());

export const scaleSchema = between(MIN_SCALE, MAX_SCALE);

const frameLength = v.pipe(between(0, MAX_FRAME_LENGTH), v.integer());

/** Lengths are pixels of the finished picture. */
export const frameSchema = v.object({
  padding: frameLength,
  radius: frameLength,
  shadow: frameLength,
  background: v.variant('kind', [
    v.object({ kind: v.literal('clear') }),
    v.object({ kind: v.literal('colour'), colour: colourSchema }),
    // The angle is that of CSS: degrees clockwise from upwards.
    v.object({ kind: v.literal('gradient'), from: colourSchema, to: colourSchema, angle: between(0, 360) }),
  ]),
});

export type Reshape = Readonly<v.InferOutput<typeof reshapeSchema>>;
export type ReshapeOf<Kind extends Reshape['kind']> = Extract<Reshape, { kind: Kind }>;
export type Join = Readonly<v.InferOutput<typeof joinSchema>>;
export type Frame = Readonly<v.InferOutput<typeof frameSchema>>;
export type Background = Frame['background'];
