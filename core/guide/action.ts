import * as v from 'valibot';
import { pointSchema, rectSchema } from '../pixels/schemas.ts';

export const CLICKS = ['click', 'doubleClick', 'rightClick', 'middleClick'] as const;

/** The window that had the keyboard. */
const window = v.optional(rectSchema);

/** What the user did in one step. Typing has a place at most, and never a key. */
export const stepActionSchema = v.variant('kind', [
  v.object({ kind: v.picklist(CLICKS), at: pointSchema }),
  v.object({ kind: v.literal('drag'), at: pointSchema, to: pointSchema }),
  v.object({ kind: v.literal('typing'), at: v.optional(pointSchema), window }),
  v.object({ kind: v.literal('shortcut'), chord: v.string(), window }),
  // Asked for with Add step, or the one that closes the guide.
  v.object({ kind: v.picklist(['screen', 'result']), window }),
]);

export type StepAction = Readonly<v.InferOutput<typeof stepActionSchema>>;
