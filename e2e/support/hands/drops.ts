// Other programs that take a dropped file.
import { chromium, expect } from '@playwright/test';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { centre, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { hasOwner } from '../../../native/x11/protocol/queries.ts';
import { POLL, type App } from '../app/app.ts';
import type { Desktop } from '../desktops/desktop.ts';

/** Goes on moving over the target, since its consent reaches the source only with a later move. */
export async function dragFile(
  app: App,
  from: Point,
  to: Point,
  isAccepted: () => Promise<boolean>,
): Promise<void> {
  const { desktop } = app;
  await desktop.xdotool('mousemove', from.x, from.y, 'mousedown', 1);
  await desktop.xdotool('mousemove', from.x + 4, from.y - 2, 'mousemove', from.x + 9, from.y - 4);
  const hover = async (): Promise<boolean> => {
    await desktop.xdotool('mousemove', to.x + 6, to.y + 6, 'mousemove', to.x, to.y);
    return isAccepted();
  };
  await expect.poll(hover, POLL).toBe(true);
  await hover();
  await desktop.xdotool('mouseup', 1);
}

async function place(app: App, title: string, { x, y, width, height }: Rect): Promise<string> {
  await app.waitForFocus(title);
  const [id] = await app.visibleWindows(title);
  await app.desktop.xdotool('windowsize', id!, width, height, 'windowmove', id!, x, y);
  return id!;
}

export interface DroppedFile {
  readonly name: string;
  readonly type: string;
  readonly bytes: Buffer;
}

const CHAT = `<title>Chat</title>
<textarea autofocus style="position: fixed; inset: 0; width: 100%; height: 100%"></textarea><script>
  let hovers = 0, file;
  ondragover = (event) => { event.preventDefault(); hovers++; };
  ondrop = (event) => { event.preventDefault(); [file] = event.dataTransfer.files; };
  document.onpaste = (event) => ([file] = event.clipboardData.files);
  const read = async () => ({ name: file.name, type: file.type, bytes: [...new Uint8Array(await file.arrayBuffer())] });
</script>`;

export interface Chat {
  drop(from: Point): Promise<DroppedFile>;
  paste(): Promise<DroppedFile>;
  /** Reads the last file again, as a chat does when its user presses Send. */
  send(): Promise<DroppedFile>;
  close(): Promise<void>;
}

/** A page in Chromium that takes files as a chat program does. */
export async function openChat(app: App, bounds: Rect): Promise<Chat> {
  const { env, home } = app.desktop;
  const options = { executablePath: '/usr/bin/chromium', headless: false, viewport: null, env };
  const browser = await chromium.launchPersistentContext(join(home, 'chat'), options);
  const page = browser.pages()[0]!;
  await page.setContent(CHAT);
  const id = await place(app, 'Chat - Chromium', bounds);
  async function send(): Promise<DroppedFile> {
    await expect.poll(() => page.evaluate('file !== undefined'), POLL).toBe(true);
    const file = await page.evaluate<{ name: string; type: string; bytes: number[] }>('read()');
    return { ...file, bytes: Buffer.from(file.bytes) };
  }
  const middle = { x: centre(bounds).x, y: bounds.y + bounds.height - 40 };
  return {
    send,
    async drop(from) {
      await page.evaluate('hovers = 0; file = undefined');
      await dragFile(app, from, middle, () => page.evaluate('hovers > 4'));
      return send();
    },
    async paste() {
      await page.evaluate('file = undefined');
      await app.desktop.xdotool('windowactivate', '--sync', id);
      await app.click(middle);
      await app.press('ctrl+v');
      return send();
    },
    close: () => browser.close(),
  };
}

/** Whether some program has begun a drag. */
const isDragging = ({ x }: Desktop): boolean => hasOwner(x, 'XdndSelection');

/** PCManFM, showing a new folder. */
export async function openFileManager(
  app: App,
  bounds: Rect,
): Promise<{
  folder: string;
  drop(from: Point): Promise<void>;
  /** Drags its first file to `to`. */
  dragOut(to: Point): Promise<void>;
  paste(): Promise<void>;
}> {
  const { desktop } = app;
  const folder = join(desktop.home, 'Inbox');
  mkdirSync(folder, { recursive: true });
  desktop.spawn('pcmanfm', [folder]);
  const id = await place(app, 'Inbox', bounds);
  const empty = { x: bounds.x + bounds.width - 60, y: bounds.y + bounds.height - 70 };
  function dragSlowly(from: Point, to: Point): Promise<void> {
    // It shows nothing of a consent, which takes a few moves to give.
    let moves = 0;
    return dragFile(app, from, to, () => Promise.resolve(isDragging(desktop) && ++moves > 15));
  }
  return {
    folder,
    drop: (from) => dragSlowly(from, empty),
    async dragOut(to) {
      await desktop.xdotool('windowactivate', '--sync', id);
      await dragSlowly({ x: bounds.x + 200, y: bounds.y + 130 }, to);
    },
    async paste() {
      await desktop.xdotool('windowactivate', '--sync', id);
      await app.click(empty);
      await app.press('ctrl+v');
    },
  };
}
