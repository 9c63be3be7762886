import * as v from 'valibot';
import { rateSchema, timeSpanSchema } from '../document/annotation-schema.ts';
import type { TimeSpan } from '../document/document.ts';
import { guideTextFields } from '../guide/document.ts';
import { formatOfGuide } from '../guide/formats.ts';
import type { Rect, Size } from '../pixels/geometry.ts';
import { rectSchema } from '../pixels/schemas.ts';
import { SECRET_KINDS } from '../recognition/secrets/kinds.ts';
import { outputSchema } from '../recording/clip.ts';
import { formatOfClip, SOUND_SOURCES } from '../recording/formats.ts';
import type { ClipSecretKind } from '../recording/track.ts';
import { SETTING_SCHEMAS } from '../settings/schema.ts';
import { forEachFlag } from '../tables/actions.ts';
import { selfTestRequestSchema } from './self-test.ts';

const path = v.pipe(v.string(), v.minLength(1));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** `pointer` is the screen under the mouse; `part` is measured from a screen's corner; `last` is the last region. */
const areaSchema = v.union([
  rectSchema,
  v.object({ screen: v.union([count, v.literal('pointer')]), part: v.optional(rectSchema) }),
  v.picklist(['all', 'pointer', 'last']),
]);

/** A desktop that the command has frozen itself may follow as the body of the message. */
const snipSchema = v.object({
  command: v.literal('snip'),
  area: v.optional(areaSchema),
  delayMs: count,
  /** Finishes as soon as there is a selection. With an area, no overlay shows. */
  acceptOnSelect: v.boolean(),
  /** An absolute path: a folder that exists, or a file. */
  path: v.optional(path),
  ...forEachFlag(() => v.boolean()),
  raw: v.boolean(),
  geometry: v.boolean(),
});

const recordAreaSchema = v.union([
  rectSchema,
  v.object({ screen: count }),
  v.object({ window: v.union([count, v.literal('active')]) }),
]);

/** Absolute. Its extension names the format. */
const clipPath = v.pipe(
  path,
  v.check((name) => formatOfClip(name) !== undefined),
);

const clipSchema = v.object({
  command: v.literal('clip'),
  /** By which `clipProgress` asks after it. */
  id: v.string(),
  input: path,
  path: clipPath,
  cuts: v.array(timeSpanSchema),
  speed: rateSchema,
  muted: v.boolean(),
  /** Secrets are covered, and the body of the reply lists them as JSON. */
  search: v.optional(
    v.object({
      kinds: v.optional(v.array(v.picklist(SECRET_KINDS))),
      patterns: v.array(v.string()),
      languages: v.optional(v.array(v.string())),
      languageFolder: v.optional(path),
    }),
  ),
  ...v.omit(outputSchema, ['format']).entries,
});

const recordSchema = v.object({
  command: v.literal('record'),
  /** Without one, the user is asked. */
  area: v.optional(recordAreaSchema),
  path: clipPath,
  duration: v.optional(v.pipe(v.number(), v.gtValue(0))),
  fps: SETTING_SCHEMAS.recordFps,
  cursor: v.boolean(),
  sound: v.array(v.picklist(SOUND_SOURCES)),
});

const guideSchema = v.object({
  command: v.literal('guide'),
  /** Without one, the user is asked. */
  area: v.optional(recordAreaSchema),
  /** Absolute. Its extension names the format. */
  path: v.pipe(
    path,
    v.check((name) => formatOfGuide(name) !== undefined),
  ),
  title: v.optional(guideTextFields.title),
  keepsSecrets: v.boolean(),
});

/** What the `blitsnip` command can ask of the running app. */
export const scriptRequestSchema = v.variant('command', [
  v.object({ command: v.literal('status') }),
  snipSchema,
  recordSchema,
  guideSchema,
  // With `isInterrupt`, the user has pressed Ctrl+C for it, which is no step.
  v.object({ command: v.literal('stopGuide'), isInterrupt: v.optional(v.boolean()) }),
  clipSchema,
  // The body of the reply is the share that is done.
  v.object({ command: v.literal('clipProgress'), id: v.string() }),
  v.object({ command: v.literal('stopRecording') }),
  v.object({ command: v.literal('clearCard') }),
  v.object({ command: v.literal('show'), window: v.picklist(['home', 'settings']) }),
  v.object({
    command: v.literal('configure'),
    startAtLogin: v.optional(v.boolean()),
    nameTemplate: v.optional(SETTING_SCHEMAS.nameTemplate),
    trayIcon: v.optional(v.boolean()),
    overlayHint: v.optional(v.boolean()),
  }),
  // The body of the reply is the app's process id.
  v.object({ command: v.literal('quit') }),
  selfTestRequestSchema,
  v.object({ command: v.literal('open'), path }),
  // The pixels follow as the body of the message.
  v.object({ command: v.literal('copy'), width: count, height: count, layout: v.picklist(['rgba', 'bgrx']) }),
]);

export type ScriptRequest = v.InferOutput<typeof scriptRequestSchema>;
export type ScriptSnip = v.InferOutput<typeof snipSchema>;
export type ScriptRecord = v.InferOutput<typeof recordSchema>;
export type ScriptGuide = v.InferOutput<typeof guideSchema>;
export type ScriptClip = v.InferOutput<typeof clipSchema>;

/** A secret shows from `start` to `end`, and is in `box` at `time`. */
export interface ClipReport extends Size {
  readonly duration: number;
  readonly secrets: readonly (TimeSpan & {
    readonly kind: ClipSecretKind;
    readonly box: Rect;
    readonly time: number;
  })[];
}

export type RecordArea = v.InferOutput<typeof recordAreaSchema>;
export type AreaChoice = v.InferOutput<typeof areaSchema>;

export type { ScriptReply } from './script-reply.ts';

/** The body of the reply to `status`, as JSON. */
export const appStatusSchema = v.object({
  hotkeys: v.record(v.string(), v.pipe(v.array(v.string()), v.readonly())),
  conflicts: v.array(v.string()),
  snipFolder: v.string(),
});

export type AppStatus = v.InferOutput<typeof appStatusSchema>;
