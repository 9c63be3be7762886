import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ROOT } from '../build/paths.ts';
import { compose, crop } from '../core/pixels/bitmap.ts';
import { POLL, userDataOf } from './support/app/app.ts';
import { expectAccessible } from './support/app/axe.ts';
import { copiedText, copySnip, pressOnCard } from './support/app/card.ts';
import { blitsnip } from './support/app/command.ts';
import { editorAfter } from './support/app/editor.ts';
import { contentOf } from './support/system/files.ts';
import { expect, expectPartOf, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { historyFiles, readEntry } from './support/app/history.ts';
import { drawText } from './support/pictures/lettering.ts';
import { readPicture, solid } from './support/pictures/pictures.ts';
import { openTerminal } from './support/programs/programs.ts';
import { openWindow, settingsFileOf, withSettings } from './support/app/windows.ts';

const AREA = { x: 100, y: 100, width: 300, height: 200 };
const SLOW = { timeout: 30_000 };

const stored = (desktop) => JSON.parse(readFileSync(settingsFileOf(desktop), 'utf8'));
const keeper = (name, more) => ({
  name,
  program: 'cp',
  arguments: ['{file}', 'sent-{counter}.png'],
  ...more,
});

async function sent({ home }, number) {
  const path = join(home, `sent-000${number}.png`);
  // cp makes the file before it fills it.
  await expect.poll(() => contentOf(path).toString('latin1').slice(-8, -4), POLL).toBe('IEND');
  return readPicture(path);
}

/** The manual's own recipe, pointed at a server on loopback. */
async function openUploadServer() {
  const server = createServer(async (request, response) => {
    const headers = { 'content-type': request.headers['content-type'] };
    const form = await new Response(await buffer(request), { headers }).formData();
    if (site.isDown) return response.writeHead(503).end('Down for repairs');
    site.uploads.push({ title: form.get('title'), file: form.get('file') });
    response.end(`https://example.com/s/${site.uploads.length}\n`);
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const recipe = /### curl[^]*?```json([^]*?)```/.exec(
    readFileSync(join(ROOT, 'docs/actions.md'), 'utf8'),
  )[1];
  const action = JSON.parse(
    recipe.replace('https://example.com', `http://127.0.0.1:${server.address().port}`),
  );
  const site = { uploads: [], isDown: false, action };
  return site;
}

const pictureIn = async ({ file }) => readPicture(Buffer.from(await file.arrayBuffer()));
const WITHOUT_PROXY = { no_proxy: '127.0.0.1' };

test("the manual's curl recipe uploads on its hotkey, and copies the link", async ({ open }) => {
  const site = await openUploadServer();
  const prepare = withSettings({ ownActions: [site.action], nameTemplate: '{title}' });
  const { app, desktop } = await open({ debugger: false, prepare, env: WITHOUT_PROXY });
  const title = '@x;type=a, $(touch hacked) "q"';
  const { id } = await openTerminal(desktop, 'terminal', '40x8+150+150');
  await desktop.xdotool('set_window', '--name', title, id);
  await app.startSnip('ctrl+alt+u');
  await app.select(AREA);
  await app.press('Return');
  await expect.poll(() => copiedText(app), POLL).toBe('https://example.com/s/1');
  expect(site.uploads[0].title).toBe(title);
  expect(site.uploads[0].file.type).toBe('image/png');
  await expect.poll(() => historyFiles(desktop), POLL).toHaveLength(1);
  const kept = await readPicture(readEntry(historyFiles(desktop)[0]).picture);
  expectPartOf(await pictureIn(site.uploads[0]), kept, { ...AREA, x: 0, y: 0 });
  expect(existsSync(join(desktop.home, 'hacked'))).toBe(false);
});

test(
  'a list runs in order; a failure stops it, shows the message and keeps the snip',
  FULL,
  async ({ open }) => {
    const site = await openUploadServer();
    site.isDown = true;
    const settings = {
      history: false,
      ownActions: [site.action],
      afterCapture: ['copy', 'send:Upload', 'save'],
    };
    const { app, wallpaper } = await open({ prepare: withSettings(settings), env: WITHOUT_PROXY });
    const expectFailure = () =>
      expect(async () =>
        expect(await (await app.page('toast')).getByRole('alert').textContent({ timeout: 1000 })).toMatch(
          /“Upload” failed.*503/,
        ),
      ).toPass();
    await app.startSnip();
    await app.select(AREA);
    await expectFailure();
    await expectAccessible(await app.page('toast'));
    expectPartOf(await app.clipboardPicture(), wallpaper, AREA);
    expect(app.savedFiles()).toEqual([]);

    await app.startSnip();
    await app.press('Escape');
    await app.waitForToast();
    await expectFailure();
    site.isDown = false;
    await app.clickButton(await app.page('toast'), 'Try again');
    await expect.poll(() => app.savedFiles(), POLL).toHaveLength(1);
    expect(await copiedText(app)).toBe('https://example.com/s/1');
    expectPartOf(await pictureIn(site.uploads[0]), wallpaper, AREA);
  },
);

test(
  'a program that hangs holds up no snip, and is cancelled from its card or by quitting',
  FULL,
  async ({ open }) => {
    const hang = {
      name: 'Hang',
      program: 'sh',
      arguments: ['-c', 'echo $$ > pid.new; mv pid.new pid; exec sleep 200'],
    };
    const prepare = withSettings({ ownActions: [hang], afterCapture: ['send:Hang'] });
    const { app, desktop, wallpaper } = await open({ prepare });
    const pidFile = join(desktop.home, 'pid');
    const isAlive = () => {
      const pid = String(contentOf(pidFile)).trim();
      return pid !== '' && /\) [^Z] /.test(String(contentOf(`/proc/${pid}/stat`)));
    };
    await app.startSnip();
    await app.select(AREA);
    await expect.poll(isAlive, POLL).toBe(true);
    await app.waitForToast();
    const { stdout } = await blitsnip(desktop, 'full', '--raw');
    expectPartOf(await readPicture(stdout), wallpaper, { x: 0, y: 0, width: 1280, height: 720 });

    await app.waitForToast();
    await expect((await app.page('toast')).getByRole('status')).toHaveText('Running “Hang”');
    await app.clickButton(await app.page('toast'), 'Cancel');
    await expect.poll(isAlive, POLL).toBe(false);
    await app.waitForToast();
    await expect((await app.page('toast')).getByRole('alert')).toHaveText('“Hang” was cancelled');
    await app.clickButton(await app.page('toast'), 'Try again');
    await expect.poll(isAlive, POLL).toBe(true);
    await blitsnip(desktop, 'quit');
    await expect.poll(isAlive, POLL).toBe(false);
  },
);

test('with Hide secrets in the list, nothing is sent before it was searched and looked at', async ({
  open,
}) => {
  const settings = { ownActions: [keeper('Keep')], afterCapture: ['hideSecrets', 'send:Keep'] };
  const { app, desktop } = await open({ prepare: withSettings(settings) });
  const origin = { x: 0, y: 0 };
  const size = { width: 1280, height: 720 };
  const address = { origin: { x: 120, y: 200 }, bitmap: await drawText('maria.lopez@example.com') };
  await desktop.setWallpaper(
    compose([{ origin, bitmap: solid(size, [255, 255, 255]) }, address], { ...origin, ...size }),
  );
  const overlay = await app.page('overlay');
  const report = overlay.locator('.secrets-report');
  function expectHidden(picture, { x, y }) {
    const place = crop(picture, { x: 135 - x, y: 216 - y, width: 180, height: 10 });
    expect(new Set(new Uint32Array(place.data.buffer)).size).toBe(1);
    expect(place.data[0]).not.toBe(255);
  }

  await app.startSnip();
  await app.select(AREA);
  await app.press('Return');
  await expect(report).toContainText('E-mail address × 1', SLOW);
  expect(historyFiles(desktop)).toEqual([]);
  await app.press('Return');
  expectHidden(await sent(desktop, 1), AREA);

  // The keys take the selection over the address only after the search.
  await app.startSnip();
  await app.select({ ...AREA, height: 90 });
  await expect(report).toContainText('No secrets found', SLOW);
  await app.press(...Array(6).fill('ctrl+shift+Down'), 'Return');
  await expect(report).toContainText('E-mail address × 1', SLOW);
  await app.press('Return');
  expectHidden(await sent(desktop, 2), AREA);

  await app.startSnip('shift+Print');
  await expect(report).toContainText('E-mail address × 1', SLOW);
  await app.press('Return');
  expectHidden(await sent(desktop, 3), origin);

  await app.startSnip('ctrl+shift+Print');
  await app.select(AREA);
  await expect.poll(() => app.visibleWindows('Blitsnip scrolling capture'), POLL).toHaveLength(1);
  const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('Escape'));
  await expect(editor.page.locator('.secrets-report')).toContainText('E-mail address × 1', SLOW);
  expectHidden(await app.save(), AREA);
});

