import * as v from 'valibot';
import { secondsSchema, secretKindSchema, timeSpanSchema } from '../document/annotation-schema.ts';
import type { Annotation, TimeSpan } from '../document/document.ts';
import type { Styles } from '../document/styles.ts';
import type { Message } from '../language/message.ts';
import { messageSchema } from '../language/schema.ts';
import type { Size } from '../pixels/geometry.ts';
import { bitmapSchema, rectSchema } from '../pixels/schemas.ts';
import type { Row, Secret } from '../recognition/types.ts';
import {
  factsSchema,
  outputSchema,
  type ClipDocument,
  type ClipFacts,
  type ClipKind,
  type ClipOutput,
  type Encoding,
} from '../recording/clip.ts';
import type { SoundSource } from '../recording/formats.ts';
import type { FrameChange } from '../recording/i420.ts';
import type { BadgeText } from '../recording/key-badge.ts';
import { SWITCH_NAMES, type SwitchName } from '../recording/switches.ts';
import { trackSchema, type FollowingBox, type Tracks } from '../recording/track.ts';
import { actionIdSchema } from './action-id.ts';
import { droppedSchema } from './editor.ts';
import { answering, nothing } from './request.ts';

const BAR_COMMANDS = ['start', 'pause', 'stop', 'discard'] as const;
/** `accept` runs the steps that follow a capture. `prepare` only makes the file, for a drag. */
const reviewOrderSchema = v.union([actionIdSchema, v.picklist(['accept', 'prepare'])]);

export type BarCommand = (typeof BAR_COMMANDS)[number];
export type ReviewOrder = v.InferOutput<typeof reviewOrderSchema>;

export interface BarState {
  readonly phase: 'countdown' | 'recording' | 'paused';
  /** Left of the countdown, or recorded so far. */
  readonly seconds: number;
  /** Given while the options can still be switched. */
  readonly switchedOn?: readonly SwitchName[];
  /** How to stop, where the bar cannot stay. */
  readonly hint?: Message;
  /** Such as a microphone that has gone. */
  readonly warning?: Message;
}

export interface LiveSetup extends Size {
  readonly fps: number;
  readonly sound: readonly SoundSource[];
  /** Where the pixels of every `encoder:frame` come from, one patch after the other. */
  readonly patchesUrl: string;
}

export interface BadgeOrder extends BadgeText {
  readonly scale: number;
  readonly room: Size;
}

export interface ClockChange {
  readonly isRunning: boolean;
  /** The time of the recording at the moment `at`, which is as `Date.now()` counts. */
  readonly time: number;
  readonly at: number;
}

/** A clip as the encoder page reads it. `exactBytes` is 0 when only the video is left. */
export interface ClipSource extends ClipFacts {
  readonly kind: ClipKind;
  readonly videoBytes: number;
  readonly exactBytes: number;
  readonly selectionBytes: number;
}

/** All that the frames of an output are made from, besides the source. */
export interface Edit {
  readonly document: ClipDocument;
  readonly tracks: Tracks;
}

export type FollowedBox = Pick<FollowingBox, 'rect' | 'follows' | 'secret'>;

export interface FileJob extends Edit {
  readonly task: 'file';
  readonly source: ClipSource;
  readonly encoding: Encoding;
}

/** A `picture` is the first frame of its edit. */
export type EncoderJob =
  | FileJob
  | ({ readonly task: 'picture'; readonly source: ClipSource } & Edit)
  | { readonly task: 'stills'; readonly source: ClipSource; readonly document: ClipDocument }
  | { readonly task: 'tracks'; readonly source: ClipSource; readonly boxes: readonly FollowedBox[] }
  | { readonly task: 'secrets'; readonly source: ClipSource }
  | { readonly task: 'facts'; readonly source: Pick<ClipSource, 'kind' | 'videoBytes'> };

/** Each task fills the field of its name. */
const resultSchema = v.partial(
  v.object({
    picture: bitmapSchema,
    facts: factsSchema,
    stills: v.array(timeSpanSchema),
    tracks: v.array(trackSchema),
    secrets: v.array(
      v.object({ kind: secretKindSchema, rect: rectSchema, time: secondsSchema, track: trackSchema }),
    ),
  }),
);

/** `bytes` is the size that a file looks like coming to. */
const progressSchema = v.object({
  share: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
  bytes: v.optional(v.number()),
});

export type JobResult = v.InferOutput<typeof resultSchema>;
export type JobProgress = v.InferOutput<typeof progressSchema>;

