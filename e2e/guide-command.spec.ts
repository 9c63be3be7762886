// `blitsnip guide` on a real page, with no debugger attached.
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { centre, contains, intersect } from '../core/pixels/geometry.ts';
import { userDataOf } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import {
  countColours,
  EMAIL,
  GUIDE_BAR,
  guideDraftsOf,
  openTask,
  PATIENT,
  readMarkdown,
  stepsOnDisk,
  TOKEN,
  waitForGuideBar,
} from './support/app/guide.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { painted, regionOf } from './support/app/recording.ts';
import { withSettings } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { countDifferences, readPicture } from './support/pictures/pictures.ts';
import { openPlainWindow } from './support/programs/plain-windows.ts';
import { openTerminal, windowBounds } from './support/programs/programs.ts';
import { mountSmallDisk } from './support/system/small-disk.ts';

const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };
const AREA = { x: 100, y: 80, width: 640, height: 400 };
const STRIPES = painted(
  SCREEN,
  [240, 240, 240],
  ...Array.from({ length: 20 }, (_, at) => [
    { x: at * 64, y: 0, width: 20, height: 720 },
    [at * 12, 90, 120],
  ]),
);
const onStripes = { debugger: false, prepare: (desktop) => desktop.setWallpaper(STRIPES) };

/** Of a crop of the stripes that reaches their lower edge. */
function cornerOf({ data, height }) {
  let x = 1;
  while (data[4 * x - 3] !== 240 || data[4 * x + 1] !== 90) x++;
  return { x: (data[4 * x] / 12) * 64 - x, y: SCREEN.height - height };
}

async function startGuide(desktop, name, ...args) {
  const path = join(desktop.home, name);
  const command = startCommand(desktop, 'guide', '-o', path, ...args);
  await waitForGuideBar(desktop);
  async function stop() {
    expect(await blitsnip(desktop, 'guide', '--stop')).toMatchObject({ code: 0, stderr: '' });
    expect(existsSync(path)).toBe(true);
    expect((await command.ended).code).toBe(0);
  }
  return { ...command, path, stop };
}

const storedSteps = (desktop) => JSON.parse(String(readEntry(historyFiles(desktop).at(-1)).document)).steps;

/** By its place from the right: Stop, Pause, Add step, Undo step, Move. */
async function pressOnBar(app, place) {
  const bar = await windowBounds(app.desktop, (await app.visibleWindows(GUIDE_BAR))[0]);
  await app.click({ x: bar.x + bar.width - [45, 104, 139, 174, 209][place], y: centre(bar).y });
}

test('each click, run of typing and shortcut is a step with a caption, and no secret leaves', async ({
  open,
}) => {
  const { app, desktop } = await open({ debugger: false, height: 800 });
  const task = await openTask(desktop);
  const guide = await startGuide(
    desktop,
    'how to.md',
    '--region',
    regionOf(task.viewport),
    '--title',
    'A <b>task',
  );
  await task.click('dismiss');
  await task.click('account');
  await task.click('profile');
  await task.click('team');
  await desktop.xdotool('type', 'Zebrafish');
  await sleep(600);
  await app.press('Tab');
  await sleep(300);
  await desktop.xdotool('type', 'qxjv@7Z');
  await sleep(600);
  await task.click('team');
  await task.click('weekly');
  await app.press('ctrl+b');
  await task.click('help', '--repeat', 2, '--delay', 60, 1);
  await task.click('owner');
  const card = centre(await task.boxOf('card'));
  await app.drag(card, { x: card.x, y: card.y + 120 });
  await app.click({ x: 1200, y: 300 });
  await task.click('save');
  await guide.stop();

  const { text, captions, pictures } = await readMarkdown(guide.path);
  expect(text).toContain('# A <b>task');
  expect(captions).toEqual([
    '1. Click "Dismiss"',
    '2. Click "Account"',
    '3. Click "Edit profile"',
    '4. Click "Team name"',
    '5. Type in "Team name"',
    '6. Type in "Password"',
    '7. Click "Team name"',
    '8. Click "Send a weekly report"',
    '9. Press Ctrl+B',
    '10. Double-click "Help centre"',
    expect.stringMatching(/^11\. Click/),
    '12. Drag "Quarterly plan" as the arrow shows',
    '13. Click "Save changes"',
    'The result',
  ]);
  const colours = pictures.map(countColours);
  // The banner goes and the menu comes on the press itself.
  expect(colours.slice(0, 4).map(({ yellow, cyan }) => [yellow > 0, cyan > 0])).toEqual([
    [true, false],
    [false, false],
    [false, true],
    [false, false],
  ]);
  expect(colours.map(({ magenta }) => magenta)).toEqual(colours.map(() => 0));

  const entry = readEntry(historyFiles(desktop)[0]);
  const words = text + JSON.stringify(entry.header) + String(entry.document);
  for (const secret of ['Zebrafish', 'qxjv', TOKEN.slice(-8), EMAIL.slice(0, 8)])
    expect(words).not.toContain(secret);
  for (const [index, { source, document, quotes }] of storedSteps(desktop).entries()) {
    expect(countColours(await readPicture(entry.source.subarray(source.start, source.end))).magenta).toBe(0);
    const badge = document.annotations.find(({ kind }) => kind === 'step');
    if (badge) expect(badge.shown ?? badge.number).toBe(index + 1);
    const disc = badge && { x: badge.at.x - 11, y: badge.at.y - 11, width: 22, height: 22 };
    if (quotes) expect(intersect(disc, quotes[0].box)).toBeNull();
  }
  expect(guideDraftsOf(desktop)).toEqual([]);
  await task.browser.close();
});

