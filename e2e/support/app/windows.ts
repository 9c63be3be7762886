import type { Page } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { userDataOf, type App } from './app.ts';
import type { Desktop } from '../desktops/desktop.ts';

const HOME_KEYS = { history: 'ctrl+h', settings: 'ctrl+comma' };

export const settingsFileOf = (desktop: Desktop): string => join(userDataOf(desktop), 'settings.json');

export function writeSettings(desktop: Desktop, content: object | string): void {
  mkdirSync(userDataOf(desktop), { recursive: true });
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  writeFileSync(settingsFileOf(desktop), isRaw ? content : JSON.stringify(content));
}

/** For a test's `prepare`. */
export const withSettings =
  (settings: object) =>
  (desktop: Desktop): void =>
    writeSettings(desktop, settings);

/** As a second start does, without the wait for one. */
export async function openHome(app: App): Promise<Page> {
  await app.electron.evaluate(({ app }) => app.emit('second-instance', {}, []));
  await app.waitForFocus('Blitsnip');
  return app.page('home');
}

/** By its key in the home window, which is then closed. */
export async function openWindow(app: App, name: keyof typeof HOME_KEYS): Promise<Page> {
  const home = await openHome(app);
  await app.press(HOME_KEYS[name]);
  await app.waitForFocus(`Blitsnip ${name}`);
  await home.close();
  return app.page(name);
}
