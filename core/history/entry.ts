import * as v from 'valibot';
import { GUIDE_FORMATS } from '../guide/formats.ts';
import { pointSchema } from '../pixels/schemas.ts';

export const ENTRY_VERSION = 1;

/** When the entry was made, in UTC, and a random tail. Ids sort by age. */
export const ENTRY_ID = /^\d{8}T\d{9}-[a-z0-9]{6}$/;

/** In the order that they follow the header. */
export const ENTRY_PARTS = ['thumbnail', 'picture', 'document', 'source'] as const;

export type EntryPart = (typeof ENTRY_PARTS)[number];

export const entryIdSchema = v.pipe(v.string(), v.regex(ENTRY_ID));

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const coordinate = v.pipe(v.number(), v.safeInteger());
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));

export const entryHeaderSchema = v.object({
  format: v.literal('blitsnip-history'),
  version: v.literal(ENTRY_VERSION),
  takenAt: v.pipe(
    v.string(),
    v.check((time) => !Number.isNaN(Date.parse(time))),
  ),
  width: count,
  height: count,
  /** Where the top left pixel was on the desktop. */
  place: v.optional(pointSchema),
  /** The scale of the monitor that it was taken from. */
  screenScale: v.optional(positive),
  windowTitle: v.optional(v.string()),
  savedAs: v.optional(v.string()),
  /** What the user has called it. */
  name: v.optional(v.string()),
  /** The size limit never removes it. */
  starred: v.optional(v.boolean()),
  /** For a pin and for unfinished work, which have ids of their own: that of their history entry. */
  captureId: v.optional(entryIdSchema),
  /** Where a pin lies, and how it shows. */
  pin: v.optional(
    v.object({ x: coordinate, y: coordinate, zoom: positive, opacity: v.pipe(positive, v.maxValue(1)) }),
  ),
  /** Text to search in, by where it comes from. */
  texts: v.record(v.string(), v.string()),
  /** For a recording, whose MP4 of `bytes` follows the parts. They hold its first frame. */
  clip: v.optional(v.object({ fps: positive, duration: positive, hasSound: v.boolean(), bytes: count })),
  /** For a guide. Its document lists the steps, whose PNGs are the source. The picture is its first. */
  guide: v.optional(v.object({ steps: count, format: v.picklist(GUIDE_FORMATS) })),
  /** The length of each in bytes. */
  parts: v.object({ thumbnail: count, picture: count, document: count, source: count }),
});

export type EntryHeader = v.InferOutput<typeof entryHeaderSchema>;

export type EntryFacts = Omit<EntryHeader, 'format' | 'version' | 'parts'>;

export interface HistoryEntry extends EntryFacts {
  readonly id: string;
  /** Of its file. */
  readonly bytes: number;
  /** Differs once the entry has been replaced. */
  readonly revision: number;
}

/** One picture, and neither a recording nor a guide. */
export const isSnip = ({ clip, guide }: Pick<EntryFacts, 'clip' | 'guide'>): boolean => !clip && !guide;

export const MAX_ENTRY_NAME = 200;

/** What the user can set on an entry. An empty name is none. */
export type EntryLabels = Partial<Pick<EntryFacts, 'name' | 'starred'>>;

export function newEntryId(now: Date): string {
  const tail = Math.random().toString(36).slice(2, 8).padEnd(6, '0');
  return `${now.toISOString().replace(/[-:.Z]/g, '')}-${tail}`;
}

export const fileNameOf = ({ savedAs }: EntryFacts): string | undefined => savedAs?.split(/[/\\]/).at(-1);
