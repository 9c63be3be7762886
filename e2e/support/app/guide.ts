// A task to take a guide of, in Chromium. Its secrets are magenta, and nothing else is.
import { expect } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { centre, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { visibleWindowsTitled } from '../desktops/window-watch.ts';
import { readPicture } from '../pictures/pictures.ts';
import { openLongPage, type LongPage } from '../programs/long-page.ts';
import { POLL, userDataOf } from './app.ts';

export const GUIDE_BAR = 'Blitsnip guide bar';
export const GUIDE_WINDOW = 'Blitsnip guide';
export const PATIENT = { ...POLL, timeout: 60_000 };
export const TOKEN = 'ghp_9fK2mQ7xLw4RzT8bVn3YcH6dJs1PaE5uGo0i';
export const EMAIL = 'maria.lopez@example.com';

/** A person's pause between two clicks. */
const PAUSE_MS = 450;

const TASK = `<!doctype html><title>Team settings</title><style>
  body { margin: 0; font: 15px/22px sans-serif; color: #222; background: #fff; user-select: none }
  nav { display: flex; gap: 10px; padding: 10px 24px; border-bottom: 1px solid #ddd; background: #f6f7f9 }
  main { padding: 8px 24px } h1 { margin: 10px 0; font-size: 22px }
  button { padding: 7px 16px; border: 1px solid #bbb; border-radius: 6px; font: inherit; background: #fff }
  #save { border: 0; color: #fff; background: #1a62d6 }
  #banner { padding: 8px 12px; background: #ffee00 } #banner button { margin-left: 30px }
  #menu { position: absolute; top: 50px; left: 24px; width: 260px; border: 1px solid #999; background: #00ffff }
  #menu div { padding: 8px 14px } label { display: block; margin-top: 10px }
  input:not([type=checkbox]) { width: 320px; padding: 6px 10px; border: 1px solid #aaa; border-radius: 6px; font: inherit }
  .secret { color: #d000d0 } #card { width: 130px; padding: 8px; border: 1px solid #999; position: absolute; left: 520px; top: 260px }
</style>
<nav><button id="account" onmousedown="menu.hidden = !menu.hidden">Account</button><button id="help">Help centre</button></nav>
<div id="menu" hidden onmousedown="menu.hidden = true"><div id="profile">Edit profile</div><div>Notifications</div><div id="leave">Sign out</div></div>
<main><h1>Team settings</h1>
<p>API token: <span class="secret" id="token">${TOKEN}</span></p>
<div id="banner">Your trial ends soon<button id="dismiss" onmousedown="banner.style.visibility = 'hidden'">Dismiss</button></div>
<label>Team name</label><input id="team" spellcheck="false">
<label>Password</label><input id="pass" type="password">
<label><input type="checkbox" id="weekly"> Send a weekly report</label>
<p>Owner: <span class="secret" id="owner">${EMAIL}</span></p>
<button id="save" onclick="document.querySelector('h1').textContent = 'Settings saved'">Save changes</button>
<div id="card">Quarterly plan</div></main>`;

export interface Task extends LongPage {
  boxOf(id: string): Promise<Rect>;
  /** With a person's pause after it. */
  click(id: string, ...how: (string | number)[]): Promise<Point>;
}

export async function openTask(desktop: Desktop): Promise<Task> {
  const opened = await openLongPage(desktop, TASK);
  async function boxOf(id: string): Promise<Rect> {
    const box = (await opened.page.locator(`#${id}`).boundingBox())!;
    const [x, y, width, height] = [box.x, box.y, box.width, box.height].map(Math.round);
    return { x: x! + opened.viewport.x, y: y! + opened.viewport.y, width: width!, height: height! };
  }
  async function click(id: string, ...how: (string | number)[]): Promise<Point> {
    const point = centre(await boxOf(id));
    await desktop.xdotool('mousemove', point.x, point.y, 'click', ...(how.length > 0 ? how : [1]));
    await opened.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    await sleep(PAUSE_MS);
    return point;
  }
  return { ...opened, boxOf, click };
}

export async function waitForGuideBar({ x }: Desktop): Promise<void> {
  await expect.poll(() => visibleWindowsTitled(x, GUIDE_BAR), PATIENT).toHaveLength(1);
}

export function countColours({ data }: Bitmap): Record<'magenta' | 'yellow' | 'cyan', number> {
  const count = { magenta: 0, yellow: 0, cyan: 0 };
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = [data[at]!, data[at + 1]!, data[at + 2]!];
    if (red - green > 70 && blue - green > 70 && Math.abs(red - blue) < 30) count.magenta++;
    if (red > 240 && green > 220 && blue < 20) count.yellow++;
    if (red < 20 && green > 240 && blue > 240) count.cyan++;
  }
  return count;
}

/** As a reader of Markdown gets it. */
export async function readMarkdown(
  path: string,
): Promise<{ text: string; captions: string[]; pictures: Bitmap[] }> {
  const text = readFileSync(path, 'utf8').replace(/\\(.)/g, '$1');
  const links = [...text.matchAll(/^!\[.*\]\(<?(.*?)>?\)$/gm)].map(([, link]) => decodeURIComponent(link!));
  return {
    text,
    captions: [...text.matchAll(/^## (.*)$/gm)].map(([, caption]) => caption!),
    pictures: await Promise.all(links.map((link) => readPicture(join(dirname(path), link)))),
  };
}

export function guideDraftsOf(desktop: Desktop): string[] {
  const folder = join(userDataOf(desktop), 'guides');
  return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
}

/** The steps that a kill would leave. */
export function stepsOnDisk(desktop: Desktop): { caption: string; action?: unknown }[] {
  const record = join(guideDraftsOf(desktop)[0] ?? '', 'guide.json');
  return existsSync(record) ? (JSON.parse(readFileSync(record, 'utf8')) as { steps: [] }).steps : [];
}
