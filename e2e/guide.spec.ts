// Taking a guide by hand, and its window.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { centre } from '../core/pixels/geometry.ts';
import { launchApp, POLL } from './support/app/app.ts';
import { copySnip } from './support/app/card.ts';
import { offerPicture } from './support/app/editor.ts';
import {
  countColours,
  GUIDE_WINDOW,
  guideDraftsOf,
  openTask,
  PATIENT,
  readMarkdown,
  stepsOnDisk,
  waitForGuideBar,
} from './support/app/guide.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { openWindow, withSettings } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { writePng } from './support/pictures/pictures.ts';

const scene = { width: 1440, height: 900, prepare: withSettings({ hotkeys: { guide: ['Ctrl+Alt+G'] } }) };

async function guideWindow(app) {
  await expect.poll(() => app.visibleWindows(GUIDE_WINDOW), PATIENT).toHaveLength(1);
  await app.waitForFocus(GUIDE_WINDOW);
  const page = await app.page('guide');
  await expect(page.locator('.stage')).toBeVisible();
  const rows = () =>
    page
      .locator('.step-list > li')
      .evaluateAll((all) =>
        all.map((row) => `${row.firstChild.textContent} ${row.querySelector('p').textContent}`),
      );
  const idle = () => expect(page.locator('dialog')).toHaveCount(0, PATIENT);
  return { page, idle, expectRows: (...wanted) => expect.poll(rows, PATIENT).toEqual(wanted) };
}

async function take(app, task, ...ids) {
  await app.startSnip('ctrl+alt+g');
  await app.select(task.viewport);
  await waitForGuideBar(app.desktop);
  for (const id of ids) await task.click(id);
}

async function saveMarkdown(app, page) {
  const before = app.savedFiles();
  await page.getByRole('radio', { name: 'Markdown' }).click();
  await app.press('ctrl+s');
  const added = () => app.savedFiles().filter((path) => path.endsWith('.md') && !before.includes(path));
  await expect(page.locator('.unsaved')).toHaveCount(0, PATIENT);
  await expect.poll(added, PATIENT).toHaveLength(1);
  await expect(page.locator('dialog')).toHaveCount(0, PATIENT);
  return { path: added()[0], ...(await readMarkdown(added()[0])) };
}

const badgesOf = (desktop) =>
  JSON.parse(String(readEntry(historyFiles(desktop).at(-1)).document)).steps.map(({ document }) =>
    document.annotations.filter(({ kind }) => kind === 'step').map(({ shown, number }) => shown ?? number),
  );

test('steps are edited as a list, their numbers follow, and the guide is one entry of the history', async ({
  open,
}) => {
  const { app, desktop } = await open(scene);
  const task = await openTask(desktop);
  await take(app, task, 'dismiss', 'account', 'profile', 'weekly', 'save');
  await app.press('ctrl+alt+g');
  const { page, idle, expectRows } = await guideWindow(app);

  await app.press('ctrl+Delete', 'ctrl+m');
  await expectRows(
    '1 Click "Account" → Click "Edit profile"',
    '2 Click "Send a weekly report"',
    '3 Click "Save changes"',
    ' The result',
  );
  await idle();
  await app.press('alt+Next', 'Prior');
  await expect(page.getByLabel('Caption')).toHaveValue('Click "Send a weekly report"');
  await page.getByLabel('Title').fill('Weekly: reports?');
  await page.getByLabel('Note').fill('Only Quarterly staff');
  await app.press('ctrl+shift+f');
  await expect(page.getByLabel('A word or a name')).toBeFocused();
  await desktop.xdotool('type', 'quarterly\n');
  await expect(page.locator('.notice')).toContainText(/Covered it in [4-9] places/, PATIENT);
  await app.press('ctrl+z');
  await expect(page.getByLabel('Note')).toHaveValue('Only Quarterly staff');
  await app.press('ctrl+y');

  const { path, text, captions } = await saveMarkdown(app, page);
  expect(basename(path)).toBe('Weekly_ reports_.md');
  expect(text).toContain('Only ••• staff');
  expect(captions).toEqual([
    '1. Click "Send a weekly report"',
    '2. Click "Account" → Click "Edit profile"',
    '3. Click "Save changes"',
    'The result',
  ]);
  expect(badgesOf(desktop)).toEqual([[1], [2, 2], [3], []]);
  expect(guideDraftsOf(desktop)).toEqual([]);
  await page.getByLabel('Note').focus();
  await app.press('ctrl+w');
  await expect.poll(() => app.visibleWindows(GUIDE_WINDOW), POLL).toEqual([]);

  const history = await openWindow(app, 'history');
  await history.getByRole('searchbox').fill('edit profile');
  await expect(history.getByRole('option')).toHaveText(/3 steps.*Weekly: reports\?/);
  await app.press('Return', 'Return');
  const again = await guideWindow(app);
  await app.press('ctrl+Delete');
  await again.expectRows('1 Click "Account" → Click "Edit profile"', '2 Click "Save changes"', ' The result');
  await saveMarkdown(app, again.page);
  expect([historyFiles(desktop).length, badgesOf(desktop)]).toEqual([1, [[1, 1], [2], []]]);
  await task.browser.close();
});

