import fc from 'fast-check';
import { bottom, inflate, right, sameRect, union } from '../core/pixels/geometry.ts';
import { POLL } from './support/app/app.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { noise, readPicture } from './support/pictures/pictures.ts';

const SIZES = [
  [640, 480],
  [800, 600],
  [1024, 768],
  [1366, 768],
  [1280, 1024],
  [1920, 1080],
  [768, 1366],
  [1001, 703],
];
/** What the X server of the tests allows. */
const LARGEST = { width: 4096, height: 2160 };
const DRAG = { width: 61, height: 97 };

const inside = (a, b) => sameRect(union([a, b]), b);

/** Each monitor lies anywhere, or against one of the sides of the one before. */
const layouts = fc
  .record({
    monitors: fc.array(
      fc.record({
        size: fc.constantFrom(...SIZES),
        side: fc.constantFrom('right', 'below', 'anywhere'),
        x: fc.integer({ min: -700, max: 1500 }),
        y: fc.integer({ min: -400, max: 400 }),
      }),
      { minLength: 1, maxLength: 3, size: 'max' },
    ),
    primary: fc.integer({ min: -1, max: 2 }),
  })
  .map(({ monitors, primary }) => {
    const placed = [];
    for (const {
      size: [width, height],
      side,
      x,
      y,
    } of monitors) {
      const last = placed.at(-1) ?? { x: 0, y: 0, width: 0, height: 0 };
      placed.push({
        x: side === 'right' ? right(last) : last.x + x,
        y: side === 'below' ? bottom(last) : last.y + y,
        width,
        height,
      });
    }
    const all = union(placed);
    return placed.map((each, index) => ({
      ...each,
      x: each.x - all.x,
      y: each.y - all.y,
      primary: index === primary,
    }));
  })
  .filter((monitors) => union(monitors).width <= LARGEST.width && union(monitors).height <= LARGEST.height);

function cornersOf(monitor) {
  const xs = [monitor.x, right(monitor) - DRAG.width];
  const ys = [monitor.y, bottom(monitor) - DRAG.height];
  return ys.flatMap((y, row) =>
    xs.map((x, column) => {
      const area = { x, y, ...DRAG };
      const at = (far) => ({ x: far[0] ? right(area) - 1 : x, y: far[1] ? bottom(area) - 1 : y });
      return { area, from: at([column, row]), to: at([!column, !row]) };
    }),
  );
}

/** From the very corner inwards. The toolbar must lie whole on a monitor, and take a real click. */
async function checkCorner({ app, desktop, scale = 1 }, monitors, wallpaper, { area, from, to }) {
  await app.startSnip();
  await app.drag(from, to);
  const { page, bounds } = await app.waitForToolbar();
  expect(
    monitors.some((monitor) => inside(bounds, monitor)),
    'the toolbar is on a monitor',
  ).toBe(true);
  // Clear of the handles, and of the size label, which lies inside at the top of a monitor.
  const label = 30 * scale;
  const clear = inflate({ ...area, y: area.y + label, height: area.height - label }, -12 * scale);
  await expect(async () => expectPartOf(await desktop.screenshot(clear), wallpaper, clear)).toPass(POLL);
  const before = app.savedFiles();
  await app.clickButton(page, 'Save');
  await app.waitForOverlayToClose();
  expectPartOf(await readPicture(app.savedFiles().find((path) => !before.includes(path))), wallpaper, area);
}

async function checkLayout(scene, monitors, seed, options) {
  await scene.desktop.setMonitors(monitors, options);
  const wallpaper = noise(union(monitors), seed);
  await scene.desktop.setWallpaper(wallpaper);
  for (const corner of monitors.flatMap(cornersOf))
    await test.step(JSON.stringify([monitors, corner.from]), () =>
      checkCorner(scene, monitors, wallpaper, corner),
    );
}

const LAPTOP = { x: 0, y: 0, width: 1366, height: 768, primary: true };

test(
  'a larger monitor that Chromium does not know of takes a drag in every corner',
  FULL,
  async ({ open }) => {
    const scene = await open({ monitors: [LAPTOP] });
    await checkLayout(scene, [LAPTOP, { x: 1366, y: 0, width: 1920, height: 1080 }], 2, { connected: false });
  },
);

for (const [seed, scale] of [
  [13, 1],
  [14, 1],
  [15, 1.5],
]) {
  test(
    `seeded layouts, changed while the app runs (seed ${seed}, at ${scale * 100}%)`,
    FULL,
    async ({ open }) => {
      test.setTimeout(400_000);
      const scene = await open({ monitors: [LAPTOP], scale });
      for (const [index, monitors] of fc.sample(layouts, { seed, numRuns: 3, unbiased: true }).entries())
        await checkLayout({ ...scene, scale }, monitors, seed + index);
    },
  );
}

test(
  'monitors that overlap, and one in portrait, show the toolbar and take typing',
  FULL,
  async ({ open }) => {
    test.setTimeout(200_000);
    const monitors = [LAPTOP, { x: 500, y: 60, width: 1080, height: 1920 }];
    const scene = await open({ monitors: [LAPTOP] });
    await checkLayout(scene, monitors, 3);
    await scene.app.startSnip();
    await scene.app.drag({ x: 100, y: 500 }, { x: 1500, y: 1900 });
    await scene.app.press('t');
    // Chromium keeps the order of input within one window only, and the click goes to the other.
    const { page } = await scene.app.waitForToolbar();
    await expect(page.getByRole('button', { name: 'Text', exact: true, pressed: true })).toBeVisible();
    await scene.app.click({ x: 800, y: 1500 });
    await scene.desktop.xdotool('type', 'typed here');
    await expect(page.getByLabel('Annotation text')).toHaveValue('typed here');
  },
);