test('fast clicks and a stop right after them lose none, and a bar in the area is in no picture', async ({
  open,
}) => {
  const { desktop } = await open(onStripes);
  const guide = await startGuide(desktop, 'fast.md', '--screen', '0');
  const points = Array.from({ length: 12 }, (_, at) => ({ x: 300 + 50 * at, y: 560 + 5 * at }));
  await desktop.xdotool(...points.flatMap(({ x, y }) => ['mousemove', x, y, 'mousedown', 1, 'mouseup', 1]));
  guide.child.kill('SIGINT');
  expect((await guide.ended).code).toBe(0);
  const steps = storedSteps(desktop);
  expect(steps).toHaveLength(13);
  const { pictures } = await readMarkdown(guide.path);
  for (const [index, { x, y }] of points.entries()) {
    const { document } = steps[index];
    const ring = document.annotations.find(({ kind }) => kind !== 'step').rect;
    const corner = cornerOf(pictures[index]);
    expect(
      contains({ x: x - corner.x - 40, y: y - corner.y - 40, width: 80, height: 80 }, centre(ring)),
    ).toBe(true);
  }
  expect(countDifferences(pictures.at(-1), STRIPES)).toBe(0);
});

test('the bar pauses, adds and takes back steps, and clicks on it make none', FULL, async ({ open }) => {
  const { app, desktop } = await open(onStripes);
  const guide = await startGuide(desktop, 'bar.md', '--screen', '0');
  const waitForSteps = (count) => expect.poll(() => stepsOnDisk(desktop), PATIENT).toHaveLength(count);
  await app.click({ x: 200, y: 200 });
  await app.click({ x: 400, y: 200 }, 2);
  await app.press('Escape');
  await waitForSteps(3);
  await pressOnBar(app, 3);
  await waitForSteps(2);
  await pressOnBar(app, 4);
  await sleep(400);
  await pressOnBar(app, 2);
  await waitForSteps(3);
  await app.press('Print');
  await waitForSteps(4);
  await pressOnBar(app, 1);
  await sleep(1000);
  await desktop.setWallpaper(painted(SCREEN, [255, 0, 255]));
  await app.click({ x: 600, y: 300 });
  await pressOnBar(app, 0);
  expect((await guide.ended).code).toBe(0);
  const { captions, pictures } = await readMarkdown(guide.path);
  expect(captions).toEqual([
    '1. Click the marked place',
    '2. Middle-click the marked place',
    expect.stringMatching(/^3\.?$/),
    expect.stringMatching(/^4\.?$/),
    'The result',
  ]);
  for (const picture of pictures.slice(2)) expect(countDifferences(picture, STRIPES)).toBe(0);
});

test('--keep-secrets keeps them, and captions are in the language of the app', FULL, async ({ open }) => {
  const { desktop } = await open({ debugger: false, height: 800, prepare: withSettings({ language: 'de' }) });
  const task = await openTask(desktop);
  const guide = await startGuide(desktop, 'kept.md', '--window', 'active', '--keep-secrets');
  await task.click('dismiss');
  await guide.stop();
  const { captions, pictures } = await readMarkdown(guide.path);
  expect(captions).toEqual(['1. Klicken Sie auf „Dismiss“', 'Das Ergebnis']);
  expect(countColours(pictures[0]).magenta).toBeGreaterThan(100);
  await task.browser.close();
});

