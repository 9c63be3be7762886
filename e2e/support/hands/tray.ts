import { expect } from '@playwright/test';
import type { AppCommands, ClickThroughPins } from '../../../app/main/services/commands.ts';
import { trayMenu } from '../../../app/main/features/tray/menu.ts';
import { english } from '../../../core/language/translate.ts';
import { DEFAULT_HOTKEYS, MODE_IDS } from '../../../core/tables/modes.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import type { App } from '../app/app.ts';
import { waitFor } from '../system/wait.ts';
import { popupBounds } from '../desktops/window-watch.ts';

const ICON = { x: 8, y: 8, width: 16, height: 16 };

/** From the top. Separators are a pixel high, too little to matter. */
const rowsWith = (pins?: ClickThroughPins): string[] =>
  trayMenu(MODE_IDS, DEFAULT_HOTKEYS, {} as AppCommands, undefined, pins)
    .flat()
    .map(({ label }) => english(label));

/** By its place beside the icon, and a size that no tooltip or overlay has. */
const menuBounds = ({ desktop }: App): Rect | undefined =>
  popupBounds(desktop.x).findLast(
    ({ x, y, width, height }) =>
      [x, y].every((at) => at >= 0 && at < 100) &&
      [width, height].every((size) => size >= 100 && size < 1000),
  );

/** Real clicks on our icon in `openPanel`'s tray, then on a row of its menu. */
export async function chooseFromTray(
  app: App,
  label: string,
  { hasClickThroughPin = false } = {},
): Promise<void> {
  const rows = rowsWith({ areAny: hasClickThroughPin } as ClickThroughPins);
  expect(rows).toContain(label);
  const darkest = async (): Promise<number> => Math.min(...(await app.desktop.screenshot(ICON)).data);
  await expect.poll(darkest, { message: 'the icon shows on the white panel' }).toBeLessThan(128);
  await app.click({ x: 16, y: 16 }, 3);
  const menu = await waitFor('the menu opens', () => menuBounds(app), { intervals: [100] });
  const y = menu.y + Math.round(((rows.indexOf(label) + 0.5) * menu.height) / rows.length);
  await app.desktop.xdotool('mousemove', menu.x + 30, y - 1);
  await app.click({ x: menu.x + 40, y });
  await expect.poll(() => menuBounds(app)).toBeUndefined();
}
