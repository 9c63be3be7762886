import * as v from 'valibot';
import { rectSchema } from '../pixels/schemas.ts';

export const RECORDED_SECONDS = 2;
/** The frames that are decoded from the test's recording, and their files. */
export const READ_BACK = [
  { time: 0, file: 'first.png' },
  { time: RECORDED_SECONDS, file: 'last.png' },
] as const;

/**
 * `hold` is answered only when the test is over, and losing its connection ends the test too. Until then snips go to
 * a folder that is thrown away, whatever the user's settings say.
 */
export const selfTestRequestSchema = v.object({
  command: v.literal('selfTest'),
  step: v.picklist(['hold', 'look', 'cancelSnip', 'record', 'end']),
  /** The command's process id, which tells two tests apart. */
  tester: v.number(),
  /** With `hold`: the app was started for this test alone. */
  thenQuit: v.optional(v.boolean()),
  /** With `record`, which is answered once `READ_BACK` lies in the folder. */
  area: v.optional(rectSchema),
});

export type SelfTestRequest = v.InferOutput<typeof selfTestRequestSchema>;

/** The body of the reply to `look`, as JSON. Null before the test has begun. */
export const selfTestViewSchema = v.nullable(
  v.object({
    folder: v.string(),
    /** The first key that starts a region snip. */
    hotkey: v.nullable(v.string()),
    isIdle: v.boolean(),
    isRecording: v.boolean(),
    /** With its page painted: a curtain would pass for it. */
    overlayIsOpen: v.boolean(),
    overlayHasKeyboard: v.boolean(),
    selection: v.nullable(rectSchema),
    /** Why the current snip could not be delivered. */
    failure: v.nullable(v.string()),
  }),
);

export type SelfTestView = NonNullable<v.InferOutput<typeof selfTestViewSchema>>;
