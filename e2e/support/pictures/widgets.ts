/// <reference lib="dom" />
import { chromium } from '@playwright/test';
import { decodeImage } from '../../../app/files/decode.ts';
import { CHROMIUM, OFFLINE } from '../../../build/chromium.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';

const ROWS = ['Invoices', 'Receipts', 'Contracts', 'Letters'];

const HTML = `<!doctype html><style>
  * { box-sizing: border-box } body { margin: 0; background: #f3f4f6; font: 16px/24px 'Liberation Sans' }
  body > *, #card > * { position: absolute; margin: 0 }
  button, input { font: inherit; height: 40px; padding: 0 20px; border: 1px solid #9ca3af; border-radius: 8px; background: #fff }
  #card { left: 220px; top: 120px; width: 320px; height: 360px; border: 1px solid #d1d5db; border-radius: 12px; background: #fff; box-shadow: 0 4px 12px #0003 }
  #list { left: 600px; top: 120px; width: 220px; border: 1px solid #ccc; border-radius: 6px; background: #fff }
  #list div, td { height: 40px; padding: 8px 12px; border-bottom: 1px solid #ccc } #list div:last-child { border: 0 }
</style>
<nav id="panel" style="left: 0; top: 0; width: 160px; height: 720px; background: #1f2937"></nav>
<div id="card">
  <canvas id="photo" width="280" height="120" style="left: 19px; top: 19px"></canvas>
  <h2 id="heading" style="left: 19px; top: 159px; font: bold 40px/48px 'Liberation Sans'">Hollo DIO 80</h2>
  <input id="field" value="Ada Lovelace" style="left: 19px; top: 231px; width: 280px">
  <button id="button" style="left: 19px; top: 295px; width: 120px; border: 0; color: #fff; background: #2563eb; box-shadow: 0 2px 4px #0004">Save</button>
  <button id="pill" style="left: 179px; top: 295px; width: 120px; border-radius: 20px">Cancel</button>
</div>
<div id="list">${ROWS.map((row, index) => `<div id="item${index}">${row}</div>`).join('')}</div>
<table style="left: 600px; top: 320px; width: 400px; border-spacing: 0">
  ${ROWS.map((row, index) => `<tr id="row${index}"><td>${row}<td>${index * 37}`).join('')}
</table>
<div id="floating" style="left: 880px; top: 120px; width: 240px; height: 140px; padding: 20px; border-radius: 16px; background: #fff; box-shadow: 0 6px 20px #0003">No border</div>
<button id="round" style="left: 1140px; top: 400px; width: 56px; height: 56px; padding: 0; border: 0; border-radius: 28px; color: #fff; background: #db2777">+</button>
${[0, 1, 2].map((key) => `<button id="key${key}" style="left: ${600 + 64 * key}px; top: 560px; width: 60px; border: 0; background: #d4d4d8">${key}</button>`).join('')}
${[0, 1, 2].map((key) => `<button id="close${key}" style="left: ${860 + 66 * key}px; top: 560px; width: 60px; border-radius: 4px">${key}</button>`).join('')}
<fieldset id="group" style="left: 220px; top: 540px; width: 320px; height: 120px; border: 1px solid #999"><legend style="line-height: 0">A title</legend></fieldset>
<script>
  const context = photo.getContext('2d'), image = context.createImageData(280, 120);
  image.data.forEach((_, at) => (image.data[at] = at % 4 === 3 ? 255 : 40 + (Math.imul(at * at, 2654435761) >>> 25)));
  context.putImageData(image, 0, 0);
</script>`;

export interface Widgets {
  readonly picture: Bitmap;
  /** By id, as the page has them, in physical pixels. */
  readonly boxes: Readonly<Record<string, Rect>>;
}

/** A page with one of each kind of element, as Chromium draws it. 1280 by 720 at 100%. */
export async function drawWidgets(scale = 1): Promise<Widgets> {
  const args = [...OFFLINE, `--force-device-scale-factor=${scale}`, '--window-size=1280,900'];
  const browser = await chromium.launch({ executablePath: CHROMIUM, args });
  try {
    const page = await browser.newPage({ viewport: null, offline: true });
    await page.setContent(HTML);
    const boxes = await page.evaluate(() =>
      [...document.querySelectorAll('[id]')].map((element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const [x = 0, y = 0, endX = 0, endY = 0] = [left, top, right, bottom].map((edge) =>
          Math.round(edge * devicePixelRatio),
        );
        return [element.id, { x, y, width: endX - x, height: endY - y }] as const;
      }),
    );
    const png = await page.screenshot({ clip: { x: 0, y: 0, width: 1280, height: 720 } });
    return { picture: await decodeImage(png), boxes: Object.fromEntries(boxes) };
  } finally {
    await browser.close();
  }
}
