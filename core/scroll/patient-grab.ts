import type { Bitmap } from '../pixels/bitmap.ts';
import type { ScrollStage } from './stage.ts';

const TRIES = 5;
const PAUSE_MS = 100;

/** A frame can fail for a moment, as while a monitor wakes. Rejects only when several in a row do. */
export async function grabPatiently(stage: Pick<ScrollStage, 'grab' | 'pause'>): Promise<Bitmap> {
  for (let tries = 1; ; tries++) {
    try {
      return await stage.grab();
    } catch (error) {
      if (tries === TRIES) throw error;
      await stage.pause(PAUSE_MS);
    }
  }
}
