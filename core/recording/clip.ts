import * as v from 'valibot';
import { bareDocument, type SnipDocument, type TimeSpan } from '../document/document.ts';
import { finishedSize } from '../document/finishing.ts';
import { currentLanguage } from '../language/translate.ts';
import { intersect, type Size } from '../pixels/geometry.ts';
import { CLIP_FORMATS } from './formats.ts';
import { keptSpans, outputLength } from './timeline.ts';

export const SIZES = [100, 75, 50, 25] as const;
export const SOUND_BITRATE = 160_000;

/** Our own MP4, or another program's video or GIF. */
export type ClipKind = 'recorded' | 'video' | 'gif';

const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));

/** A finished recording. Its size is that of the area, without the padding that H.264 needs. Times are seconds. */
export const factsSchema = v.object({
  width: positive,
  height: positive,
  fps: positive,
  duration: positive,
  hasSound: v.boolean(),
});

export type ClipFacts = Readonly<v.InferOutput<typeof factsSchema>>;

/** A recording's document. It has no reshapes, and its scale is the output's. */
export interface ClipDocument extends SnipDocument {
  readonly trim: TimeSpan;
  readonly muted: boolean;
}

export const outputSchema = v.object({
  format: v.picklist(CLIP_FORMATS),
  /** Of the clip's width and height. */
  percent: v.pipe(v.number(), v.minValue(1), v.maxValue(100)),
  /** The file is to be smaller than this. */
  maxBytes: v.optional(positive),
});

export type ClipOutput = v.InferOutput<typeof outputSchema>;

/** How one file is made. Without a `bitrate`, the picture takes what it needs to stay sharp. */
export interface Encoding extends Omit<ClipOutput, 'maxBytes'> {
  readonly fps: number;
  readonly bitrate?: number;
  readonly soundBitrate: number;
}

export const FULL_MP4: ClipOutput = { format: 'mp4', percent: 100 };

export const encodingOf = ({ format, percent }: ClipOutput, { fps }: ClipFacts): Encoding => ({
  format,
  percent,
  fps,
  soundBitrate: SOUND_BITRATE,
});

/** What a recording takes of `edits`, with the rest as it was recorded. */
export function clipDocument(
  { width, height, duration }: ClipFacts,
  {
    crop,
    annotations = [],
    outline,
    frame,
    trim,
    cuts = [],
    speeds = [],
    muted = false,
  }: Partial<SnipDocument> = {},
): ClipDocument {
  const whole = { x: 0, y: 0, width, height };
  // A draft that a power cut has shortened may end before its trim does.
  const kept =
    trim && trim.start < duration
      ? { ...trim, end: Math.min(trim.end, duration) }
      : { start: 0, end: duration };
  return {
    ...bareDocument((crop && intersect(crop, whole)) ?? whole),
    ...(outline && { outline }),
    ...(frame && { frame }),
    annotations,
    trim: kept,
    ...(cuts.length > 0 && keptSpans({ trim: kept, cuts }).length > 0 && { cuts }),
    ...(speeds.length > 0 && { speeds }),
    muted,
  };
}

/** Of the clip that `document` makes, at full size. */
export function editedFacts({ fps, hasSound }: ClipFacts, document: ClipDocument): ClipFacts {
  const frames = Math.max(1, Math.round(outputLength(document) * fps));
  return { ...finishedSize(document), fps, duration: frames / fps, hasSound: hasSound && !document.muted };
}

export function keepsEveryFrame(document: ClipDocument, { width, height, duration }: ClipFacts): boolean {
  const { crop, trim, cuts, speeds, outline, frame, annotations } = document;
  const isWhole = trim.start === 0 && trim.end >= duration && crop.width === width && crop.height === height;
  return isWhole && !cuts && !speeds && !outline && !frame && annotations.length === 0;
}

export function scaledSize({ width, height }: Size, percent: number): Size {
  const side = (length: number): number => Math.max(1, Math.round((length * percent) / 100));
  return { width: side(width), height: side(height) };
}

const decimalSign = (): string =>
  (0.5).toLocaleString(currentLanguage().locale, { numberingSystem: 'latn' })[1]!;

/** `1:05`, `1:02:03`, or with `tenths`, `1:05.3` with the locale's decimal sign. */
export function formatTime(seconds: number, tenths = false): string {
  const count = Math.floor(seconds * 10 + 1e-6);
  const whole = Math.floor(count / 10);
  const two = (value: number): string => String(value % 60).padStart(2, '0');
  const minutes = Math.floor(whole / 60);
  const lead = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes)}`;
  const time = `${lead}:${two(whole)}`;
  return tenths ? `${time}${decimalSign()}${count % 10}` : time;
}
