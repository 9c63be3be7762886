import { setImmediate as nextTurn } from 'node:timers/promises';
import { collectGarbage } from '../files/collect-garbage.ts';

const PIXELS_BETWEEN_COLLECTIONS = 2 ** 22;

/** V8 cannot see the memory behind a decoded JPEG or WebP, and would let several rows of tiles pile up. */
export class Garbage {
  #pixels = 0;

  /** Notes that pictures of this many pixels are no longer used, and frees them once there are enough. */
  async drop(pixels: number): Promise<void> {
    this.#pixels += pixels;
    if (this.#pixels < PIXELS_BETWEEN_COLLECTIONS) return;
    this.#pixels = 0;
    collectGarbage();
    // The library's finalisers run in the next turn.
    await nextTurn();
  }
}
