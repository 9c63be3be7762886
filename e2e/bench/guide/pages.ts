// Points at the controls of pages: Bootstrap's examples, Chromium's own settings, and some written for the purpose.
import { chromium, type Page } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CHROMIUM, OFFLINE } from '../../../build/chromium.ts';
import { Random } from '../../../build/random.ts';
import { bootstrapPage } from '../elements/bootstrap.ts';
import { pointOn, someOf, type Shot } from './control.ts';
import { controlsOf } from './page-controls.ts';
import { writtenPage } from './written-pages.ts';

/** By scale. */
const TUNED: Record<number, string> = {
  1: `mail/en mail/ja/dark admin/en/dark admin/de admin/zh 5/checkout 5/dropdowns 4/dashboard 5/forms/checks-radios
    5/cheatsheet 5/forms/input-group 5/forms/layout 5/footers 4/offcanvas settings/appearance settings/accessibility`,
  1.25: `mail/en/dark mail/ru admin/ja 5/sidebars 5/headers 5/navbars 5/forms/floating-labels 5/components/buttons
    5/components/list-group settings/system`,
  1.5: 'mail/de/dark admin/ru/dark 5/list-groups 5/modals 5/heroes 5/forms/overview 5/components/navs-tabs',
  2: 'mail/zh 4/blog 5/forms/validation settings/performance',
};
const HELD_OUT: Record<number, string> = {
  1: 'shop/en shop/de/dark shop/ja 5/forms/form-control 5/components/navbar 5/features 4/floating-labels',
  1.25: 'shop/en/dark shop/ru 5/components/card 5/components/dropdowns 4/carousel settings/cookies',
  1.5: 'shop/zh/dark 5/components/toasts 5/components/alerts 4/cover settings/security',
  2: 'shop/en 4/jumbotron 5/components/breadcrumb',
};

const SHOTS = { written: 24, other: 12 };

const isWritten = (name: string): boolean => /^(mail|admin|shop)/.test(name);

export async function showPage(page: Page, name: string): Promise<void> {
  if (name.startsWith('settings')) {
    await page.goto(`chrome://${name}`);
    return page.locator('cr-toggle:visible, cr-link-row:visible').first().waitFor();
  }
  await page.goto('about:blank');
  await page.setContent(isWritten(name) ? writtenPage(name) : bootstrapPage(name));
  await page.addStyleTag({ content: '* { transition: none !important }' });
}

export async function* shootPages(folder: string, scales = [1, 1.25, 1.5, 2]): AsyncGenerator<Shot[]> {
  for (const scale of scales) {
    const args = [
      ...OFFLINE,
      `--force-device-scale-factor=${scale}`,
      '--window-size=1240,860',
      '--disable-gpu',
    ];
    const options = { executablePath: CHROMIUM, args, viewport: null, offline: true };
    const browser = await chromium.launchPersistentContext('', options);
    try {
      const page = browser.pages()[0]!;
      const session = await browser.newCDPSession(page);
      for (const names of [TUNED, HELD_OUT])
        for (const name of names[scale]!.split(/\s+/)) {
          await showPage(page, name);
          const source = `${name.replaceAll('/', '-')}@${scale}`;
          const [random, shots] = [new Random(source.length + 100 * scale), [] as Shot[]];
          for (const control of someOf(
            await controlsOf(page),
            SHOTS[isWritten(name) ? 'written' : 'other'],
            random,
          )) {
            const [at, file] = [pointOn(control, random), join(folder, `${source}-${shots.length}.png`)];
            await page.mouse.move(at.x / scale, at.y / scale);
            const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
            await writeFile(file, data, 'base64');
            shots.push({
              source,
              toolkit: 'Chromium',
              isHeldOut: names === HELD_OUT,
              scale,
              file,
              at,
              control,
            });
          }
          yield shots;
        }
    } finally {
      await browser.close();
    }
  }
}
