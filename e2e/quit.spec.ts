import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { POLL } from './support/app/app.ts';
import { copySnip } from './support/app/card.ts';
import { blitsnip } from './support/app/command.ts';
import { editFile } from './support/app/editor.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { withSettings } from './support/app/windows.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { readPicture, writePng } from './support/pictures/pictures.ts';
import { contentOf } from './support/system/files.ts';

/** Beside the settings window. */
const AREA = { x: 20, y: 100, width: 100, height: 200 };
/** Far longer than a quit takes, and far shorter than a message stays. */
const PROMPT_MS = 5000;

const isAlive = (pid) => /\) [^Z] /.test(String(contentOf(`/proc/${pid}/stat`)));
const codeOf = (running) =>
  Promise.race([running.then(({ code }) => code), sleep(PROMPT_MS, 'hangs', { ref: false })]);

test('quit twice, then Keep editing: both commands return, and the app outlives the editor', async ({
  open,
}) => {
  const { app, desktop, wallpaper } = await open();
  await writePng(wallpaper, join(desktop.home, 'a.png'));
  const editor = await editFile(app, join(desktop.home, 'a.png'));
  await app.press('n');
  await app.click(await editor.onScreen({ x: 50, y: 50 }));
  await expect(editor.page.getByText('Unsaved')).toBeVisible();

  // The window is asked to close once for each command that has reached the app.
  await app.electron.evaluate(({ BrowserWindow }, title) => {
    globalThis.asked = 0;
    BrowserWindow.getAllWindows()
      .find((window) => window.getTitle() === title)
      .on('close', () => globalThis.asked++);
  }, editor.title);
  const quits = [blitsnip(desktop, 'quit'), blitsnip(desktop, 'quit')];
  await expect.poll(() => app.electron.evaluate(() => globalThis.asked), POLL).toBe(2);
  await app.clickButton(editor.page, 'Keep editing');
  expect(await Promise.all(quits.map(codeOf))).toEqual([2, 2]);

  await app.press('ctrl+w');
  await app.clickButton(editor.page, 'Discard');
  await expect.poll(() => app.visibleWindows(editor.title), POLL).toEqual([]);
  await copySnip(app, AREA);
  expectPartOf(await app.clipboardPicture(), wallpaper, AREA);
});

for (const [kind, trap] of [
  ['hangs', "trap 'echo yes > tidied; exit' TERM"],
  ['takes a moment to end', "trap 'sleep 0.3; echo yes > tidied; exit' TERM"],
  ['ignores being asked to end', "trap 'echo yes > tidied' TERM"],
]) {
  test(`quit ends an own action that ${kind}, and keeps its snip`, async ({ open }) => {
    // Its child outlasts it, unless that is killed.
    const script = `${trap}; (trap '' TERM; exec sleep 60) >&- 2>&- & echo $$ $! > pids; while kill -0 $!; do wait; done`;
    const hang = { name: 'Hang', program: 'sh', arguments: ['-c', script] };
    const prepare = withSettings({ ownActions: [hang], afterCapture: ['send:Hang'] });
    const { app, desktop, wallpaper } = await open({ prepare, debugger: false });
    const pids = () => String(contentOf(join(desktop.home, 'pids'))).match(/\d+/g) ?? [];
    // A window that is still closing when the program ends, so that there is time to tell of that.
    await blitsnip(desktop, 'config');
    await app.waitForFocus('Blitsnip settings');
    await app.startSnip();
    await app.select(AREA);
    await expect.poll(() => pids().map(isAlive), POLL).toEqual([true, true]);
    await app.waitForToast();

    expect(await codeOf(blitsnip(desktop, 'quit'))).toBe(0);
    await expect.poll(() => pids().map(isAlive), POLL).toEqual([false, false]);
    expect(String(contentOf(join(desktop.home, 'tidied')))).toBe('yes\n');
    expectPartOf(await readPicture(readEntry(historyFiles(desktop)[0]).picture), wallpaper, AREA);
  });
}
