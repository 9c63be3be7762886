import { expect } from '@playwright/test';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createBitmap, forEachRow, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect, Size } from '../../../core/pixels/geometry.ts';
import { clearArea } from '../../../native/x11/protocol/graphics.ts';
import { changeWindowAttributes } from '../../../native/x11/protocol/windows.ts';
import { POLL, userDataOf, type App } from './app.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { pixelAt } from '../pictures/pictures.ts';
import { openPlainWindow } from '../programs/plain-windows.ts';
import { decodeFrames } from '../pictures/video.ts';
import { visibleWindowsTitled } from '../desktops/window-watch.ts';

export const RECORD_KEY = 'ctrl+alt+Print';
export const BAR = 'Blitsnip recording';
export const BORDER = 'Blitsnip recording border';
export const REVIEW = 'Blitsnip review';

export type Colour = readonly [red: number, green: number, blue: number];

export const regionOf = ({ x, y, width, height }: Rect): string => `${width}x${height}+${x}+${y}`;

/** The largest difference in any channel. */
export const levelsApart = (a: readonly number[], b: readonly number[]): number =>
  Math.max(...[0, 1, 2].map((channel) => Math.abs(a[channel]! - b[channel]!)));

export function painted(size: Size, ground: Colour, ...parts: (readonly [Rect, Colour])[]): Bitmap {
  const bitmap = createBitmap(size, 'rgba');
  for (const [rect, [red, green, blue]] of [[{ ...size, x: 0, y: 0 }, ground] as const, ...parts])
    forEachRow({ origin: { x: 0, y: 0 }, bitmap }, rect, (from, to) =>
      pixelWords(bitmap).fill(0xff000000 | (blue << 16) | (green << 8) | red, from, to),
    );
  return bitmap;
}

export const draftsFolderOf = (desktop: Desktop): string => join(userDataOf(desktop), 'recordings');

export const draftsOf = (desktop: Desktop): string[] =>
  existsSync(draftsFolderOf(desktop)) ? readdirSync(draftsFolderOf(desktop)) : [];

/** A window that is black until it is switched to white. It is on the screen when the call returns. */
export function openLamp({ x }: Desktop, place: Rect): (isOn: boolean) => void {
  const id = openPlainWindow(x, { ...place, popup: true });
  return (isOn) => {
    x.tell(changeWindowAttributes(id, { backgroundPixel: isOn ? 0xffffff : 0 }));
    x.tell(clearArea(id, { ...place, x: 0, y: 0 }));
  };
}

/** When the lamp at this place of the recording comes on. */
export async function flashesIn(path: string, lamp: Rect): Promise<number[]> {
  const frames = await decodeFrames(path, { x: lamp.x + 8, y: lamp.y + 8, width: 2, height: 2 });
  const isOn = frames.map((frame) => pixelAt(frame, 0, 0)[1] > 128);
  return frames.filter((_, index) => isOn[index] && !isOn[index - 1]).map(({ time }) => time);
}

/** Without a countdown, the border comes with the first frame. */
export async function waitForBorder({ x }: Desktop): Promise<void> {
  await expect.poll(() => visibleWindowsTitled(x, BORDER).length, { intervals: [10] }).toBeGreaterThan(0);
}

/** By the hotkey and a drag. */
export async function startRecording(app: App, area: Rect): Promise<void> {
  await app.startSnip(RECORD_KEY);
  await app.select(area);
  await waitForBorder(app.desktop);
}

export async function stopRecording(app: App): Promise<void> {
  await app.press(RECORD_KEY);
  await app.waitForFocus(REVIEW);
}

/** Presses Ctrl+S in the review window, and gives the new file. */
export async function saveRecording(app: App): Promise<string> {
  const before = app.savedFiles();
  await app.press('ctrl+s');
  const added = (): string[] => app.savedFiles().filter((path) => !before.includes(path));
  await expect.poll(added, { ...POLL, timeout: 40_000 }).toHaveLength(1);
  return added()[0]!;
}
