import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isCover } from '../../../../core/document/covers.ts';
import { bareDocument, type SnipDocument } from '../../../../core/document/document.ts';
import { finishedSize } from '../../../../core/document/finishing.ts';
import { loadDocument } from '../../../../core/document/load.ts';
import { createBitmap, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Size } from '../../../../core/pixels/geometry.ts';
import {
  clipDocument,
  FULL_MP4,
  type ClipDocument,
  type ClipFacts,
  type ClipOutput,
} from '../../../../core/recording/clip.ts';
import { splitEdit } from '../../../../core/recording/editable.ts';
import { keptSpans } from '../../../../core/recording/timeline.ts';
import { OpenFile } from '../capture/open-file.ts';
import { readParts, readVideo, unreadable } from '../entries/entry-file.ts';
import type { Exporter } from './exporter.ts';

/** Of the progress, when the history needs files of its own as well. */
const FIRST_FILE_SHARE = 0.6;

export interface FileBytes {
  readonly size: number;
  parts(): AsyncIterable<Uint8Array>;
}

/** An MP4 with nothing hidden or cut in it, and the marks and the frame that go on top. */
export interface EditableClip {
  readonly video: FileBytes;
  readonly document: SnipDocument;
}

/** What is made of a recording for one release. Each part is made once. */
export interface ClipFiles {
  readonly poster: Bitmap;
  /** Of the picture in the file that was asked for, once that is made. */
  readonly size?: Size;
  /** The file that was asked for, after all else has been made too. Cancelling so leaves nothing half delivered. */
  output(): Promise<FileBytes>;
  /** The same file, as early as can be. */
  outputAlone(): Promise<FileBytes>;
  /** An MP4 at full size, whatever was asked for. Absent where the history did not want one. */
  video(): Promise<FileBytes | undefined>;
  /** Absent too where there is nothing to keep editable. */
  editable(): Promise<EditableClip | undefined>;
  /** Like `editable`, but always there, and with nothing under its covers either. */
  shareable(): Promise<EditableClip>;
  /** Keeps the files open for as long as this can be reached, since a card outlasts the review window. */
  outlastExporter(): void;
}

export interface Making {
  readonly wantsVideo: boolean;
  readonly onProgress?: (share: number) => void;
  readonly signal?: AbortSignal;
}

const wholeOf = ({ width, height }: Size): SnipDocument => bareDocument({ x: 0, y: 0, width, height });

async function shareableOf(
  exporter: Exporter,
  document: ClipDocument,
  make: (applied: ClipDocument) => Promise<OpenFile>,
  signal?: AbortSignal,
): Promise<EditableClip & { video: OpenFile }> {
  const split = splitEdit(document, await exporter.follower.tracksOf(document, { signal }), {
    forOthers: true,
  });
  return {
    video: await make(split?.applied ?? document),
    document: split?.editable ?? wholeOf(finishedSize(document)),
  };
}

/** The history's video still has what lies under them. */
async function withCoversPainted(
  kept: EditableClip,
  clip: ClipFacts,
  scratchFolder: string,
): Promise<EditableClip> {
  const video = await OpenFile.copyOf(kept.video.parts(), scratchFolder);
  const facts = { ...clip, width: kept.document.crop.width, height: kept.document.crop.height };
  const exporter = new (await import('./exporter.ts')).Exporter({
    kind: 'recorded',
    facts,
    video,
    exact: null,
    scratchFolder,
  });
  try {
    const make = async (applied: ClipDocument) => (await exporter.file(applied, FULL_MP4)).file;
    const result = await shareableOf(exporter, clipDocument(facts, kept.document), make);
    const bytes = { size: result.video.size, parts: () => result.video.parts() };
    result.video.keepFor(bytes);
    return { ...result, video: bytes };
  } finally {
    await Promise.all([exporter.close(), video.close()]);
  }
}

export function storedFiles(entry: string, size: number, clip: ClipFacts, poster: Bitmap): ClipFiles {
  const file = (): Promise<FileBytes> => Promise.resolve({ size, parts: () => readVideo(entry) });
  async function editable(): Promise<EditableClip | undefined> {
    const { header, document } = await readParts(entry, ['document']);
    if (header.parts.source === 0) return undefined;
    const video = { size: header.parts.source, parts: () => readVideo(entry, 'source') };
    return { video, document: loadDocument(JSON.parse(new TextDecoder().decode(document))) };
  }
  async function shareable(): Promise<EditableClip> {
    const kept = await editable().catch(unreadable);
    if (!kept) return { video: await file(), document: wholeOf(clip) };
    return kept.document.annotations.some(isCover) ? withCoversPainted(kept, clip, dirname(entry)) : kept;
  }
  return {
    poster,
    shareable,
    output: file,
    outputAlone: file,
    video: file,
    editable: () => editable().catch(unreadable),
    outlastExporter: () => undefined,
  };
}

export function exportedFiles(
  exporter: Exporter,
  document: ClipDocument,
  output: ClipOutput,
  { wantsVideo, onProgress, signal }: Making,
): ClipFiles {
  const isVideo = isDeepStrictEqual(output, FULL_MP4);
  const likelySplit = wantsVideo ? splitEdit(document) : undefined;
  const videoShare = wantsVideo && !isVideo && !exporter.hasVideo(document) ? 1 : 0;
  const splitShare = likelySplit && !exporter.hasVideo(likelySplit.applied) ? 1 : 0;
  const firstEnd = videoShare + splitShare > 0 ? FIRST_FILE_SHARE : 1;
  const videoEnd = firstEnd + ((1 - firstEnd) * videoShare) / Math.max(1, videoShare + splitShare);
  const made: OpenFile[] = [];
  let first: Promise<OpenFile> | undefined;
  let rest: Promise<{ video?: OpenFile; editable?: EditableClip }> | undefined;

  async function make(of: ClipDocument, what: ClipOutput, from: number, to: number): Promise<OpenFile> {
    onProgress?.(from);
    const { file, size } = await exporter.file(of, what, {
      onProgress: ({ share }) => onProgress?.(from + share * (to - from)),
      signal,
    });
    files.size ??= size;
    made.push(file);
    return file;
  }

  async function makeRest(): NonNullable<typeof rest> {
    await files.outputAlone();
    files.poster = await exporter.picture(document, keptSpans(document)[0]!.start, signal);
    const video = wantsVideo || isVideo ? await make(document, FULL_MP4, firstEnd, videoEnd) : undefined;
    const split = likelySplit && splitEdit(document, await exporter.follower.tracksOf(document, { signal }));
    return {
      video,
      editable: split && {
        video: await make(split.applied, FULL_MP4, videoEnd, 1),
        document: split.editable,
      },
    };
  }

  const files = {
    poster: createBitmap({ width: 1, height: 1 }, 'rgba'),
    size: undefined as Size | undefined,
    outputAlone: () => (first ??= exporter.startOn(document).then(() => make(document, output, 0, firstEnd))),
    video: async () => (await (rest ??= makeRest())).video,
    editable: async () => (await (rest ??= makeRest())).editable,
    async shareable() {
      await files.output();
      return shareableOf(exporter, document, (applied) => make(applied, FULL_MP4, 0, 1), signal);
    },
    async output() {
      // That the history cannot have its part is for the history to tell.
      await files.video().catch(() => signal?.throwIfAborted());
      return files.outputAlone();
    },
    outlastExporter() {
      for (const file of made.splice(0)) file.keepFor(files);
    },
  };
  return files;
}
