import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { join } from 'node:path';
import type { Rect, Size } from '../../../core/pixels/geometry.ts';
import type { Desktop } from '../desktops/desktop.ts';

export const HEADER_HEIGHT = 56;
export const FOOTER_HEIGHT = 40;

const WORDS =
  'frame pixel margin window seam cursor monitor header scroll bitmap palette stride row page'.split(' ');

function sentence(seed: number, length: number): string {
  return Array.from(
    { length },
    (_, index) => WORDS[(seed * 31 + index * index * 7 + index * seed) % WORDS.length],
  ).join(' ');
}

function section(number: number): string {
  const sameRows = '<tr><td>the same row</td><td>over and over</td></tr>'.repeat(7);
  const extras = [
    `<table>${sameRows}</table>`,
    '<div style="height: 170px"></div>',
    `<div class="block" style="background: hsl(${number * 47} 60% 70%)"></div>`,
  ];
  return `<h2>Section ${number}</h2><p>${sentence(number, 30 + (number % 5) * 17)}.</p>${extras[number % 3]}`;
}

/** Text, identical rows, blank gaps and flat blocks, between a fixed header and footer. */
export function longPageHtml(sections: number): string {
  return `<!doctype html><title>Long page</title><style>
    body { margin: 0; padding: ${HEADER_HEIGHT + 10}px 80px ${FOOTER_HEIGHT + 10}px 30px; font: 15px/22px sans-serif; background: white; position: relative }
    header, footer { position: fixed; left: 0; right: 0; padding-left: 30px; color: white; background: #246 }
    header { top: 0; line-height: ${HEADER_HEIGHT}px } footer { bottom: 0; line-height: ${FOOTER_HEIGHT}px }
    h2 { margin: 20px 0 8px; line-height: 30px } td { border: 1px solid #999; padding: 2px 20px } .block { height: 90px }
  </style><header>A fixed header</header>${Array.from({ length: sections }, (_, index) => section(index + 1)).join('')}
  <footer>A fixed footer</footer>`;
}

export interface LongPage {
  readonly browser: BrowserContext;
  readonly page: Page;
  /** On the screen, scroll bar included. */
  readonly viewport: Rect;
}

/** Debian's Chromium in a real window, showing a long page of so many sections, or this HTML. */
export async function openLongPage(
  desktop: Desktop,
  content: number | string,
  { width, height }: Size = { width: 820, height: 690 },
): Promise<LongPage> {
  const browser = await chromium.launchPersistentContext(join(desktop.home, 'chromium'), {
    executablePath: '/usr/bin/chromium',
    headless: false,
    viewport: null,
    env: desktop.env,
    args: [
      '--window-position=20,10',
      `--window-size=${width},${height}`,
      '--disable-gpu',
      '--disable-quic',
      '--disable-lcd-text',
      '--test-type',
    ],
  });
  const page = browser.pages()[0]!;
  await page.setContent(typeof content === 'string' ? content : longPageHtml(content));
  await page.evaluate(() =>
    addEventListener('mousemove', (event) =>
      Object.assign(window, {
        corner: { x: event.screenX - event.clientX, y: event.screenY - event.clientY },
      }),
    ),
  );
  for (let x = 300; !(await page.evaluate(() => 'corner' in window)); x++)
    await desktop.xdotool('mousemove', x, 400);
  const viewport = await page.evaluate(() => ({
    ...(window as unknown as { corner: { x: number; y: number } }).corner,
    width: innerWidth,
    height: innerHeight,
  }));
  return { browser, page, viewport };
}
