import { test as base } from '@playwright/test';
import { join } from 'node:path';
import { DIST } from '../build/paths.ts';
import { compose } from '../core/pixels/bitmap.ts';
import { launchApp, POLL } from './support/app/app.ts';
import { startDesktop } from './support/desktops/desktop.ts';
import { expect, expectPartOf } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { readPicture } from './support/pictures/pictures.ts';
import { startWayland } from './support/desktops/wayland.ts';

// sway shows its outputs on an X screen, so xdotool's keys and pointer reach the app through the compositor.
const test = base.extend({
  open: async ({}, provide) => {
    const desktop = await startDesktop({ width: 1800, height: 720, windowManager: false });
    let app, wayland;
    await provide(async (outputs) => {
      wayland = await startWayland(desktop, 'x11', outputs);
      app = await launchApp(desktop, { env: wayland.env });
      return { app, wayland };
    });
    // wl-copy holds the app's pipes until it loses the clipboard.
    await wayland?.run('wl-copy', '--clear');
    await app?.electron.close();
    await desktop.stop();
  },
});
// One at a time: sway's portal writes every picture, of any session, to /tmp/out.png.
test.describe.configure({ mode: 'default' });

async function overlays(wayland) {
  const all = (node) => [node, ...[...node.nodes, ...node.floating_nodes].flatMap(all)];
  const tree = JSON.parse(String(await wayland.run('swaymsg', '-t', 'get_tree')));
  return all(tree).filter(({ name }) => name === 'Blitsnip overlay');
}

/** Runs the command that a user would bind, and waits until every output is covered. */
async function startSnip({ wayland }) {
  const finished = wayland.run(join(DIST, 'cli.cjs'), 'gui');
  finished.catch(() => undefined);
  const covering = async () =>
    (await overlays(wayland)).filter((node) => node.visible && node.fullscreen_mode);
  await expect.poll(covering, POLL).toHaveLength(wayland.wallpapers.length);
  // The page takes the pointer only once it has been given its full size.
  for (const [i, wallpaper] of wayland.wallpapers.entries()) {
    const cornerOf = ({ data }) =>
      data.subarray(-64).reduce((sum, value, at) => (at % 4 < 3 ? sum + value : sum), 0);
    const isDimmed = async () => {
      const level = cornerOf(await wayland.screenshot(i)) / cornerOf(wallpaper);
      return level > 0.2 && level < 0.8;
    };
    await expect.poll(isDimmed, POLL).toBe(true);
  }
  return { finished };
}

async function savedPicture(app) {
  await expect.poll(() => app.savedFiles(), POLL).toHaveLength(1);
  return readPicture(app.savedFiles()[0]);
}

test('a snip on Wayland is saved and copied exactly, and Esc cancels', FULL, async ({ open }) => {
  const scene = await open([{ x: 0, y: 0, width: 1280, height: 720 }]);
  const { app, wayland } = scene;
  const [wallpaper] = wayland.wallpapers;
  const area = { x: 101, y: 203, width: 333, height: 211 };

  let snip = await startSnip(scene);
  await app.select(area);
  await app.press('ctrl+s');
  await snip.finished;
  expectPartOf(await savedPicture(app), wallpaper, area);

  snip = await startSnip(scene);
  await app.select(area);
  await app.press('ctrl+c');
  await snip.finished;
  expectPartOf(await readPicture(await wayland.run('wl-paste', '--type', 'image/png')), wallpaper, area);

  snip = await startSnip(scene);
  await app.press('Escape');
  await expect(snip.finished).rejects.toThrow('ended with 2');
  await expect.poll(() => overlays(wayland), POLL).toEqual([]);
});

test('every snip covers two scaled outputs, and has physical pixels', FULL, async ({ open }) => {
  const scene = await open([
    { x: 0, y: 0, width: 1000, height: 720, scale: 2 },
    { x: 500, y: 0, width: 800, height: 600, scale: 2 },
  ]);
  const { app, wayland } = scene;
  const pieces = wayland.wallpapers.map((bitmap, i) => ({ origin: { x: 1000 * i, y: 0 }, bitmap }));
  const whole = compose(pieces, { x: 0, y: 0, width: 1800, height: 720 });
  const cancelled = await startSnip(scene);
  await app.desktop.xdotool('mousemove', 500, 300, 'key', 'Escape');
  await expect(cancelled.finished).rejects.toThrow('ended with 2');
  await expect.poll(() => overlays(wayland), POLL).toEqual([]);
  const { finished } = await startSnip(scene);
  const area = { x: 1100, y: 200, width: 301, height: 201 };
  // XWayland counts the step that enters a window twice, until the next step.
  await app.desktop.xdotool('mousemove', 1050, 50);
  await app.select(area);
  await app.press('ctrl+s');
  await finished;
  expectPartOf(await savedPicture(app), whole, area);
});

test('a copy made with no window of ours can be pasted', FULL, async ({ open }) => {
  const screen = { x: 0, y: 0, width: 640, height: 480 };
  const { wayland } = await open([screen]);
  await wayland.run(join(DIST, 'cli.cjs'), 'full', '-c');
  const pasted = await readPicture(await wayland.run('wl-paste', '--type', 'image/png'));
  expectPartOf(pasted, wayland.wallpapers[0], screen);
});
