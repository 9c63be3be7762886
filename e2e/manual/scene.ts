import { chromium } from '@playwright/test';
import { CHROMIUM, OFFLINE } from '../../build/chromium.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { readPicture } from '../support/pictures/pictures.ts';

export const SCREEN: Size = { width: 1040, height: 700 };

const BARS = [74, 90, 82, 108, 120, 114, 138, 44, 146, 162, 172, 182];

const PAGE = `
<style>
  body { margin: 0; height: 100vh; background: linear-gradient(135deg, #1d3557, #7b4466); font: 15px 'Liberation Sans' }
  main { position: absolute; inset: 36px 90px 70px; border-radius: 10px; background: #f6f7fb; overflow: hidden }
  header { padding: 10px; text-align: center; background: #e6e8ef }
  section { padding: 34px 70px }
  h1 { margin: 0 0 4px; font-size: 22px }
  p { margin: 0; color: #667 }
  div { display: flex; gap: 14px; align-items: end; height: 200px; border-bottom: 1px solid #bbc }
  b { flex: 1; border-radius: 4px 4px 0 0; background: #4f8cf5 }
  pre { margin: 20px 0; font: 15px/26px 'DejaVu Sans Mono' }
</style>
<main>
  <header>Build server</header>
  <section>
    <h1>Requests per hour</h1>
    <p>Last twelve hours</p>
    <div>${BARS.map((height) => `<b style="height: ${height}px"></b>`).join('')}</div>
    <pre>region = west-2\nAPI_KEY=k7Qm2ZxR9vTb4LpW8nYc3HdF6sJa</pre>
  </section>
</main>`;

/** A made-up desktop with something to point at, and something to hide. */
export async function drawScene(): Promise<Bitmap> {
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: [...OFFLINE, '--disable-lcd-text'],
  });
  try {
    const page = await browser.newPage({ viewport: SCREEN });
    await page.setContent(PAGE);
    return await readPicture(await page.screenshot());
  } finally {
    await browser.close();
  }
}
