import { isDeepStrictEqual } from 'node:util';
import type { TimeSpan } from '../../../../core/document/document.ts';
import { finishedSize } from '../../../../core/document/finishing.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Size } from '../../../../core/pixels/geometry.ts';
import {
  editedFacts,
  encodingOf,
  FULL_MP4,
  keepsEveryFrame,
  scaledSize,
  type ClipDocument,
  type ClipOutput,
  type Encoding,
} from '../../../../core/recording/clip.ts';
import { nextToTry, type Attempt } from '../../../../core/recording/fit.ts';
import { OpenFile } from '../capture/open-file.ts';
import type { Clip } from '../capture/recording.ts';
import { cannotWrite, EncoderJobs, sourceOf, type Watching } from './encoder-jobs.ts';
import { Follower } from './follower.ts';

/** Of a file's progress, where its boxes have yet to be followed. */
const FOLLOWING_SHARE = 0.5;

export interface Exported {
  readonly file: OpenFile;
  readonly size: Size;
  readonly fps: number;
}

/** Makes files and pictures of one clip, one at a time. A file lasts until `startOn` names another edit. */
export class Exporter {
  private readonly jobs: EncoderJobs;
  private edit: ClipDocument | undefined;
  private made: { readonly of: [ClipDocument, Encoding]; readonly file: OpenFile }[] = [];

  readonly follower: Follower;

  /** A follower that it is `lent` outlasts it. */
  constructor(
    private readonly clip: Clip,
    private readonly lent?: Follower,
  ) {
    this.follower = lent ?? new Follower(clip);
    this.jobs = new EncoderJobs(clip);
  }

  /** Lets go of what was made for any other edit. */
  async startOn(edit: ClipDocument): Promise<void> {
    if (isDeepStrictEqual(edit, this.edit)) return;
    this.edit = edit;
    await this.closeFiles();
  }

  /** Whether the MP4 at full size takes no work. */
  hasVideo(document: ClipDocument): boolean {
    return this.ready(document, encodingOf(FULL_MP4, this.clip.facts)) !== undefined;
  }

  async file(document: ClipDocument, output: ClipOutput, watching: Watching = {}): Promise<Exported> {
    const { maxBytes = Infinity } = output;
    const tried: Attempt[] = [];
    for (let encoding = encodingOf(output, this.clip.facts); ;) {
      const file = this.ready(document, encoding) ?? (await this.make(document, encoding, watching));
      if (file.size < maxBytes)
        return { file, size: scaledSize(finishedSize(document), encoding.percent), fps: encoding.fps };
      tried.push({ encoding, bytes: file.size });
      encoding = nextToTry(tried, maxBytes, editedFacts(this.clip.facts, document));
    }
  }

  /** The frame at `time` of the recording, redacted, marked and framed. */
  async picture(document: ClipDocument, time: number, signal?: AbortSignal): Promise<Bitmap> {
    const { duration, fps } = this.clip.facts;
    const start = Math.max(0, Math.min(time, duration - 0.5 / fps));
    const moment = { ...document, cuts: [], trim: { start, end: start + 0.5 / fps } };
    const tracks = await this.follower.tracksOf(document, { signal });
    const job = { task: 'picture', source: sourceOf(this.clip), document: moment, tracks } as const;
    return (await this.jobs.run(job, { signal })).picture!;
  }

  /** The cuts that would shorten what is still. */
  async stills(document: ClipDocument, watching: Watching): Promise<TimeSpan[]> {
    return (await this.jobs.run({ task: 'stills', source: sourceOf(this.clip), document }, watching)).stills!;
  }

  /** Gives the encoder page's memory back. */
  rest(): void {
    this.jobs.rest();
  }

  async close(): Promise<void> {
    this.rest();
    if (!this.lent) this.follower.close();
    await this.closeFiles();
  }

  private ready(document: ClipDocument, encoding: Encoding): OpenFile | undefined {
    const { kind, facts, video } = this.clip;
    const isUntouched =
      kind === 'recorded' && keepsEveryFrame(document, facts) && !(document.muted && facts.hasSound);
    if (isUntouched && isDeepStrictEqual(encoding, encodingOf(FULL_MP4, facts))) return video;
    return this.made.find(({ of }) => isDeepStrictEqual(of, [document, encoding]))?.file;
  }

  private async make(
    document: ClipDocument,
    encoding: Encoding,
    { onProgress, signal }: Watching,
  ): Promise<OpenFile> {
    const from = this.follower.knows(document) ? 0 : FOLLOWING_SHARE;
    const tracks = await this.follower.tracksOf(document, {
      onProgress: ({ share }) => onProgress?.({ share: from * share }),
      signal,
    });
    const file = await OpenFile.scratch(this.clip.scratchFolder).catch(cannotWrite);
    try {
      await this.jobs.run(
        { task: 'file', source: sourceOf(this.clip), document, tracks, encoding },
        {
          file,
          signal,
          onProgress: ({ share, bytes }) => onProgress?.({ share: from + (1 - from) * share, bytes }),
        },
      );
    } catch (error) {
      await file.close();
      throw error;
    }
    this.made.push({ of: [document, encoding], file });
    return file;
  }

  private async closeFiles(): Promise<void> {
    await Promise.all(this.made.splice(0).map(({ file }) => file.close()));
  }
}