test('a search that cannot run writes nothing, and keeps the steps', async ({ open }) => {
  const { app, desktop } = await open({ debugger: false, prepare: withSettings({ secretPatterns: ['('] }) });
  const guide = await startGuide(desktop, 'unsearched.html', '--region', regionOf(AREA));
  await app.click({ x: 200, y: 200 });
  expect((await blitsnip(desktop, 'guide', '--stop')).code).toBe(1);
  const { code, stderr } = await guide.ended;
  expect([code, existsSync(guide.path)]).toEqual([1, false]);
  expect(stderr).toMatch(/pattern[^]*The steps are kept/);
  expect(stepsOnDisk(desktop)).toHaveLength(2);
});

test('keys outside the area, and the Ctrl+C that ends it, make no step', FULL, async ({ open }) => {
  const { app, desktop } = await open(onStripes);
  await openTerminal(desktop, 'outside', '40x8+900+500');
  const guide = await startGuide(desktop, 'keys.html', '--region', regionOf(AREA));
  await desktop.xdotool('type', 'elsewhere\n');
  await openTerminal(desktop, 'inside', '40x8+200+200');
  await app.press('F5', 'ctrl+c');
  guide.child.kill('SIGINT');
  expect(await guide.ended).toMatchObject({ code: 0, stderr: expect.stringContaining('Saved as') });
  expect(storedSteps(desktop).map(({ caption }) => caption)).toEqual(['Press F5', 'The result']);
  expect(readFileSync(guide.path, 'utf8')).toContain('Press F5');
});

test('a full disk ends it with the cause, and the steps so far are written', FULL, async ({ open }) => {
  const { app, desktop } = await open({ debugger: false });
  symlinkSync(await mountSmallDisk(desktop, 'size=2400k'), join(userDataOf(desktop), 'guides'));
  const guide = await startGuide(desktop, 'full.md', '--region', regionOf(AREA), '--keep-secrets');
  // The wallpaper is noise, so two pictures fit. Steps on an unchanged screen would share one.
  for (const x of [200, 300, 400, 500]) {
    await app.click({ x, y: 200 });
    openPlainWindow(desktop.x, { x, y: 300, width: 10, height: 10, popup: true });
    await sleep(300);
  }
  const { code, stderr } = await guide.ended;
  expect([code, stderr]).toEqual([1, expect.stringMatching(/the disk is full.*\n.*saved as .*full.md/)]);
  expect((await readMarkdown(guide.path)).pictures).toHaveLength(2);
});

test('what is done in the overlay of a snip meanwhile makes no step', FULL, async ({ open }) => {
  const { app, desktop } = await open(onStripes);
  const guide = await startGuide(desktop, 'snipped.md', '--region', regionOf(AREA));
  await app.startSnip('shift+Print');
  await app.drag({ x: 200, y: 200 }, { x: 300, y: 300 });
  await app.save();
  await sleep(500);
  await app.click({ x: 400, y: 300 });
  await guide.stop();
  expect((await readMarkdown(guide.path)).captions).toEqual(['1. Click the marked place', 'The result']);
});

test('wrong use gets a message and the exit code of record', async ({ open }) => {
  const { desktop } = await open(onStripes);
  const fails = async (code, message, ...args) =>
    expect(await blitsnip(desktop, 'guide', ...args)).toMatchObject({
      code,
      stderr: expect.stringContaining(message),
    });
  await fails(64, '-o/--output');
  await fails(64, '.docx', '-o', 'guide.txt');
  await fails(1, 'No guide is being taken', '--stop');
  await fails(1, 'no screen 3', '--screen', '3', '-o', join(desktop.home, 'a.md'));
  const guide = await startGuide(desktop, 'empty.md', '--region', regionOf(AREA));
  await fails(1, 'Another guide', '--screen', '0', '-o', join(desktop.home, 'b.md'));
  await fails(1, 'no steps', '--stop');
  expect([(await guide.ended).code, existsSync(guide.path), guideDraftsOf(desktop)]).toEqual([1, false, []]);
});
