// A document's part. Its pasted pictures are PNG parts of their own, so that the JSON stays small.
import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import { ofKind } from '../../../core/document/annotations.ts';
import { checkAddedSizes } from '../../../core/document/combine.ts';
import { MAX_ANNOTATIONS, type Annotation, type SnipDocument } from '../../../core/document/document.ts';
import { bitmapOf, embed } from '../../../core/document/embedded.ts';
import { checkLimits } from '../../../core/document/finishing.ts';
import { footprint } from '../../../core/document/footprint.ts';
import { loadDocument } from '../../../core/document/load.ts';
import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { createBitmap } from '../../../core/pixels/bitmap.ts';
import { intersect, type Size } from '../../../core/pixels/geometry.ts';
import { jsonPart, type Container, type SmallPart } from './container.ts';
import { pngPart, readPng, sizeOfPng } from './pictures.ts';

export const DOCUMENT_PART = 'document.json';

/** Of the marks that are worked out pixel by pixel, together. More would keep a window busy for minutes. */
const MAX_PAINTED_PIXELS = 2e9;
/** Each of these looks at all other marks. */
const MAX_SAMPLING_MARKS = 1000;

const pastedPart = (folder: string, index: number): string => `${folder}pasted-${index + 1}.png`;

export const pastedSizes = (container: Container, folder: string, { annotations }: SnipDocument): Size[] =>
  ofKind(annotations, 'image').map((_, index) => sizeOfPng(container, pastedPart(folder, index)));

function checkWork({ annotations, crop }: SnipDocument): void {
  const areas = annotations.filter((each) => 'rect' in each && !('fill' in each && each.fill === 'none'));
  const pixels = areas
    .flatMap((each) => intersect(footprint(each), crop) ?? [])
    .reduce((sum, { width, height }) => sum + width * height, 0);
  const sampling = annotations.filter(({ kind }) => kind === 'erase' || kind === 'magnifier');
  if (pixels > MAX_PAINTED_PIXELS || sampling.length > MAX_SAMPLING_MARKS)
    throw new ExplainedError(msg('editableFile.tooManyMarks'));
}

/** `folder` is empty, or ends in a slash. */
export async function documentParts(folder: string, document: SnipDocument): Promise<SmallPart[]> {
  const pictures = ofKind(document.annotations, 'image').map(({ picture }) => picture);
  checkAddedSizes(pictures);
  checkWork(document);
  const annotations = document.annotations.map((each) => ({ ...each, picture: undefined }));
  const parts = [jsonPart(folder + DOCUMENT_PART, { ...document, annotations })];
  for (const [index, picture] of pictures.entries())
    parts.push(await pngPart(pastedPart(folder, index), bitmapOf(picture)));
  return parts;
}

function withDistinctIds(annotations: readonly Annotation[]): Annotation[] {
  const seen = new Set<string>();
  return annotations.map((each) =>
    seen.has(each.id) ? { ...each, id: randomUUID() } : (seen.add(each.id), each),
  );
}

/** Checks all of it but the pixels. Its pasted pictures are blank until `withPastedPictures`. */
export function readDocument(container: Container, folder: string): SnipDocument {
  const name = folder + DOCUMENT_PART;
  const json = container.json(name, v.looseObject({ annotations: v.optional(v.unknown()) }));
  const picture = embed(createBitmap({ width: 1, height: 1 }, 'rgba'));
  const annotations = Array.isArray(json.annotations)
    ? json.annotations
        .slice(0, MAX_ANNOTATIONS + 1)
        .map((each: unknown) => Object.assign({}, typeof each === 'object' && each, { picture }))
    : undefined;
  const document = loadDocument({ ...json, annotations });
  checkLimits(document);
  checkWork(document);
  checkAddedSizes(pastedSizes(container, folder, document));
  return { ...document, annotations: withDistinctIds(document.annotations) };
}

export async function withPastedPictures(
  container: Container,
  folder: string,
  document: SnipDocument,
): Promise<SnipDocument> {
  const annotations: Annotation[] = [];
  let count = 0;
  for (const each of document.annotations) {
    const bitmap = each.kind === 'image' && (await readPng(container, pastedPart(folder, count++)));
    annotations.push(bitmap ? { ...each, picture: embed(bitmap) } : each);
  }
  return { ...document, annotations };
}
