import pLimit from 'p-limit';
import type { SnipDocument } from '../../../../core/document/document.ts';
import { Listeners } from '../../../../core/listeners.ts';
import type { ClipSecret } from '../../../../core/recording/following/search.ts';
import { isFollowing, trackKey, type Track, type Tracks } from '../../../../core/recording/track.ts';
import type { Clip } from '../capture/recording.ts';
import { EncoderJobs, sourceOf, type Reading, type Watching } from './encoder-jobs.ts';
import { encoderStopped } from './encoder-page.ts';

/** Settles as `work` does, or rejects as soon as `signal` aborts. The work goes on. */
function unlessAborted<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason as Error);
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Works out where the boxes of one clip are in each frame, and remembers it. Its page stays, with what it has learnt. */
export class Follower {
  /** Tells how far the boxes that are being followed are. */
  readonly progress = new Listeners<number>();
  private readonly jobs: EncoderJobs;
  private readonly known = new Map<string, Track>();
  private readonly inTurn = pLimit(1);
  private isClosed = false;

  constructor(private readonly clip: Clip) {
    this.jobs = new EncoderJobs(clip);
  }

  knows({ annotations }: SnipDocument): boolean {
    return annotations.filter(isFollowing).every((box) => this.known.has(trackKey(box)));
  }

  /** Of every box of `document` that follows. No frame of an output is painted without them. */
  async tracksOf(document: SnipDocument, { onProgress, signal }: Watching = {}): Promise<Tracks> {
    const boxes = document.annotations.filter(isFollowing);
    if (!this.knows(document)) {
      const stopTelling = this.progress.add((share) => onProgress?.({ share }));
      const following = this.run(signal, async () => {
        const missing = boxes.filter((box) => !this.known.has(trackKey(box)));
        if (missing.length === 0) return;
        const job = { task: 'tracks', source: sourceOf(this.clip), boxes: missing } as const;
        const { tracks } = await this.jobs.run(job, { onProgress: ({ share }) => this.progress.tell(share) });
        for (const [index, box] of missing.entries()) this.known.set(trackKey(box), tracks![index]!);
      });
      await following.finally(stopTelling);
    }
    return Object.fromEntries(boxes.map(trackKey).map((key) => [key, this.known.get(key)!]));
  }

  /** Of the whole untouched clip. */
  secrets(read: Reading, watching: Watching): Promise<ClipSecret[]> {
    return this.run(watching.signal, async () => {
      const { secrets } = await this.jobs.run(
        { task: 'secrets', source: sourceOf(this.clip) },
        { ...watching, read },
      );
      for (const { rect, time, kind, track } of secrets!)
        this.known.set(trackKey({ rect, follows: time, secret: kind }), track);
      return secrets!;
    });
  }

  close(): void {
    this.isClosed = true;
    this.jobs.rest();
  }

  private run<Value>(signal: AbortSignal | undefined, work: () => Promise<Value>): Promise<Value> {
    const turn = this.inTurn(() => {
      signal?.throwIfAborted();
      if (this.isClosed) throw encoderStopped();
      return work();
    });
    return unlessAborted(turn, signal);
  }
}
