import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGES_AT_REST, userDataOf } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { editFile } from './support/app/editor.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles } from './support/app/history.ts';
import { solid, writePng } from './support/pictures/pictures.ts';
import { writeSettings } from './support/app/windows.ts';

const AREA = { x: 100, y: 100, width: 300, height: 200 };

test(
  'a cancelled print preview gives the snip back, and a hotkey meanwhile says why it waits',
  FULL,
  async ({ open }) => {
    const { app, wallpaper } = await open({
      prepare: (desktop) => writeSettings(desktop, { history: false }),
    });
    await app.startSnip();
    await app.select(AREA);
    await app.press('ctrl+p');
    await app.waitForFocus('Print snip');
    await app.press('Print');
    await expect((await app.page('toast')).getByRole('alert')).toContainText('Another snip is under way');
    await app.press('Escape');
    await app.waitForOverlay();
    expectPartOf(await app.save(), wallpaper, AREA);
  },
);

test('the editor takes no marks behind Save As, and counts as saved only what was', async ({ open }) => {
  const { app, desktop } = await open();
  await writePng(solid({ width: 600, height: 300 }, [255, 255, 255]), join(desktop.home, 'white.png'));
  const editor = await editFile(app, join(desktop.home, 'white.png'));
  const [from, to] = [await editor.onScreen({ x: 20, y: 20 }), await editor.onScreen({ x: 80, y: 80 })];
  await app.press('r', 'ctrl+shift+s');
  await app.enterPath('Save snip', join(desktop.home, 'out.png'));
  const [dialog] = await app.visibleWindows('Save snip');
  await desktop.xdotool('windowmove', '--sync', dialog, to.x + 50, to.y + 50);
  await app.drag(from, to);
  await desktop.xdotool('windowactivate', '--sync', dialog);
  await app.confirmDialog('Save snip');
  await app.waitForToast();
  await expect(editor.page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await app.waitForFocus(editor.title);
  await app.press('ctrl+s');
  await app.drag(from, to);
  await expect.poll(() => app.savedFiles()).toHaveLength(1);
  await expect(editor.page.getByText('Unsaved')).toBeVisible();
});

test('an editor that is closed just as its save ends asks nothing', FULL, async ({ open }) => {
  const { app, desktop } = await open();
  await writePng(solid({ width: 600, height: 300 }, [255, 255, 255]), join(desktop.home, 'white.png'));
  const editor = await editFile(app, join(desktop.home, 'white.png'));
  await app.press('r', 'space', 'ctrl+shift+s');
  await app.enterPath('Save snip', join(desktop.home, 'out.png'));
  // The page hears of the save and of the closing only after both have happened.
  const [page] = await app.processesOf('editor');
  process.kill(page, 'SIGSTOP');
  await app.confirmDialog('Save snip');
  await expect.poll(() => historyFiles(desktop)).toHaveLength(1);
  await app.electron.evaluate(
    ({ BrowserWindow }, title) =>
      BrowserWindow.getAllWindows()
        .find((window) => window.getTitle() === title)
        .close(),
    editor.title,
  );
  process.kill(page, 'SIGCONT');
  await expect.poll(() => app.visibleWindows(editor.title)).toEqual([]);
});

test('a pin goes when the path beside it cannot be written, and failed saves and copies are logged', async ({
  open,
}) => {
  const { app, desktop } = await open();
  const log = () => (existsSync(logFile) ? readFileSync(logFile, 'utf8') : '');
  const logFile = join(userDataOf(desktop), 'blitsnip.log');
  // Too long only once the app has added an extension, so the command lets it pass.
  const unwritable = join(desktop.home, 'private'.repeat(36) + 'xx');
  expect((await blitsnip(desktop, 'full', '--pin', '-p', unwritable)).code).toBe(1);
  const pages = () =>
    app.electron.evaluate(({ webContents }) => webContents.getAllWebContents().map((each) => each.getURL()));
  await expect.poll(async () => (await pages()).sort()).toEqual(PAGES_AT_REST);
  await expect.poll(log).toContain('The action --path failed (Error ENAMETOOLONG)');

  await app.electron.evaluate(({ clipboard }) => {
    clipboard.writeImage = clipboard.write = () => undefined;
  });
  expect((await blitsnip(desktop, 'full', '-c')).code).toBe(1);
  await expect.poll(log).toContain('The action copy failed');
  expect(log()).not.toContain('private');
});
