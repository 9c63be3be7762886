import { setTimeout as sleep } from 'node:timers/promises';
import { centre } from '../../../core/pixels/geometry.ts';
import { openScreenCapture, openWindows } from '../../../native/index.ts';
import type { DesktopWindow, ScreenCapture, Windows } from '../../../native/types.ts';
import { settings } from '../settings/store.ts';
import { dismissHome } from '../windows/home.ts';
import { dismissToast } from '../windows/toast.ts';
import { openDesktopCapturer } from './desktop-capturer.ts';
import type { FrozenDesktop } from './frozen-desktop.ts';

/** How long other programs get to repaint what a window of ours covered. */
const REPAINT_MS = { toast: 80, window: 300 };

let capture: ScreenCapture | undefined;
let windows: Windows | null | undefined;

export async function screenCapture(): Promise<ScreenCapture> {
  return (capture ??= process.platform === 'darwin' ? openDesktopCapturer() : await openScreenCapture());
}

export async function desktopWindows(): Promise<Windows | null> {
  return (windows ??= await openWindows());
}

export async function otherProgramsWindows(): Promise<DesktopWindow[]> {
  return (await desktopWindows())?.list({ withoutPids: [process.pid] }) ?? [];
}

async function clearOwnWindows(): Promise<void> {
  const wait = Math.max(dismissToast() ? REPAINT_MS.toast : 0, dismissHome() ? REPAINT_MS.window : 0);
  if (wait > 0) await sleep(wait);
}

export async function freezeDesktop(): Promise<FrozenDesktop> {
  await clearOwnWindows();
  const screen = await screenCapture();
  const pictures = await screen.freeze({ cursor: settings().cursor });
  const first = pictures[0];
  if (!first) throw new Error('No monitor is switched on.');
  const pointer = (await screen.pointer()) ?? centre(first.monitor.bounds);
  return { pictures, windows: await otherProgramsWindows(), pointer, takenAt: new Date() };
}

export function closeScreenCapture(): void {
  capture?.close();
}
