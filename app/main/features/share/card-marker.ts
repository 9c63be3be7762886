import { app } from 'electron';
import { rmSync, writeFileSync } from 'node:fs';
import { cardMarker } from '../../../channel/paths.ts';
import type { Needs } from '../../services/index.ts';
import { canExcludeFromCaptures } from '../../shell/floating.ts';

/** `blitsnip capture` reads the screen without the app, and learns from a file that a card is in its way. */
export function markWhileCardShows({ log, toasts }: Needs<'log' | 'toasts'>): void {
  if (canExcludeFromCaptures()) return;
  const path = cardMarker(app.getPath('userData'));
  let isMarked = false;
  toasts.changes.add(() => {
    if (toasts.hasCard === isMarked) return;
    isMarked = toasts.hasCard;
    try {
      // At once, since a script's next command may be the capture.
      if (isMarked) writeFileSync(path, '');
      else rmSync(path, { force: true });
    } catch (error) {
      void log('The card could not be marked', error);
    }
  });
}
