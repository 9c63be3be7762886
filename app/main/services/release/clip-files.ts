import { isDeepStrictEqual } from 'node:util';
import { createBitmap, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import { FULL_MP4, type ClipDocument, type ClipOutput } from '../../../../core/recording/clip.ts';
import type { OpenFile } from '../capture/open-file.ts';
import { readVideo } from '../entries/entry-file.ts';
import type { Exporter } from './exporter.ts';

/** Of the progress, when the history needs a file of its own as well. */
const FIRST_FILE_SHARE = 0.6;

export interface FileBytes {
  readonly size: number;
  parts(): AsyncIterable<Uint8Array>;
}

/** What is made of a recording for one release. Each part is made once. */
export interface ClipFiles {
  readonly poster: Bitmap;
  /** The file that was asked for, after all else has been made too. Cancelling so leaves nothing half delivered. */
  output(): Promise<FileBytes>;
  /** The same file, as early as can be. */
  outputAlone(): Promise<FileBytes>;
  /** An MP4 at full size, whatever was asked for. Absent where the history did not want one. */
  video(): Promise<FileBytes | undefined>;
  /** Keeps the files open for as long as this can be reached, since a card outlasts the review window. */
  outlastExporter(): void;
}

export interface Making {
  readonly wantsVideo: boolean;
  readonly onProgress?: (share: number) => void;
  readonly signal?: AbortSignal;
}

export function storedFiles(entry: string, size: number, poster: Bitmap): ClipFiles {
  const file = (): Promise<FileBytes> => Promise.resolve({ size, parts: () => readVideo(entry) });
  return { poster, output: file, outputAlone: file, video: file, outlastExporter: () => undefined };
}

export function exportedFiles(
  exporter: Exporter,
  document: ClipDocument,
  output: ClipOutput,
  { wantsVideo, onProgress, signal }: Making,
): ClipFiles {
  const isVideo = isDeepStrictEqual(output, FULL_MP4);
  const firstShare = wantsVideo && !isVideo && !exporter.ready(document, FULL_MP4) ? FIRST_FILE_SHARE : 1;
  const made: OpenFile[] = [];
  let first: Promise<OpenFile> | undefined;
  let rest: Promise<OpenFile | undefined> | undefined;

  async function make(what: ClipOutput, from: number, to: number): Promise<OpenFile> {
    onProgress?.(from);
    const file = await exporter.file(
      document,
      what,
      (share) => onProgress?.(from + share * (to - from)),
      signal,
    );
    made.push(file);
    return file;
  }

  async function makeRest(): Promise<OpenFile | undefined> {
    await files.outputAlone();
    files.poster = await exporter.picture(document, document.trim.start, signal);
    return wantsVideo || isVideo ? make(FULL_MP4, firstShare, 1) : undefined;
  }

  const files = {
    poster: createBitmap({ width: 1, height: 1 }, 'rgba'),
    outputAlone: () => (first ??= make(output, 0, firstShare)),
    video: () => (rest ??= makeRest()),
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
