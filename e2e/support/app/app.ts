import { _electron, expect, type ElectronApplication, type Locator, type Page } from '@playwright/test';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronCommand } from '../../../build/electron/command.ts';
import { ensureElectron } from '../../../build/electron/index.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { bottom, centre, right, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { readPicture } from '../pictures/pictures.ts';
import { keepAnswersOf } from './evaluate.ts';
import { outputOf } from '../system/processes.ts';
import { waitFor } from '../system/wait.ts';
import { focusedTitle, visibleWindowsTitled } from '../desktops/window-watch.ts';

export interface AppOptions {
  readonly scale?: number;
  /** Leaves the user data empty, so that the app greets the user. */
  readonly firstStart?: boolean;
  readonly env?: Record<string, string>;
  /** False starts the app as a user's, out of Playwright's reach: it then has no `electron` and no pages. */
  readonly debugger?: boolean;
}

export const POLL = { intervals: [20, 30, 50] };
export const PAGES_AT_REST = ['blitsnip://app/editor.html', 'blitsnip://app/overlay.html'];
const OVERLAY_TITLE = 'Blitsnip overlay';

export const userDataOf = (desktop: Desktop): string => join(desktop.home, '.config/Blitsnip');

function boundsOnScreen(locator: Locator): Promise<Rect> {
  return locator.evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const view = element.ownerDocument.defaultView!;
    const physical = (css: number): number => Math.round(css * view.devicePixelRatio);
    return {
      x: physical(view.screenX + left),
      y: physical(view.screenY + top),
      width: physical(width),
      height: physical(height),
    };
  });
}

/** The running app, driven as a person would: with the X server's own keys and pointer. */
export class App {
  readonly folder: string;

  constructor(
    readonly desktop: Desktop,
    private readonly debugged?: ElectronApplication,
  ) {
    this.folder = join(desktop.home, 'Pictures/Blitsnip');
  }

  get electron(): ElectronApplication {
    if (!this.debugged) throw new Error('This app runs without a debugger.');
    return this.debugged;
  }

  /** One without a debugger ends with its desktop. */
  async close(): Promise<void> {
    await this.debugged?.close();
  }

  /** The pages of `renderer/pages/<name>.tsx`, oldest first. */
  pages(name: string): Page[] {
    return this.electron.windows().filter((page) => page.url().endsWith(`/${name}.html`));
  }

  /** The newest of them, once one is open. An editor that waits for a picture is not. */
  page(name: string): Promise<Page> {
    const isOpen = async (page: Page): Promise<boolean> =>
      name !== 'editor' ||
      (await page
        .locator('.editor')
        .count()
        .catch(() => 0)) > 0;
    return waitFor(`the ${name} page opens`, async () => {
      for (const page of this.pages(name).reverse()) if (await isOpen(page)) return page;
      return undefined;
    });
  }

  /** The page that takes the place of an overlay's. */
  overlayAfter(old: Page): Promise<Page> {
    return waitFor('a new overlay page opens', () => this.pages('overlay').find((page) => page !== old));
  }

  /** The ids of the renderer processes of such pages, oldest page first. */
  processesOf(name: string): Promise<number[]> {
    return this.electron.evaluate(
      ({ webContents }, ending) =>
        webContents
          .getAllWebContents()
          .filter((contents) => contents.getURL().endsWith(ending))
          .sort((a, b) => a.id - b.id)
          .map((contents) => contents.getOSProcessId()),
      `/${name}.html`,
    );
  }

  /** X11 ids of the windows with this title that are on the screen. */
  visibleWindows(title: string): Promise<string[]> {
    return Promise.resolve(visibleWindowsTitled(this.desktop.x, title).map(String));
  }

  async waitForFocus(title: string, intervals = POLL.intervals): Promise<void> {
    await expect.poll(() => focusedTitle(this.desktop.x), { intervals }).toBe(title);
  }

  /** As quickly as no person could: xdotool is running already when the focus comes. */
  async pressOnFocus(title: string, keys: string): Promise<void> {
    const xdotool = this.desktop.spawn('xdotool', ['-']);
    await this.waitForFocus(title, [1]);
    await outputOf(xdotool, `key ${keys}\n`);
  }

  async closeWindow(title: string): Promise<void> {
    await this.waitForFocus(title);
    await this.press('ctrl+w');
    await expect.poll(() => this.visibleWindows(title), POLL).toEqual([]);
  }

  async waitForToast(): Promise<void> {
    await expect.poll(() => this.visibleWindows('Blitsnip message'), POLL).toHaveLength(1);
  }

  async press(...keys: string[]): Promise<void> {
    await this.desktop.xdotool('key', ...keys);
  }

  async click({ x, y }: Point, button = 1): Promise<void> {
    await this.desktop.xdotool('mousemove', x, y, 'click', button);
  }

  async drag(from: Point, ...path: Point[]): Promise<void> {
    const moves = path.flatMap(({ x, y }) => ['mousemove', x, y]);
    await this.desktop.xdotool('mousemove', from.x, from.y, 'mousedown', 1, ...moves, 'mouseup', 1);
  }

