import { ExplainedError } from '../../../../core/errors.ts';
import type { ClipSource, EncoderJob, JobProgress, JobResult } from '../../../../core/ipc/recording.ts';
import type { Luma } from '../../../../core/motion/frame.ts';
import { createBitmap, pixelWords, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Secret } from '../../../../core/recognition/types.ts';
import { findSecrets, locateWords } from '../../../recognition/index.ts';
import type { Page } from '../../shell/page.ts';
import type { OpenFile } from '../capture/open-file.ts';
import type { Clip } from '../capture/recording.ts';
import { writeError } from '../capture/write-error.ts';
import { encoderStopped, openEncoderPage } from './encoder-page.ts';

export interface Watching {
  readonly onProgress?: (progress: JobProgress) => void;
  readonly signal?: AbortSignal;
}

export type Reading = (picture: Bitmap) => Promise<Secret[]>;

interface JobParts extends Watching {
  /** Finds the secrets in a part of a frame. */
  readonly read?: Reading;
  /** What the job writes. */
  readonly file?: OpenFile;
}

interface Running extends JobParts {
  readonly resolve: (result: JobResult) => void;
  readonly reject: (error: Error) => void;
}

function greyPicture(plane: Luma): Bitmap {
  const picture = createBitmap(plane, 'rgba');
  const words = pixelWords(picture);
  for (let at = 0; at < words.length; at++) words[at] = 0xff000000 | (plane.luma[at]! * 0x010101);
  return picture;
}

export function cannotWrite(error: unknown): never {
  throw writeError('recording', error);
}

export const sourceOf = ({ kind, facts, video, exact, selection }: Clip): ClipSource => ({
  ...facts,
  kind,
  videoBytes: video.size,
  exactBytes: exact?.size ?? 0,
  selectionBytes: selection?.size ?? 0,
});

/** An encoder page that reads one clip's files, and runs one job at a time. */
export class EncoderJobs {
  private page: Page | undefined;
  private running: Running | undefined;

  constructor(private readonly files: Pick<Clip, 'video' | 'exact' | 'selection'>) {}

  async run(job: EncoderJob, parts: JobParts = {}): Promise<JobResult> {
    const { signal } = parts;
    signal?.throwIfAborted();
    signal?.addEventListener('abort', this.rest);
    return new Promise<JobResult>((resolve, reject) => {
      this.running = { ...parts, resolve, reject };
      (this.page ??= this.openPage()).send('encoder:job', job);
    }).finally(() => signal?.removeEventListener('abort', this.rest));
  }

  /** Gives the page's memory back. A job that is running fails, and the next one opens another page. */
  readonly rest = (): void => {
    const { page, running } = this;
    this.page = this.running = undefined;
    page?.close();
    running?.reject(encoderStopped());
  };

  private openPage(): Page {
    const page = openEncoderPage({
      'encoder:read': ({ file, start, end }) => this.files[file]!.read(start, end),
      'encoder:write': ({ data, position }) => this.running?.file?.write(data, position).catch(cannotWrite),
      'encoder:findSecrets': ({ band, patterns }) =>
        patterns
          ? findSecrets(greyPicture(band), { kinds: [], patterns })
          : (this.running?.read?.(greyPicture(band)) ?? Promise.reject(encoderStopped())),
      'encoder:words': (band) => locateWords(greyPicture(band)),
      'encoder:progress': (progress) => this.running?.onProgress?.(progress),
      'encoder:done': (result) => this.running?.resolve(result),
      'encoder:failed': (reason) => this.running?.reject(new ExplainedError(reason)),
    });
    void page.closed.then(() => this.page === page && this.rest());
    return page;
  }
}
