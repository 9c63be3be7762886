import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronCommand } from '../../build/electron/command.ts';
import { ensureElectron } from '../../build/electron/index.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { bottom, right, type Point, type Rect } from '../../core/pixels/geometry.ts';
import type { Desktop } from './desktop.ts';
import { readPicture } from './pictures.ts';

export interface AppOptions {
  readonly scale?: number;
  /** Leaves the user data empty, so that the app greets the user. */
  readonly firstStart?: boolean;
  readonly env?: Record<string, string>;
}

export const POLL = { intervals: [30, 50, 100] };
const OVERLAY_TITLE = 'Blitsnip overlay';

export const userDataOf = (desktop: Desktop): string => join(desktop.home, '.config/Blitsnip');

/** The running app, driven as a person would: with the X server's own keys and pointer. */
export class App {
  readonly folder: string;

  constructor(
    readonly desktop: Desktop,
    readonly electron: ElectronApplication,
  ) {
    this.folder = join(desktop.home, 'Pictures/Blitsnip');
  }

  /** The page of `renderer/pages/<name>.tsx`, once it is open. */
  async page(name: string): Promise<Page> {
    const find = (): Page | undefined =>
      this.electron.windows().findLast((page) => page.url().endsWith(`/${name}.html`));
    await expect.poll(() => find() !== undefined, { ...POLL, message: `the ${name} page opens` }).toBe(true);
    return find()!;
  }

  /** X11 ids of the windows with this title that are on the screen. */
  async visibleWindows(title: string): Promise<string[]> {
    const found = await this.desktop
      .xdotool('search', '--onlyvisible', '--name', `^${title}$`)
      .catch(() => '');
    return found.split('\n').filter(Boolean);
  }

  async waitForFocus(title: string): Promise<void> {
    const focused = (): Promise<string> =>
      this.desktop.xdotool('getwindowfocus', 'getwindowname').catch(() => '');
    await expect.poll(focused, POLL).toBe(title);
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
  async clickButton(page: Page, name: string): Promise<void> {
    const button = page.getByRole('button', { name, exact: true });
    await button.scrollIntoViewIfNeeded();
    const point = await button.evaluate((element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const view = element.ownerDocument.defaultView!;
      const physical = (css: number): number => Math.round(css * view.devicePixelRatio);
      return { x: physical(view.screenX + left + width / 2), y: physical(view.screenY + top + height / 2) };
    });
    await this.click(point);
  }

  /** Presses a hotkey, as xdotool spells it, and waits until the overlay takes input. */
  async startSnip(hotkey = 'Print'): Promise<void> {
    await this.press(hotkey);
    await this.waitForOverlay();
  }

  async waitForOverlay(): Promise<void> {
    await this.waitForFocus(OVERLAY_TITLE);
    const covered = async (): Promise<boolean> => {
      const states = (await this.visibleWindows(OVERLAY_TITLE)).map((id) =>
        this.desktop.run('xprop', ['-id', id, '_NET_WM_STATE']),
      );
      return (await Promise.all(states)).every((state) => state.includes('FULLSCREEN'));
    };
    await expect.poll(covered, POLL).toBe(true);
    await expect.poll(() => this.visibleWindows('Blitsnip curtain'), POLL).toEqual([]);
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
  async save(keys = 'ctrl+s'): Promise<Bitmap> {
    const before = this.savedFiles();
    await this.press(keys);
    await this.waitForOverlayToClose();
    const added = (): string[] => this.savedFiles().filter((path) => !before.includes(path));
    await expect.poll(added, POLL).toHaveLength(1);
    return readPicture(added()[0]!);
  }

  /** Ctrl+Shift+S, then `path` pasted into the system's dialog: xdotool cannot type every script. */
  async saveAs(path: string, keys = 'ctrl+shift+s'): Promise<void> {
    await this.press(keys);
    await this.waitForFocus('Save snip');
    this.desktop.spawn('xclip', ['-quiet', '-selection', 'clipboard']).stdin!.end(path);
    await expect.poll(() => this.clipboard('UTF8_STRING').then(String, () => ''), POLL).toBe(path);
    await this.press('ctrl+a', 'ctrl+v');
    // GTK drops an Enter that arrives while it is still looking at the folder.
    await expect(async () => {
      if ((await this.visibleWindows('Save snip')).length > 0) await this.press('Return');
      await expect.poll(() => this.visibleWindows('Save snip'), { ...POLL, timeout: 1500 }).toEqual([]);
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
    writeFileSync(join(userDataOf(desktop), 'state.json'), '{"welcomed":true}');
  }
  const { args, env } = electronCommand([], { ...desktop.env, ...options.env });
  const electron = await _electron.launch({
    executablePath: (await ensureElectron()).executable,
    args: options.scale ? [`--force-device-scale-factor=${options.scale}`, ...args] : args,
    env,
    colorScheme: null,
  });
  const app = new App(desktop, electron);
  // The hotkeys are in place before the overlay is warmed.
  await (await app.page('overlay')).waitForLoadState();
  return app;
}