test('a killed app offers the guide again, with its secrets hidden', async ({ open }) => {
  const { app, desktop } = await open(scene);
  const task = await openTask(desktop);
  await take(app, task, 'dismiss');
  await app.click(centre(await task.boxOf('save')));
  await expect.poll(() => stepsOnDisk(desktop), POLL).toHaveLength(2);
  app.electron.process().kill('SIGKILL');
  await expect.poll(() => app.visibleWindows('Blitsnip guide bar'), POLL).toEqual([]);

  const next = await launchApp(desktop);
  await next.waitForToast();
  await next.clickButton(await next.page('toast'), 'Open');
  const { page, expectRows } = await guideWindow(next);
  await expectRows('1 Click "Dismiss"', '2 Click "Save changes"');
  const { pictures } = await saveMarkdown(next, page);
  expect(pictures.map((picture) => countColours(picture).magenta)).toEqual([0, 0]);
  await Promise.all([next.close(), task.browser.close()]);
});

test(
  'steps come from the history, the clipboard and the screen, each with its secrets hidden',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open(scene);
    const task = await openTask(desktop);
    const upper = { ...task.viewport, height: 300 };
    await writePng(await desktop.screenshot(upper), join(desktop.home, 'page.png'));
    for (const height of [200, 250]) await copySnip(app, { ...upper, height });
    await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(2);
    const history = await openWindow(app, 'history');
    await expect(history.getByRole('option')).toHaveCount(2);
    await app.press('space', 'Right', 'space', 'ctrl+g');
    const { page, idle } = await guideWindow(app);
    await history.close();
    const waitForSteps = (count) =>
      expect(page.getByTestId('steps')).toHaveText(`${count} steps`, PATIENT).then(idle);

    await offerPicture(app, join(desktop.home, 'page.png'));
    await app.waitForFocus(GUIDE_WINDOW);
    await app.press('ctrl+shift+n');
    await waitForSteps(3);
    await app.startSnip('ctrl+n');
    await app.select({ ...upper, height: 350 });
    await waitForSteps(4);
    await app.waitForFocus(GUIDE_WINDOW);
    await app.press('ctrl+h');
    await expect(page.locator('.snips > button').first()).toBeFocused();
    await app.press('Return');
    await waitForSteps(5);

    // A picture that is pasted into a step has not been searched, so the gate holds the guide back.
    await expect(page.locator('.step-list [aria-selected=true] img')).toBeVisible();
    await app.press('ctrl+alt+v');
    await expect(page.getByRole('group', { name: /picture/i }).nth(1)).toBeVisible();
    await app.press('ctrl+s');
    await expect(page.getByRole('alert')).toContainText('Nothing has left yet', PATIENT);
    expect(app.savedFiles()).toEqual([]);

    const { pictures } = await saveMarkdown(app, page);
    expect(pictures.map(({ height }) => height)).toEqual([250, 300, 350, expect.any(Number), 200]);
    expect(pictures.map((picture) => countColours(picture).magenta)).toEqual([0, 0, 0, 0, 0]);
    await task.browser.close();
  },
);

test(
  'a box over a label takes it out of the caption, and an edit after delivery stores nothing hidden',
  FULL,
  async ({ open }) => {
    const { app, desktop } = await open(scene);
    const task = await openTask(desktop);
    await take(app, task, 'dismiss');
    await app.clickButton(await app.page('guide-bar'), 'Stop');
    const { page, expectRows } = await guideWindow(app);
    await app.press('ctrl+f');
    await page.getByPlaceholder('Find').fill('Dismiss');
    await expect(page.locator('.find-bar')).toContainText('1 match', PATIENT);
    await app.press('Return');
    await expectRows('1 Click "•••"', ' The result');
    await saveMarkdown(app, page);
    expect(readFileSync(historyFiles(desktop)[0], 'latin1')).not.toContain('Dismiss');

    await page.getByLabel('Note').fill('Later');
    await expect.poll(() => stepsOnDisk(desktop), PATIENT).toMatchObject([{ note: 'Later' }, {}]);
    process.kill((await app.processesOf('guide'))[0], 'SIGKILL');
    await expect
      .poll(async () => (await app.page('toast')).locator('body').innerText().catch(String), PATIENT)
      .toContain('A guide was not saved');
    await app.waitForToast();
    await app.clickButton(await app.page('toast'), 'Open');
    const again = await guideWindow(app);
    await expect(again.page.getByLabel('Note')).toHaveValue('Later');
    // With every box taken off, the draft's own pixels show.
    await app.press('ctrl+shift+a', 'Delete');
    const { pictures } = await saveMarkdown(app, again.page);
    expect(countColours(pictures[0]).magenta).toBe(0);
    await task.browser.close();
  },
);
