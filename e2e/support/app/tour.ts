// Looks at a window in every language. With LANGUAGE_SHOTS set to a folder, it leaves pictures there:
// of German and Japanese, or of the tags that LANGUAGE_SHOTS_OF lists.
import { TYPE } from '@formatjs/icu-messageformat-parser';
import { expect, type Page } from '@playwright/test';
import { join } from 'node:path';
import { languageTags } from '../../../build/bundle/languages.ts';
import { elementsOf } from '../../../build/lint/catalogue.ts';
import type { Bridge } from '../../../core/ipc/contract.ts';
import ENGLISH from '../../../core/language/languages/en.ts';
import JAPANESE from '../../../core/language/languages/ja.ts';
import type { Catalogue } from '../../../core/language/translate.ts';
import type { App } from './app.ts';
import { misfitsIn, textsIn } from './fitting.ts';
import { openWindow } from './windows.ts';

/** English comes last, so that a test goes on by the English names. */
const TAGS = [...languageTags().filter((tag) => tag !== 'en'), 'en'];

const PICTURED = (process.env.LANGUAGE_SHOTS_OF ?? 'de ja').split(' ');

const wordsIn = (text: string): string[] => text.match(/[A-Za-z]{2,}/g) ?? [];

const wordsOf = (catalogue: Catalogue): string[] =>
  Object.values(catalogue)
    .flatMap(elementsOf)
    .flatMap((element) => (element.type === TYPE.literal ? wordsIn(element.value) : []));

/** Japanese keeps some words, such as PNG and the names of keys. */
const KEPT = new Set(wordsOf(JAPANESE));
const ENGLISH_WORDS = new Set(wordsOf(ENGLISH).filter((word) => !KEPT.has(word)));

/** The texts of a Japanese page that hold a word of an English message, other than in `usersOwn`. */
export async function englishIn(page: Page, usersOwn: readonly string[] = []): Promise<string[]> {
  const withoutOwn = (text: string): string => usersOwn.reduce((rest, own) => rest.replaceAll(own, ''), text);
  return (await textsIn(page)).filter((text) =>
    wordsIn(withoutOwn(text)).some((word) => ENGLISH_WORDS.has(word)),
  );
}

interface Stop {
  /** Text that is not the app's: it may be cut short, and is not translated. */
  readonly usersOwn?: readonly string[];
  /** Runs in each language, before the look. */
  readonly prepare?: () => Promise<unknown>;
}

export type Look = (name: string, page: Page, stop?: Stop) => Promise<void>;

/** A window may take a moment to follow its content. */
async function settledMisfits(page: Page, usersOwn?: readonly string[]): Promise<string[]> {
  const until = Date.now() + 1000;
  for (;;) {
    const misfits = await misfitsIn(page, usersOwn);
    if (misfits.length === 0 || Date.now() > until) return misfits;
  }
}

/** Whatever `choose` does must set the language. Faults are gathered, so that one run names them all. */
export function lookingWith(choose: (tag: string) => Promise<unknown> | void): Look {
  return async (name, page, { usersOwn, prepare } = {}) => {
    for (const tag of TAGS) {
      await choose(tag);
      await page.waitForFunction((wanted) => document.documentElement.lang === wanted, tag, { polling: 5 });
      await prepare?.();
      const faults = await settledMisfits(page, usersOwn);
      if (tag === 'ja') faults.push(...(await englishIn(page, usersOwn)).map((text) => `English: ${text}`));
      expect.soft(faults, `${name} in ${tag}`).toEqual([]);
      const folder = process.env.LANGUAGE_SHOTS;
      if (folder && PICTURED.includes(tag)) await page.screenshot({ path: join(folder, tag, `${name}.png`) });
    }
  };
}

/** Changes the language as the drop-down of the settings does, whichever section shows. */
export const lookingThrough = (settings: Page): Look =>
  lookingWith((tag) =>
    settings.evaluate(
      (language) =>
        (window as unknown as { blitsnip: Bridge }).blitsnip.request('settings:change', { language }),
      tag,
    ),
  );

/** Keeps the settings open for that, out of sight. */
export async function startTour(app: App): Promise<Look> {
  const settings = await openWindow(app, 'settings');
  await (
    await app.electron.browserWindow(settings)
  ).evaluate((window: Electron.BrowserWindow) => window.hide());
  return lookingThrough(settings);
}

/** To the least that the user can drag it to. */
export async function shrink(app: App, page: Page): Promise<void> {
  const window = await app.electron.browserWindow(page);
  const width = await window.evaluate((window: Electron.BrowserWindow) => {
    const [width, height] = window.getMinimumSize() as [number, number];
    window.setSize(width, height);
    return width;
  });
  await page.waitForFunction((wanted) => innerWidth <= wanted, width);
}