export interface ReviewStart {
  readonly url: string;
  readonly facts: ClipFacts;
  readonly document: ClipDocument;
  readonly output: ClipOutput;
  readonly styles: Styles;
  /** It is in the history already, so closing loses nothing. */
  readonly isKept: boolean;
  readonly notice?: Message;
  /** The label of Enter, where the steps that follow a capture do more than copy. */
  readonly confirm?: Message;
  /** It is to be searched for secrets at once. */
  readonly hidesSecretsFirst: boolean;
}

/** A file that has been made, and has not left. */
export interface Measured {
  readonly bytes: number;
  readonly size: Size;
  readonly fps: number;
}

export interface DeliveredClip {
  readonly name: string;
  readonly bytes: number;
  readonly isSaved: boolean;
}

const bytes: v.GenericSchema<Uint8Array> = v.instance(Uint8Array);
const position = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const encodedSchema = v.object({
  kind: v.picklist(['videoConfig', 'soundConfig', 'keyFrame', 'deltaFrame', 'sound']),
  time: v.pipe(v.number(), v.finite()),
  data: bytes,
});

/** Some rows of a frame's brightness. */
const bandSchema = v.pipe(
  v.object({ width: position, height: position, luma: bytes }),
  v.check(({ width, height, luma }) => luma.length === width * height),
);

export type Encoded = v.InferOutput<typeof encodedSchema>;

export const recordingRequests = {
  'recordingBar:command': answering().to(v.picklist(BAR_COMMANDS)),
  'recordingBar:toggle': answering().to(v.picklist(SWITCH_NAMES)),

  /** The encoders and the sources of sound are open, but for those that `encoder:soundLost` has named. */
  'encoder:opened': answering().to(nothing),
  'encoder:soundLost': answering().to(messageSchema),
  'encoder:badgePainted': answering().to(bitmapSchema),
  /** What has been encoded, and how many frames have been taken in, since the last time. */
  'encoder:encoded': answering().to(v.object({ records: v.array(encodedSchema), frames: position })),
  'encoder:read': answering<Uint8Array>().to(
    v.object({ file: v.picklist(['video', 'exact', 'selection']), start: position, end: position }),
  ),
  'encoder:write': answering().to(v.object({ position, data: bytes })),
  /** With `patterns` it looks for those alone. */
  'encoder:findSecrets': answering<Secret[]>().to(
    v.object({ band: bandSchema, patterns: v.optional(v.array(v.string())) }),
  ),
  'encoder:words': answering<Row[]>().to(bandSchema),
  'encoder:progress': answering().to(progressSchema),
  'encoder:done': answering().to(resultSchema),
  'encoder:failed': answering().to(messageSchema),

  /** Of the document that was last proposed. */
  'review:deliver': answering<DeliveredClip | 'cancelled' | 'unsearched'>().to(
    v.object({ order: reviewOrderSchema, output: outputSchema }),
  ),
  /** Boxes for those of the whole recording. Null when it was cancelled. */
  'review:findSecrets': answering<Annotation[] | null>().to(nothing),
  /** Of the document that was last proposed. */
  'review:tracks': answering<Tracks>().to(nothing),
  /** Null when something else has taken its turn. */
  'review:measure': answering<Measured | null>().to(outputSchema),
  /** The cuts that would shorten what is still. Null when it was cancelled. */
  'review:findStills': answering<TimeSpan[] | null>().to(nothing),
  'review:words': answering<Row[]>().to(bitmapSchema),
  'review:openDropped': answering().to(droppedSchema),
  'review:cancel': answering().to(nothing),
  /** These two are about the file that was delivered last. */
  'review:drag': answering().to(nothing),
  'review:reveal': answering().to(nothing),
  'review:snip': answering().to(secondsSchema),
  /** What has not been delivered is discarded. */
  'review:close': answering().to(nothing),
};

export interface RecordingEvents {
  'recordingBar:state': BarState;
  'encoder:open': LiveSetup;
  'encoder:clock': ClockChange;
  'encoder:frame': FrameChange & { readonly time: number };
  'encoder:paintBadge': BadgeOrder;
  /** The length of the recording. */
  'encoder:finish': number;
  'encoder:job': EncoderJob;
  'review:start': ReviewStart;
  'review:progress': number;
  /** How far `review:measure` is. */
  'review:estimate': JobProgress;
  /** How far `review:tracks` is. */
  'review:followed': number;
  'review:closeAsked': null;
}
