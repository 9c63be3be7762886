import { rm } from 'node:fs/promises';
import { promisify } from 'node:util';
import { deflateRaw } from 'node:zlib';
import type { Bitmap } from '../../../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import { fewColoursOf, wordsOf } from '../../../../../core/recording/gif/colours.ts';
import type { JournalRecord } from '../../../../../core/recording/journal.ts';
import { packPixels } from '../../../../../core/recording/pixel-patch.ts';
import { JournalWriter } from './journal-writer.ts';
import { SpareMemory } from './spare-memory.ts';

const DEFLATE = { level: 1, chunkSize: 1 << 18 };
/** Bytes of pixels that may wait to be compressed. */
const MAX_WAITING = 128e6;
/** Bytes of changed pixels that an optional track takes on: a second on average, and at a stretch. */
const BUDGET = { perSecond: 40e6, most: 500e6 };
const MAX_OPTIONAL_BYTES = 1e9;

/**
 * What changes on the screen, without loss, which is what makes a GIF exact. An optional track is given up once it
 * costs too much, as it does for a film, and the video serves in its place.
 */
export class ExactTrack {
  private readonly writer: JournalWriter;
  private readonly spare = new SpareMemory();
  private waiting = 0;
  private written = 0;
  private budget = BUDGET.most;
  private time = 0;
  private givingUp: Promise<void> | null = null;

  constructor(
    private readonly path: string,
    private readonly isOptional: boolean,
  ) {
    this.writer = new JournalWriter(path, () => this.giveUp());
  }

  /** A track that must be kept has frames left out instead. */
  get hasRoom(): boolean {
    return this.isOptional || this.waiting < MAX_WAITING;
  }

  add(bitmap: Bitmap, parts: readonly Rect[], time: number): void {
    if (this.givingUp || parts.length === 0) return;
    const pixels = packPixels(bitmap, parts, this.spare.take);
    this.budget = Math.min(BUDGET.most, this.budget + (time - this.time) * BUDGET.perSecond) - pixels.length;
    this.time = time;
    if (this.isOptional && this.isTooCostly(bitmap)) return this.giveUp();
    this.waiting += pixels.length;
    const packing = promisify(deflateRaw)(pixels, DEFLATE).then((data): JournalRecord[] => {
      this.spare.giveBack([pixels.buffer]);
      this.written += data.length;
      return [{ kind: 'pixels', time, data }];
    });
    void this.writer.append(packing).then(() => (this.waiting -= pixels.length));
  }

  async close(): Promise<void> {
    await this.writer.close();
    await this.givingUp;
  }

  private isTooCostly(bitmap: Bitmap): boolean {
    if (this.waiting > MAX_WAITING || this.written > MAX_OPTIONAL_BYTES) return true;
    if (this.budget >= 0) return false;
    // A scene that a GIF can hold exactly is worth the work.
    this.budget = BUDGET.perSecond;
    return fewColoursOf(wordsOf(bitmap)) === null;
  }

  private giveUp(): void {
    this.givingUp ??= rm(this.path, { force: true }).catch(() => undefined);
  }
}
