import { bareDocument, type SnipDocument } from '../../../../core/document/document.ts';
import { loadDocument } from '../../../../core/document/load.ts';
import { stepCount, wordsOf } from '../../../../core/guide/document.ts';
import type { StoredGuide } from '../../../../core/guide/stored.ts';
import type { EntryFacts } from '../../../../core/history/entry.ts';
import { thumbnailPicture } from '../../../../core/history/thumbnail.ts';
import type { Size } from '../../../../core/pixels/geometry.ts';
import { decodeImage } from '../../../files/decode.ts';
import { encodeCompactPng } from '../../../files/encode.ts';
import { Capture, type Origin } from '../capture/capture.ts';
import type { Snip } from '../capture/snip.ts';
import { originOf, readParts, unreadable, type EntryParts } from '../entries/entry-file.ts';
import type { EntryFolder } from '../entries/folder.ts';
import type { EditableCopy, Released } from '../release/gate.ts';

/** Keeps the header short, since all of them are read for the window. */
const MAX_SEARCH_TEXT = 4000;
const MAX_GUIDE_TEXT = 100_000;
const MAX_TITLE = 500;

function annotationText({ annotations }: Pick<SnipDocument, 'annotations'>): string {
  const texts = annotations.flatMap((annotation) => ('text' in annotation ? [annotation.text] : []));
  return texts.join('\n').slice(0, MAX_SEARCH_TEXT);
}

const guideTexts = (guide: StoredGuide): EntryFacts['texts'] => ({
  title: guide.title,
  captions: wordsOf(guide).join('\n').slice(0, MAX_GUIDE_TEXT),
  annotations: annotationText({ annotations: guide.steps.flatMap(({ document }) => document.annotations) }),
});

export const factsOf = (
  { takenAt, screenScale, windowTitle }: Origin,
  { width, height }: Size,
): EntryFacts => ({
  takenAt: takenAt.toISOString(),
  width,
  height,
  screenScale,
  windowTitle: windowTitle?.slice(0, MAX_TITLE),
  texts: {},
});

/** What is stored of a picture, of a guide but for its steps' pictures, or of a recording's first frame and its `marks`. */
export async function contentOf(
  released: Released,
  editable?: EditableCopy,
  marks?: SnipDocument,
): Promise<{ facts: EntryFacts; parts: EntryParts }> {
  const { picture, origin } = released;
  const { width, height } = picture;
  const copy = editable?.make();
  const document = copy?.document ?? marks ?? bareDocument({ x: 0, y: 0, width, height });
  const guide = released.kind === 'guide' ? released.files.stored : undefined;
  return {
    facts: {
      ...factsOf(origin, picture),
      place: released.kind === 'picture' ? released.place : undefined,
      texts: guide ? guideTexts(guide) : { annotations: annotationText(document) },
      guide: released.kind === 'guide' ? { steps: stepCount(guide!), format: released.format } : undefined,
    },
    parts: {
      thumbnail: await encodeCompactPng(thumbnailPicture(picture)),
      picture: await encodeCompactPng(picture),
      document: Buffer.from(JSON.stringify(guide ?? document)),
      source: copy && !editable?.isBare ? await encodeCompactPng(copy.picture) : new Uint8Array(),
    },
  };
}

export async function loadThumbnail(folder: EntryFolder, id: string): Promise<Uint8Array> {
  return (await readParts(folder.pathOf(id), ['thumbnail'])).thumbnail;
}

export const loadEditable = async (folder: EntryFolder, id: string): Promise<Snip> =>
  (await loadSnip(folder, id)).asReleased();

export function loadSnip(folder: EntryFolder, id: string): Promise<Snip> {
  return readParts(folder.pathOf(id), ['picture', 'document', 'source'])
    .then(async ({ header, picture, document, source }) => {
      const bitmap = await decodeImage(source.length > 0 ? source : picture);
      const json: unknown = JSON.parse(new TextDecoder().decode(document));
      return new Capture(
        header.captureId ?? id,
        [{ origin: { x: 0, y: 0 }, bitmap }],
        loadDocument(json),
        originOf(header),
      );
    })
    .catch(unreadable);
}
