import { screen } from 'electron';
import { setTimeout as sleep } from 'node:timers/promises';
import { centre, inflate, type Rect } from '../../../../core/pixels/geometry.ts';
import type { ScrollCommand } from '../../../../core/ipc/capture-aids.ts';
import { placeOutside } from '../../../../core/scroll/panel-place.ts';
import { openFloatingPage } from '../../shell/floating.ts';
import type { Page } from '../../shell/page.ts';

const COLUMN = { width: 220, height: 460 };
const BAR = { width: 740, height: 56 };
/** Keeps the shadow that a compositor gives the panel out of the picture. */
const MARGIN = 16;
const READING_MS = 2500;

export interface Panel {
  readonly page: Page;
  /** Settles once the panel is out of the captured area. */
  readonly clear: Promise<void>;
}

/** The preview, outside `area` (in Electron's units). With no room there, it only tells the keys and leaves. */
export function openPanel(area: Rect, onCommand: (command: ScrollCommand) => void): Panel {
  const screens = screen.getAllDisplays().map(({ bounds }) => bounds);
  const outside = placeOutside(inflate(area, MARGIN), screens, [COLUMN, BAR]);
  const { x, y } = centre(area);
  const bounds = outside ?? { x: x - BAR.width / 2, y, ...BAR };
  const page = openFloatingPage('scrolling', 'Blitsnip scrolling capture', bounds, {
    'scrolling:command': onCommand,
  });
  void page.showWithoutFocus();
  const clear = outside ? Promise.resolve() : sleep(READING_MS).then(() => page.close());
  return { page, clear };
}
