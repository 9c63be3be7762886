import { isDeepStrictEqual } from 'node:util';
import { ExplainedError } from '../../../../core/errors.ts';
import type { EncoderJob } from '../../../../core/ipc/recording.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import {
  FULL_MP4,
  keepsEveryFrame,
  type ClipDocument,
  type ClipOutput,
} from '../../../../core/recording/clip.ts';
import type { Page } from '../../shell/page.ts';
import type { Clip } from '../capture/recording.ts';
import { encoderStopped, openEncoderPage } from './encoder-page.ts';
import { OpenFile } from '../capture/open-file.ts';
import { writeError } from '../capture/write-error.ts';

type Job = Omit<EncoderJob, 'source'>;

interface Running {
  readonly file?: OpenFile;
  readonly onProgress?: (share: number) => void;
  readonly resolve: (picture: Bitmap | undefined) => void;
  readonly reject: (error: Error) => void;
}

function cannotWrite(error: unknown): never {
  throw writeError('recording', error);
}

/** Makes files and pictures of one clip, one at a time. A file lasts until one of another document is made. */
export class Exporter {
  private page: Page | undefined;
  private running: Running | undefined;
  private made: { readonly job: Job; readonly file: OpenFile }[] = [];

  constructor(private readonly clip: Clip) {}

  /** The file, if it takes no work. */
  ready(document: ClipDocument, output: ClipOutput): OpenFile | undefined {
    const { facts, video } = this.clip;
    const isUntouched = keepsEveryFrame(document, facts) && !(document.muted && facts.hasSound);
    if (isUntouched && isDeepStrictEqual(output, FULL_MP4)) return video;
    return this.made.find(({ job }) => isDeepStrictEqual(job, { document, output }))?.file;
  }

  async file(
    document: ClipDocument,
    output: ClipOutput,
    onProgress?: Running['onProgress'],
    signal?: AbortSignal,
  ): Promise<OpenFile> {
    const ready = this.ready(document, output);
    if (ready) return ready;
    if (!isDeepStrictEqual(this.made[0]?.job.document, document)) await this.closeFiles();
    const file = await OpenFile.scratch(this.clip.scratchFolder).catch(cannotWrite);
    try {
      await this.run({ document, output }, { file, onProgress }, signal);
    } catch (error) {
      await file.close();
      throw error;
    }
    this.made.push({ job: { document, output }, file });
    return file;
  }

  /** The frame at `time`, redacted. */
  async picture(document: ClipDocument, time: number, signal?: AbortSignal): Promise<Bitmap> {
    const { duration, fps } = this.clip.facts;
    const start = Math.max(0, Math.min(time, duration - 0.5 / fps));
    return (await this.run(
      { document: { ...document, trim: { start, end: start + 0.5 / fps } } },
      {},
      signal,
    ))!;
  }

  /** Gives the page's memory back. A job that is running fails, and the next one opens another page. */
  readonly rest = (): void => {
    const { page, running } = this;
    this.page = this.running = undefined;
    page?.close();
    running?.reject(encoderStopped());
  };

  async close(): Promise<void> {
    this.rest();
    await this.closeFiles();
  }

  private async closeFiles(): Promise<void> {
    await Promise.all(this.made.splice(0).map(({ file }) => file.close()));
  }

  private async run(
    job: Job,
    to: Pick<Running, 'file' | 'onProgress'>,
    signal?: AbortSignal,
  ): Promise<Bitmap | undefined> {
    const { facts, video, exact } = this.clip;
    const source = { ...facts, videoBytes: video.size, exactBytes: exact?.size ?? 0 };
    signal?.throwIfAborted();
    signal?.addEventListener('abort', this.rest);
    return new Promise<Bitmap | undefined>((resolve, reject) => {
      this.running = { ...to, resolve, reject };
      (this.page ??= this.openPage()).send('encoder:job', { ...job, source });
    }).finally(() => signal?.removeEventListener('abort', this.rest));
  }

  private openPage(): Page {
    const page = openEncoderPage({
      'encoder:read': ({ file, start, end }) => this.clip[file]!.read(start, end),
      'encoder:write': ({ data, position }) => this.running?.file?.write(data, position).catch(cannotWrite),
      'encoder:progress': (share) => this.running?.onProgress?.(share),
      'encoder:done': (picture) => this.running?.resolve(picture),
      'encoder:failed': (reason) => this.running?.reject(new ExplainedError(reason)),
    });
    void page.closed.then(() => this.page === page && this.rest());
    return page;
  }
}
