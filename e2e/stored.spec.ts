import { cpSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../build/paths.ts';
import { crop } from '../core/pixels/bitmap.ts';
import { userDataOf } from './support/app/app.ts';
import { blitsnip } from './support/app/command.ts';
import { editorAfter } from './support/app/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { countDifferences, readPicture } from './support/pictures/pictures.ts';
import { openWindow, settingsFileOf } from './support/app/windows.ts';

// Each folder holds what that release wrote: every setting changed, and every kind of annotation and outline.
const STORED = join(ROOT, 'e2e/stored');

/** Lettering is drawn with this machine's fonts, so the first snip is compared where it has none. */
const WITHOUT_LETTERING = [
  { x: 0, y: 0, width: 410, height: 160 },
  { x: 0, y: 295, width: 320, height: 65 },
];

/** The smoothing of a curved edge depends a little on where the painter's tiles cut it. */
function expectSameMarks(now, then) {
  expect(now.data.filter((value, at) => Math.abs(value - then.data[at]) > 48)).toHaveLength(0);
}

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

for (const release of readdirSync(STORED)) {
  const stored = (...parts) => join(STORED, release, ...parts);
  const prepare = (desktop) => {
    cpSync(stored(), userDataOf(desktop), { recursive: true });
    mkdirSync(join(desktop.home, 'tessdata'));
  };

  test(`the settings and state of ${release} apply whole`, async ({ open }) => {
    const { app, desktop } = await open({ prepare });
    const { version, ...settings } = readJson(stored('settings.json'));
    const state = readJson(stored('state.json'));
    const page = await openWindow(app, 'settings');
    const view = await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('message', ({ data }) => data.name === 'settings:view' && resolve(data.payload));
          void window.blitsnip.request('settings:change', {});
        }),
    );
    expect(view.problems).toEqual([]);
    expect(view.settings).toMatchObject(settings);
    expect(view.hotkeys.keys).toMatchObject(settings.hotkeys);
    await page.close();

    const { width, height, x, y } = state.lastRegion;
    const { stdout } = await blitsnip(desktop, 'gui', '--last-region', '-s', '-g');
    expect(String(stdout)).toBe(`${width}x${height}+${x}+${y}\n`);
    await app.electron.close();
    expect(readJson(join(userDataOf(desktop), 'state.json'))).toMatchObject(state);
    expect(readJson(settingsFileOf(desktop))).toMatchObject(settings);
  });

  test(`every history entry of ${release} opens in the editor with all its annotations`, async ({ open }) => {
    const { app, desktop } = await open({ prepare });
    const paths = historyFiles(desktop).reverse();
    const history = await openWindow(app, 'history');
    await expect(history.getByRole('option')).toHaveCount(paths.length);
    await expect(history.getByRole('option').first()).toContainText('Quarterly report');
    const kinds = new Set();
    for (const path of paths) {
      const before = readEntry(stored('history', basename(path)));
      const { ino } = statSync(path);
      await editorAfter(app, 'Blitsnip editor', () => app.press('Return'));
      await app.press('ctrl+c');
      await expect.poll(() => statSync(path).ino).not.toBe(ino);

      const after = readEntry(path);
      const { version, ...document } = JSON.parse(String(before.document));
      expect(JSON.parse(String(after.document))).toMatchObject(document);
      for (const fact of ['takenAt', 'place', 'windowTitle', 'savedAs'])
        expect(after.header[fact], fact).toEqual(before.header[fact]);
      const [now, then] = [await app.clipboardPicture(), await readPicture(before.picture)];
      if (document.annotations.length === 0) expect(countDifferences(now, then)).toBe(0);
      else for (const part of WITHOUT_LETTERING) expectSameMarks(crop(now, part), crop(then, part));
      for (const { kind } of document.annotations) kinds.add(kind);

      await app.press('ctrl+w');
      await app.waitForFocus('Blitsnip history');
      await app.press('Right');
    }
    expect(kinds.size).toBe(14);
  });
}
