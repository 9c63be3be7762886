import * as v from 'valibot';
import { withNothingCovered } from '../../../core/document/covers.ts';
import type { SnipDocument } from '../../../core/document/document.ts';
import { finishedSize } from '../../../core/document/finishing.ts';
import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { containsRect, sameRect, type Size } from '../../../core/pixels/geometry.ts';
import type { ByteSource } from '../../../core/pixels/raster/bytes.ts';
import { PictureError } from '../../../core/pixels/raster/picture-error.ts';
import { Container, damaged, jsonPart, type SmallPart } from './container.ts';
import { DOCUMENT_PART, documentParts, readDocument, withPastedPictures } from './document.ts';
import { pngPart, readPng, sizeOfPng } from './pictures.ts';

const [FACTS, SOURCE, PICTURE] = ['facts.json', 'source.png', 'picture.png'];

const factsSchema = v.object({
  screenScale: v.optional(v.pipe(v.number(), v.minValue(0.25), v.maxValue(16))),
});

/** A source at 0,0 and its document, as `storedCopy` gives them. */
export interface EditableSnip {
  readonly bitmap: Bitmap;
  readonly document: SnipDocument;
  readonly screenScale?: number;
}

/** `picture` is the finished one. `folder` is empty, or ends in a slash. */
export async function snipParts(stored: EditableSnip, picture: Bitmap, folder = ''): Promise<SmallPart[]> {
  const { bitmap, document } = withNothingCovered(stored);
  return [
    jsonPart(folder + FACTS, { screenScale: stored.screenScale }),
    ...(await documentParts(folder, document)),
    await pngPart(folder + SOURCE, bitmap),
    await pngPart(folder + PICTURE, picture),
  ];
}

/** Refuses all that `storedCopy` cannot have made, before any pixel is decoded. */
function fittingDocument(container: Container, folder: string): SnipDocument {
  const { version, reshapes, joins, crop, outline, annotations, scale, frame } = readDocument(
    container,
    folder,
  );
  const own = { x: 0, y: 0, ...sizeOfPng(container, folder + SOURCE) };
  const [keep, ...more] = reshapes ?? [];
  const fits =
    (keep ? keep.kind === 'keep' && sameRect(keep.rect, own) && more.length === 0 : sameRect(crop, own)) &&
    annotations.every((each) => each.kind !== 'image' || containsRect(crop, each.rect)) &&
    (joins ?? []).every(({ axis, at }) => !keep && at <= (axis === 'x' ? own.width : own.height));
  if (!fits) throw damaged(folder + DOCUMENT_PART);
  const document = { version, reshapes, joins, crop, outline, annotations, scale, frame };
  const [size, expected] = [sizeOfPng(container, folder + PICTURE), finishedSize(document)];
  if (size.width !== expected.width || size.height !== expected.height) throw damaged(folder + PICTURE);
  return document;
}

/** A snip of which no picture has been decoded. */
export interface UnreadSnip {
  /** Of its source. */
  readonly size: Size;
  readonly screenScale?: number;
  /** Its pasted pictures are blank. */
  readonly document: SnipDocument;
  wholeDocument(): Promise<SnipDocument>;
  sourcePng(): Uint8Array;
}

export function checkedSnip(container: Container, folder = ''): UnreadSnip {
  container.check(folder);
  const { screenScale } = container.json(folder + FACTS, factsSchema);
  const document = fittingDocument(container, folder);
  return {
    size: sizeOfPng(container, folder + SOURCE),
    screenScale,
    document,
    wholeDocument: () => withPastedPictures(container, folder, document),
    sourcePng: () => Buffer.concat([...container.pieces(folder + SOURCE)]),
  };
}

export async function readSnip(container: Container): Promise<EditableSnip> {
  const snip = checkedSnip(container);
  return {
    document: await snip.wholeDocument(),
    bitmap: await readPng(container, SOURCE),
    screenScale: snip.screenScale,
  };
}

/** The PNG of a snip's file as its sender saw it, so that flattening needs no fonts and no display. */
export function finishedPictureIn(source: ByteSource): ByteSource {
  const container = new Container(source);
  if (container.kind !== 'snip') throw new PictureError('unsupported', msg('editableFile.noPicture'));
  try {
    checkedSnip(container);
  } catch (cause) {
    if (cause instanceof PictureError || !(cause instanceof ExplainedError)) throw cause;
    throw new PictureError('bad-data', cause.reason, { cause });
  }
  return container.part(PICTURE);
}