test('the failure of an older picture cannot be tried again once the snip is redacted', async ({ open }) => {
  const { app, desktop } = await open({
    prepare: withSettings({ ownActions: [{ name: 'Gone', program: 'no-such-program' }] }),
  });
  await app.startSnip();
  await app.select(AREA);
  const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('ctrl+e'));
  await editor.page.getByRole('button', { name: 'More', exact: true }).click();
  await editor.page.getByRole('menuitem', { name: 'Gone' }).click();
  await expect((await app.page('toast')).getByRole('alert')).toContainText('“no-such-program” was not found');
  await app.press('b');
  await app.drag(await editor.onScreen({ x: 20, y: 20 }), await editor.onScreen({ x: 120, y: 80 }));
  await app.save();
  await desktop.xdotool('mousemove', 5, 5);
  const titles = () =>
    Promise.all(
      app.electron
        .windows()
        .filter((page) => page.url().endsWith('/toast.html'))
        .map((page) =>
          page
            .locator('h1')
            .allTextContents()
            .catch(() => ['closing']),
        ),
    );
  await expect.poll(titles, POLL).toEqual([['Saved']]);
  await expect.poll(titles, POLL).toEqual([]);
  await blitsnip(desktop, 'full', '--raw');
  expect(existsSync(join(userDataOf(desktop), 'card-shows'))).toBe(false);
});

