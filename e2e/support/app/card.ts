import { expect } from '@playwright/test';
import { CARD_COMMANDS, type CardCommand } from '../../../core/ipc/toast.ts';
import { bottom, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { POLL, type App } from './app.ts';
import { waitFor } from '../system/wait.ts';
import { boundsOf, visibleWindowsTitled } from '../desktops/window-watch.ts';

export const CARD = 'Blitsnip message';

/** Waits for the card. The helpers here go by its layout, so they need no debugger. */
export function cardBounds({ desktop: { x } }: App): Promise<Rect> {
  return waitFor('one card shows', () => {
    const cards = visibleWindowsTitled(x, CARD);
    return cards.length === 1 ? boundsOf(x, cards[0]!) : null;
  });
}

export async function thumbnailPlace(app: App): Promise<Point> {
  const { x, y } = await cardBounds(app);
  return { x: x + 75, y: y + 50 };
}

export async function pressOnCard(app: App, command: CardCommand | 'sendTo'): Promise<void> {
  const card = await cardBounds(app);
  const index = [...CARD_COMMANDS, 'sendTo'].indexOf(command);
  await app.click({ x: card.x + 163 + 38 * index, y: bottom(card) - 27 });
}

export async function waitForNoCard(app: App): Promise<void> {
  await expect.poll(() => app.visibleWindows(CARD), POLL).toEqual([]);
}

export async function copySnip(app: App, area: Rect): Promise<void> {
  await app.startSnip();
  await app.select(area);
  await app.press('Return');
  await app.waitForOverlayToClose();
}

export const copiedText = (app: App): Promise<string> => app.clipboard('UTF8_STRING').then(String, () => '');
