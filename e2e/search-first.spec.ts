// With Hide secrets among the steps, nothing leaves unsearched but by an answer to a question that says so.
import { join } from 'node:path';
import { POLL } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { startCommand } from './support/app/command.ts';
import { editorAfter, offerPicture } from './support/app/editor.ts';
import { historyFiles } from './support/app/history.ts';
import { copiedFile, KEEP, picturesIn, sentPictures } from './support/app/outputs.ts';
import { RECORD_KEY, REVIEW, startRecording, stopRecording, waitForBorder } from './support/app/recording.ts';
import { expectNoSecret, inkOf, showSecrets, SLOW, WINDOW } from './support/app/secrets-scene.ts';
import { writeSettings } from './support/app/windows.ts';
import { expect, test } from './support/fixtures.ts';
import { drawText } from './support/pictures/lettering.ts';
import { writePng } from './support/pictures/pictures.ts';

const BELOW_SECRET = { x: 250, y: 350, width: 400, height: 200 };
const QUESTION = { name: 'Go on without a search for secrets?' };
const FOUND = 'E-mail address × 1';

async function scene(open, more) {
  const { app, desktop } = await open({
    prepare(desktop) {
      writeSettings(desktop, {
        afterCapture: ['hideSecrets', 'copy'],
        recordCountdown: 0,
        recordCursor: false,
        ...more,
      });
      return showSecrets(desktop, ['search']);
    },
  });
  const overlay = await app.page('overlay');
  return { app, desktop, overlay, report: overlay.locator('.secrets-report') };
}

const targetsOf = (app) => app.clipboard('TARGETS').then(String, () => '');

async function expectNothingLeft({ app, desktop }) {
  expect(await targetsOf(app)).not.toMatch(/image\/png|uri-list/);
  expect([historyFiles(desktop), app.savedFiles()]).toEqual([[], []]);
}

async function copiedByEnter(app) {
  await app.electron.evaluate(({ clipboard }) => clipboard.clear());
  await app.press('Return');
  await expect.poll(() => targetsOf(app), POLL).toContain('image/png');
  return app.clipboardPicture();
}

async function selectSearched({ app, report }) {
  await app.startSnip();
  await app.select(BELOW_SECRET);
  await expect(report).toContainText('No secrets found', SLOW);
}

test('after a search that failed, Enter only asks and searches again, and U goes on', async ({ open }) => {
  const shown = await scene(open, { languages: 'xyz' });
  const { app, overlay } = shown;
  await app.startSnip();
  await app.select(WINDOW);
  for (const keys of ['Return', 'ctrl+s']) {
    await expect(overlay.getByRole('alert')).toContainText('xyz', SLOW);
    await app.press(keys);
    await expect(overlay.getByRole('dialog', QUESTION)).toBeVisible();
    await expectNothingLeft(shown);
    await app.press('Return');
  }
  await expect(overlay.getByRole('alert')).toContainText('xyz', SLOW);
  await app.press('ctrl+s');
  await expect(overlay.getByRole('dialog', QUESTION)).toBeVisible();
  await expectAccessible(overlay);
  expect(inkOf(await app.save('u')).red).toBeGreaterThan(0);
});

test('after a search that was cancelled, Enter asks', async ({ open }) => {
  const shown = await scene(open);
  const { app, overlay, report } = shown;
  await app.startSnip();
  await app.select(WINDOW);
  await overlay.getByRole('progressbar').waitFor();
  await app.press('Escape');
  await expect(overlay.getByRole('alert')).toContainText('was cancelled');
  await app.press('Return');
  await expect(overlay.getByRole('dialog', QUESTION)).toBeVisible();
  await app.press('Return');
  await expect(report).toContainText(FOUND, SLOW);
  await expectNothingLeft(shown);
  expectNoSecret(await copiedByEnter(app));
});

test('a pasted picture is searched, and so is what Ctrl+A adds in the editor', async ({ open }) => {
  const shown = await scene(open);
  const { app, desktop, overlay, report } = shown;
  const pasted = join(desktop.home, 'pasted.png');
  await writePng(await drawText('ines.ruiz@example.org', 'red'), pasted);
  await offerPicture(app, pasted);
  await selectSearched(shown);
  await app.press('ctrl+v');
  await expect(overlay.getByTestId('announcement')).toContainText('Pasted image');
  await app.press('Return');
  await expect(report).toContainText(FOUND, SLOW);
  expectNoSecret(await copiedByEnter(app));

  await selectSearched(shown);
  const { page } = await editorAfter(app, 'Blitsnip editor', () => app.press('ctrl+e'));
  await app.press('ctrl+a', 'Return');
  await expect(page.locator('.secrets-report')).toContainText(FOUND, SLOW);
  expectNoSecret(await copiedByEnter(app));
});

test('a bare gui follows the steps, and a gui with flags is searched as it ends', async ({ open }) => {
  const { app, desktop, report } = await scene(open);
  for (const flags of [[], ['--clipboard']]) {
    const { ended } = startCommand(desktop, 'gui', ...flags);
    await app.waitForOverlay();
    await app.select(WINDOW);
    if (flags.length > 0) await app.press('Return');
    await expect(report).toContainText(FOUND, SLOW);
    expectNoSecret(await copiedByEnter(app));
    expect((await ended).code).toBe(0);
  }
});

const RECORDINGS = {
  'the hotkey': ({ app }) => startRecording(app, WINDOW),
  async 'a selection that was moved after its search'(shown) {
    await selectSearched(shown);
    await shown.app.press(...Array(6).fill('ctrl+Up'), 'shift+r');
    await waitForBorder(shown.desktop);
  },
};

for (const [name, start] of Object.entries(RECORDINGS)) {
  test(`a recording from ${name} is searched before it can leave`, async ({ open }) => {
    const shown = await scene(open, {
      afterCapture: ['hideSecrets', 'copy', 'send:Keep'],
      ownActions: [KEEP],
    });
    const { app } = shown;
    await start(shown);
    await stopRecording(app);
    const review = await app.page('review');
    await expect(review.getByRole('heading', { name: /^\d secrets? covered/ })).toBeVisible(SLOW);
    await expectNothingLeft(shown);
    await app.press('Return');
    for (const frame of [...(await picturesIn(app, await copiedFile(app))), ...(await sentPictures(app))])
      expectNoSecret(frame);
    await expect((await app.page('toast')).getByRole('img', { name: /^The recording/ })).toContainText('0:0');
  });
}

test('a recording whose search was cancelled leaves only after the question', async ({ open }) => {
  const shown = await scene(open, { afterCapture: ['hideSecrets', 'copy'] });
  const { app } = shown;
  await startRecording(app, WINDOW);
  await app.press(RECORD_KEY);
  await app.pressOnFocus(REVIEW, 'Escape');
  const review = await app.page('review');
  await expect(review.getByRole('alert')).toContainText('cancelled');
  const question = review.getByRole('dialog', QUESTION);
  for (const keys of ['ctrl+c', 'ctrl+s', 'Return']) {
    await app.press(keys);
    await expect(question).toContainText('from start to end');
    await app.press('Escape');
    await expect(question).toBeHidden();
  }
  await expectNothingLeft(shown);
  await app.press('Return');
  await expect(question).toBeVisible();
  await app.press('u');
  expect(await copiedFile(app)).toMatch(/\.mp4$/);
});