  async select(area: Rect): Promise<void> {
    await this.drag(area, { x: right(area) - 1, y: bottom(area) - 1 });
  }

  /** A real click on the button that has this accessible name. */
  async clickButton(page: Page, name: string | RegExp): Promise<void> {
    const button = page.getByRole('button', { name, exact: true });
    await button.scrollIntoViewIfNeeded();
    await this.click(centre(await boundsOnScreen(button)));
  }

  /** Presses a hotkey, as xdotool spells it, and waits until the overlay takes input. */
  async startSnip(hotkey = 'Print'): Promise<void> {
    await this.press(hotkey);
    await this.waitForOverlay();
  }

  async waitForOverlay(): Promise<void> {
    await this.waitForFocus(OVERLAY_TITLE);
    await expect.poll(() => this.visibleWindows('Blitsnip curtain'), POLL).toEqual([]);
  }

  /** The overlay window that shows the toolbar, and where that is on the screen. */
  async waitForToolbar(): Promise<{ page: Page; bounds: Rect }> {
    const pages = (): Page[] =>
      this.electron.windows().filter((page) => /^about:|overlay.html$/.test(page.url()));
    const page = await waitFor('the toolbar shows', async () => {
      const open = pages();
      // The window of another monitor may close meanwhile.
      const counts = open.map((each) =>
        each
          .getByRole('toolbar')
          .count()
          .catch(() => 0),
      );
      return open[(await Promise.all(counts)).indexOf(1)];
    });
    return { page, bounds: await boundsOnScreen(page.locator('.toolbar-row').first()) };
  }

  async waitForOverlayToClose(): Promise<void> {
    await expect.poll(() => this.visibleWindows(OVERLAY_TITLE), POLL).toEqual([]);
  }

  savedFiles(): string[] {
    try {
      return readdirSync(this.folder)
        .filter((name) => !name.startsWith('.'))
        .map((name) => join(this.folder, name));
    } catch {
      return [];
    }
  }

  /** Ctrl+S, then the new file as ImageMagick reads it. */
  save(keys = 'ctrl+s'): Promise<Bitmap> {
    return this.savedAfter(() => this.press(keys));
  }

  async savedAfter(action: () => Promise<void> | void): Promise<Bitmap> {
    const before = this.savedFiles();
    await action();
    await this.waitForOverlayToClose();
    const added = (): string[] => this.savedFiles().filter((path) => !before.includes(path));
    await expect.poll(added, POLL).toHaveLength(1);
    return readPicture(added()[0]!);
  }

  async saveAs(path: string, keys = 'ctrl+shift+s'): Promise<void> {
    await this.press(keys);
    await this.enterPath('Save snip', path);
    await this.confirmDialog('Save snip');
  }

  /** Pastes it into the system's dialog: xdotool cannot type every script. */
  async enterPath(dialog: string, path: string): Promise<void> {
    await this.waitForFocus(dialog);
    this.desktop.spawn('xclip', ['-quiet', '-selection', 'clipboard']).stdin!.end(path);
    await expect.poll(() => this.clipboard('UTF8_STRING').then(String, () => ''), POLL).toBe(path);
    await this.press(...(dialog.startsWith('Save ') ? [] : ['ctrl+l']), 'ctrl+a', 'ctrl+v');
  }

  async confirmDialog(dialog: string): Promise<void> {
    // GTK drops an Enter that arrives while it is still looking at the folder.
    await expect(async () => {
      if ((await this.visibleWindows(dialog)).length > 0) await this.press('Return');
      await expect.poll(() => this.visibleWindows(dialog), { ...POLL, timeout: 1500 }).toEqual([]);
    }).toPass();
  }

  clipboard(type: string): Promise<Buffer> {
    return this.desktop.run('xclip', ['-selection', 'clipboard', '-target', type, '-out']);
  }

  async clipboardPicture(): Promise<Bitmap> {
    return readPicture(await this.clipboard('image/png'));
  }
}

export async function launchApp(desktop: Desktop, options: AppOptions = {}): Promise<App> {
  if (!options.firstStart && !existsSync(join(userDataOf(desktop), 'state.json'))) {
    mkdirSync(userDataOf(desktop), { recursive: true });
    writeFileSync(join(userDataOf(desktop), 'state.json'), '{"welcomed":true,"toldOfPng":true}');
  }
  const { args, env } = electronCommand([], { ...desktop.env, ...options.env });
  if (options.scale) args.unshift(`--force-device-scale-factor=${options.scale}`);
  const executablePath = (await ensureElectron()).executable;
  if (options.debugger === false) {
    desktop.spawn(executablePath, args, env);
    await expect.poll(() => existsSync(join(userDataOf(desktop), 'channel.json')), POLL).toBe(true);
    return new App(desktop);
  }
  const electron = await _electron.launch({ executablePath, args, env, colorScheme: null });
  keepAnswersOf(electron);
  const app = new App(desktop, electron);
  // The hotkeys are in place before the overlay is warmed.
  await (await app.page('overlay')).waitForLoadState();
  return app;
}
