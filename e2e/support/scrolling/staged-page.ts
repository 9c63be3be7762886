// A seeded page in Debian's Chromium, as a stage for a scrolling capture. Every frame is Chromium's own, but the clock
// and the wheel are made up, so a busy machine changes nothing.
import { Transformer } from '@napi-rs/image';
import { chromium, type Browser, type CDPSession, type Page } from '@playwright/test';
import { createBitmap, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import type { ScrollStage } from '../../../core/scroll/stage.ts';
import type { Reference } from './judge.ts';
import type { SeededPage } from './seeded-page.ts';

/** In CSS pixels, as Chromium scrolls on Linux. */
export const NOTCH = 120;
const WINDOW = { width: 760, height: 560 };
/** Quicker than Chromium's own, so that few frames are taken on the way. */
const GLIDE_MS = { start: 40, end: 95 };
const GRAB_MS = 8;

function decode(png: Buffer): Bitmap {
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const [raw, bitmap] = [new Transformer(png).rawPixelsSync(), createBitmap({ width, height }, 'rgba')];
  if (raw.length === bitmap.data.length) bitmap.data.set(raw);
  else {
    const words = pixelWords(bitmap);
    for (let i = 0; i < words.length; i++)
      words[i] = raw[3 * i]! | (raw[3 * i + 1]! << 8) | (raw[3 * i + 2]! << 16) | 0xff000000;
  }
  return bitmap;
}

/** Leaves the page finished, and gives Chromium's own full-page screenshot of it without its floats. */
export async function referenceOf(
  page: Page,
  shoot = (): Promise<Buffer> => page.screenshot({ fullPage: true }),
): Promise<Reference> {
  const found = await page.evaluate<Omit<Reference, 'picture'>>(`(() => {
    const boxOf = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return Object.fromEntries(Object.entries({ x, y, width, height }).map(([key, value]) => [key, Math.round(value * devicePixelRatio)]));
    };
    const floats = all('.float').map((element) => ({ rect: boxOf(element), colour: getComputedStyle(element).backgroundColor.match(/\\d+/g).map(Number) }));
    const width = document.documentElement.getBoundingClientRect().width;
    // The screenshot has no scroll bar, and the lines must break as they did beside it.
    document.body.style.width = document.body.getBoundingClientRect().width + 'px';
    all('.late').forEach(arrive);
    scrollTo(0, 1e9);
    for (const footer of all('footer')) Object.assign(footer.style, { top: scrollY + footer.getBoundingClientRect().top + 'px', bottom: 'auto' });
    finish();
    return { floats, sideBars: all('nav').map(boxOf), playing: all('.playing').map(boxOf), width: Math.floor(width * devicePixelRatio), hasGradient: getComputedStyle(document.documentElement).backgroundImage !== 'none' };
  })()`);
  return { ...found, picture: decode(await shoot()) };
}

/** Gives the bytes of a screenshot that `key` names. A caller may keep them, to save taking them again. */
export type Keeper = (key: string, take: () => Promise<Buffer>) => Promise<Buffer>;

export class StagedPage implements ScrollStage {
  private time = 0;
  private glide = { from: 0, to: 0, since: -Infinity };
  private shown = { key: '', bitmap: createBitmap({ width: 1, height: 1 }, 'rgba') };

  constructor(
    private readonly page: Page,
    private readonly session: CDPSession,
    private readonly keep: Keeper,
  ) {}

  now = (): number => this.time;
  same = (a: Bitmap, b: Bitmap): boolean => a === b || Buffer.compare(a.data, b.data) === 0;
  pause = (ms: number): Promise<void> => Promise.resolve(void (this.time += ms));

  turnWheel(notches: number): void {
    this.glide = { from: this.glide.to, to: this.glide.to + notches * NOTCH, since: this.time };
  }

  async grab(): Promise<Bitmap> {
    this.time += GRAB_MS;
    const { from, to, since } = this.glide;
    const [end, key] = await this.page.evaluate<[number, string]>(`(() => {
      const end = Math.max(0, Math.min(${to}, document.documentElement.scrollHeight - innerHeight + 1));
      const share = ${Math.max(0, Math.min(1, (this.time - since - GLIDE_MS.start) / (GLIDE_MS.end - GLIDE_MS.start)))};
      scrollTo(0, share === 1 ? end : Math.round(${from} + (end - ${from}) * share));
      return [end, show(${this.time})];
    })()`);
    this.glide.to = end;
    if (key !== this.shown.key)
      this.shown = { key, bitmap: decode(await this.keep(key, () => this.shoot())) };
    return this.shown.bitmap;
  }

  reference(): Promise<Reference> {
    return referenceOf(this.page, () =>
      this.keep('whole', async () => {
        const { cssContentSize } = await this.session.send('Page.getLayoutMetrics');
        return this.shoot({ ...cssContentSize, height: Math.ceil(cssContentSize.height) });
      }),
    );
  }

  private async shoot(whole?: Rect): Promise<Buffer> {
    const beyond = whole && { captureBeyondViewport: true, clip: { ...whole, scale: 1 } };
    const { data } = await this.session.send('Page.captureScreenshot', { optimizeForSpeed: true, ...beyond });
    return Buffer.from(data, 'base64');
  }
}

/** One Chromium at a time, started anew for another scale. */
export class Theatre {
  private open: { scale: number; browser: Browser; page: Page; session: CDPSession } | undefined;

  async stage({ html, scale }: SeededPage, keep: Keeper = (_key, take) => take()): Promise<StagedPage> {
    if (this.open?.scale !== scale) {
      await this.close();
      const browser = await chromium.launch({
        executablePath: '/usr/bin/chromium',
        ignoreDefaultArgs: ['--hide-scrollbars'],
        args: [
          '--disable-gpu',
          '--disable-lcd-text',
          `--force-device-scale-factor=${scale}`,
          `--window-size=${WINDOW.width},${WINDOW.height + 140}`,
        ],
      });
      const page = await browser.newPage({ viewport: null });
      this.open = { scale, browser, page, session: await page.context().newCDPSession(page) };
    }
    const { page, session } = this.open;
    await page.goto('about:blank');
    await page.setContent(html);
    return new StagedPage(page, session, keep);
  }

  async close(): Promise<void> {
    await this.open?.browser.close();
    this.open = undefined;
  }
}
