import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const PIXELS_BETWEEN_COLLECTIONS = 2 ** 22;

/** V8 cannot see the memory behind a decoded JPEG or WebP, and would let several rows of tiles pile up. */
export class Garbage {
  #pixels = 0;
  #collect: (() => void) | undefined;

  /** Notes that pictures of this many pixels are no longer used, and frees them once there are enough. */
  async drop(pixels: number): Promise<void> {
    this.#pixels += pixels;
    if (this.#pixels < PIXELS_BETWEEN_COLLECTIONS) return;
    this.#pixels = 0;
    if (!this.#collect) setFlagsFromString('--expose-gc');
    (this.#collect ??= runInNewContext('gc') as () => void)();
    // The library's finalisers run in the next turn.
    await nextTurn();
  }
}
