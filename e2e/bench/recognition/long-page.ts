// The manual as one long page. No line of it comes twice, so nothing is gained from remembering lines.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { decodeImage } from '../../../app/files/decode.ts';
import { CHROMIUM, OFFLINE } from '../../../build/chromium.ts';
import { ROOT } from '../../../build/paths.ts';
import { compose, type Bitmap, type PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import type { Size } from '../../../core/pixels/geometry.ts';

const ROWS_AT_A_TIME = 4000;

export async function drawManual({ width, height }: Size, typeSize: number): Promise<Bitmap> {
  const folder = join(ROOT, 'docs');
  const paragraphs = readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n\n'))
    .map((text) => `<p>${text.replace(/-{4,}/g, '').replaceAll('<', '&lt;')}`);
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: OFFLINE });
  try {
    const page = await browser.newPage({ viewport: { width, height: Math.min(height, ROWS_AT_A_TIME) } });
    await page.setContent(
      `<body style="margin:24px;overflow-wrap:anywhere;font:${typeSize}px/1.5 'Liberation Sans'">${paragraphs.join('')}`,
    );
    const pieces: PlacedBitmap[] = [];
    for (let y = 0; y < height; y += ROWS_AT_A_TIME) {
      const top = await page.evaluate<number>(`scrollTo(0, ${y}), scrollY`);
      if (top < y) throw new Error(`The manual does not fill ${height} rows.`);
      pieces.push({ origin: { x: 0, y }, bitmap: await decodeImage(await page.screenshot()) });
    }
    return compose(pieces, { x: 0, y: 0, width, height });
  } finally {
    await browser.close();
  }
}