test('Send to is in the overlay, the card, the editor, a pin and the history', FULL, async ({ open }) => {
  const name = '<b>R&D</b>';
  const { app, desktop, wallpaper } = await open({ prepare: withSettings({ ownActions: [keeper(name)] }) });
  let count = 0;
  const expectSent = async () => expectPartOf(await sent(desktop, ++count), wallpaper, AREA);
  async function chooseIn(page, menu) {
    await app.clickButton(page, menu);
    await expect(page.getByRole('menuitem').last()).toHaveText(name);
    await expectAccessible(page);
    await app.press('End', 'Return');
    await expectSent();
  }
  await app.startSnip();
  await app.select(AREA);
  await chooseIn((await app.waitForToolbar()).page, 'More');

  await copySnip(app, AREA);
  await pressOnCard(app, 'sendTo');
  const card = await app.page('toast');
  await expect.poll(() => card.evaluate('innerHeight > 130 && screenY + innerHeight === 704')).toBe(true);
  await app.clickButton(card, name);
  await expectSent();
  await expect(card.getByRole('status')).toContainText('is done');

  await pressOnCard(app, 'pin');
  await app.waitForFocus('Blitsnip pin');
  const before = await desktop.screenshot(AREA);
  await app.click({ x: 120, y: 120 }, 3);
  await expect
    .poll(async () => Buffer.compare((await desktop.screenshot(AREA)).data, before.data))
    .not.toBe(0);
  await app.press(...Array(6).fill('Down'), 'Right', 'Return');
  await expectSent();

  const editor = await editorAfter(app, 'Blitsnip editor', () => app.press('ctrl+e'));
  await editor.page.getByRole('button', { name: 'More', exact: true }).click();
  await editor.page.getByRole('menuitem', { name }).click();
  await expectSent();

  const history = await openWindow(app, 'history');
  await history.getByRole('button', { name: 'Send to' }).click();
  await history.getByRole('menuitem', { name }).click();
  await expectSent();
});

test('an action is made, ordered, given a key and renamed in the settings', FULL, async ({ open }) => {
  const unreadable = { name: 'Half done' };
  const prepare = withSettings({ afterCapture: 'save', ownActions: [unreadable] });
  const { app, desktop, wallpaper } = await open({ prepare });
  const page = await openWindow(app, 'settings');
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  await page.getByRole('tab', { name: 'Actions' }).click();
  await expect(page.getByRole('listitem')).toHaveText(['Save']);
  await press('New action…');
  await app.press('K', 'e', 'e', 'p', 'Return');
  await expect(page.getByRole('alert')).toHaveText('The action needs a program.');
  await page.getByLabel('Program').fill('cp');
  await page.getByLabel('Arguments').fill('{file}\nsent-{counter}.png\n');
  await expectAccessible(page);
  await press('Save');
  await page.getByLabel('Add a step').selectOption('send:Keep');
  await press('Earlier', page.getByRole('listitem').last());
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Hotkeys' }).click();
  const row = page.getByRole('group', { name: 'Region to “Keep”' });
  await press('Add a key', row);
  await expect(row.getByRole('status')).toContainText('Press the keys');
  await app.press('shift+Print');
  await expect(row.getByRole('alert')).toContainText('already starts “All screens”');
  await app.press('ctrl+alt+k');
  await expect(row.getByRole('status')).toHaveCount(0);

  await page.getByRole('tab', { name: 'Actions' }).click();
  await press('Change');
  await page.getByLabel('Name').fill('Archive');
  await press('Save');
  await expect
    .poll(() => stored(desktop))
    .toMatchObject({
      afterCapture: ['send:Archive', 'save'],
      ownActions: [unreadable, keeper('Archive', { hotkeys: ['Ctrl+Alt+K'] })],
    });
  await page.close();
  await app.startSnip('ctrl+alt+k');
  await app.select(AREA);
  expectPartOf(await sent(desktop, 1), wallpaper, AREA);
  expect(app.savedFiles()).toEqual([]);
});

test(
  'a step whose action has gone leaves the snip in the overlay, and a viewer is left open',
  FULL,
  async ({ open }) => {
    const viewer = {
      name: 'View',
      program: 'feh',
      arguments: ['--title', 'Viewer', '{file}'],
      staysOpen: true,
      hotkeys: 'F7',
    };
    const { app, wallpaper } = await open({
      prepare: withSettings({ afterCapture: ['send:Gone'], ownActions: [viewer] }),
    });
    await app.startSnip();
    await app.select(AREA);
    await expect((await app.page('overlay')).getByRole('alert')).toContainText(
      'There is no action named “Gone”',
    );
    expectPartOf(await app.save(), wallpaper, AREA);

    await app.startSnip('F7');
    await app.select(AREA);
    await app.waitForFocus('Viewer');
    await blitsnip(app.desktop, 'quit');
    expect(await app.visibleWindows('Viewer')).toHaveLength(1);
    await app.press('q');
  },
);
