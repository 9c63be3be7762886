import { setImmediate as nextTurn } from 'node:timers/promises';
import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import type { PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import type { SnipDocument } from '../../../../core/document/document.ts';
import { loadDocument } from '../../../../core/document/load.ts';
import type { EntryFacts } from '../../../../core/history/entry.ts';
import { thumbnailOf } from '../../../../core/history/thumbnail.ts';
import { canGrow } from '../../../../core/document/reshape-geometry.ts';
import { storedCopy } from '../../../../core/document/stored-copy.ts';
import { decodeImage } from '../../../files/decode.ts';
import { encodeCompactPng } from '../../../files/encode.ts';
import { snipOfPicture, type FlatSnip, type Snip, type SnipOrigin } from '../capture/snip.ts';
import { readParts, type EntryParts } from '../entries/entry-file.ts';
import type { HistoryFolder } from '../entries/folder.ts';

/** Keeps the header short, since all of them are read for the window. */
const MAX_SEARCH_TEXT = 4000;
const MAX_TITLE = 500;

function annotationText({ annotations }: SnipDocument): string {
  const texts = annotations.flatMap((annotation) => ('text' in annotation ? [annotation.text] : []));
  return texts.join('\n').slice(0, MAX_SEARCH_TEXT);
}

/** What is stored of a snip. Of its source and document, that is only what `storedCopy` lets through. */
export async function contentOf(
  snip: Snip,
  { picture, origin, place }: FlatSnip,
): Promise<{ facts: EntryFacts; parts: EntryParts }> {
  const { bitmap, document } = storedCopy(snip.source, snip.document);
  await nextTurn();
  const { annotations, reshapes, scale, frame } = snip.document;
  // The finished picture then serves as the source too.
  const isBare = annotations.length === 0 && !canGrow(reshapes) && !scale && !frame;
  return {
    facts: {
      takenAt: origin.takenAt.toISOString(),
      width: picture.width,
      height: picture.height,
      place,
      screenScale: origin.screenScale,
      windowTitle: origin.windowTitle?.slice(0, MAX_TITLE),
      texts: { annotations: annotationText(document) },
    },
    parts: {
      thumbnail: await encodeCompactPng(thumbnailOf(picture)),
      picture: await encodeCompactPng(picture),
      document: Buffer.from(JSON.stringify(document)),
      source: isBare ? new Uint8Array() : await encodeCompactPng(bitmap),
    },
  };
}

/** A recording as it was delivered. Nothing else of it is kept. */
export interface ClipToKeep {
  /** Its first frame. */
  readonly poster: FlatSnip;
  readonly clip: NonNullable<EntryFacts['clip']>;
  /** An MP4. */
  readonly video: { parts(): AsyncIterable<Uint8Array> };
}

export async function contentOfClip({
  poster,
  clip,
}: ClipToKeep): Promise<{ facts: EntryFacts; parts: EntryParts }> {
  const { facts, parts } = await contentOf(snipOfPicture(poster.picture, poster.origin), poster);
  return { facts: { ...facts, clip }, parts };
}

export function originOf({ takenAt, windowTitle, screenScale }: EntryFacts): SnipOrigin {
  return { takenAt: new Date(takenAt), onDesktop: false, windowTitle, screenScale, isKept: true };
}

function unreadable(cause: unknown): never {
  throw new ExplainedError(msg('historyStore.entryUnreadable', { reason: reasonOf(cause) }), { cause });
}

export async function loadThumbnail(folder: HistoryFolder, id: string): Promise<Uint8Array> {
  return (await readParts(folder.pathOf(id), ['thumbnail'])).thumbnail;
}

export function loadPicture(folder: HistoryFolder, id: string): Promise<FlatSnip> {
  return readParts(folder.pathOf(id), ['picture'])
    .then(async ({ header, picture }) => ({
      id,
      picture: await decodeImage(picture),
      origin: originOf(header),
      place: header.place,
    }))
    .catch(unreadable);
}

export function loadEditable(folder: HistoryFolder, id: string): Promise<Snip> {
  return readParts(folder.pathOf(id), ['picture', 'document', 'source'])
    .then(async ({ header, picture, document, source }) => {
      const bitmap = await decodeImage(source.length > 0 ? source : picture);
      const placed: PlacedBitmap = { origin: { x: 0, y: 0 }, bitmap };
      const json: unknown = JSON.parse(new TextDecoder().decode(document));
      return { id, source: [placed], document: loadDocument(json), origin: originOf(header) };
    })
    .catch(unreadable);
}
