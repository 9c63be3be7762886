/// <reference lib="dom" />
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { CHROMIUM, OFFLINE } from '../../../build/chromium.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import type { TestPage } from './pages.ts';

/** What the page itself says, in physical pixels. */
export interface Truth {
  readonly text: string;
  /** The box of the ink of each character. */
  readonly secrets: { kind: string; characters: Rect[] }[];
  /** The other words. `KEY=` before a secret counts as one. */
  readonly words: { text: string; box: Rect }[];
}

export interface RenderedPage extends Truth {
  readonly name: string;
  readonly png: Uint8Array;
}

const fontSettings = (subpixel: boolean): string => `<fontconfig><include>/etc/fonts/fonts.conf</include>
  <match target="font"><edit name="rgba" mode="assign"><const>${subpixel ? 'rgb' : 'none'}</const></edit></match></fontconfig>`;

export async function renderPages(pages: readonly TestPage[]): Promise<RenderedPage[]> {
  const rendered = new Map<TestPage, RenderedPage>();
  const folder = await mkdtemp(join(tmpdir(), 'blitsnip-pages-'));
  try {
    for (const subpixel of new Set(pages.map((page) => page.subpixel))) {
      const env = { ...process.env, FONTCONFIG_FILE: join(folder, 'fonts.conf') };
      await writeFile(env.FONTCONFIG_FILE, fontSettings(subpixel));
      const args = [...OFFLINE, subpixel ? '--enable-lcd-text' : '--disable-lcd-text'];
      const browser = await chromium.launch({ executablePath: CHROMIUM, args, env });
      try {
        for (const source of pages.filter((page) => page.subpixel === subpixel)) {
          const viewport = { width: 1000, height: 200 };
          const page = await browser.newPage({ viewport, deviceScaleFactor: source.scale, offline: true });
          await page.setContent(source.html);
          const png = await page.screenshot({ fullPage: true });
          rendered.set(source, { name: source.name, png, ...(await page.evaluate(readTruth)) });
          await page.close();
        }
      } finally {
        await browser.close();
      }
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  return pages.map((page) => rendered.get(page)!);
}

/** Runs in the page, so it can call nothing else of this file. */
function readTruth(): Truth {
  const secrets = new Map<Element, Truth['secrets'][number]>();
  const words: Truth['words'] = [];
  const canvas = document.createElement('canvas').getContext('2d')!;
  const range = document.createRange();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const scale = devicePixelRatio;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [text, parent] = [node.textContent!, node.parentElement!];
    const kind = parent.dataset.secret;
    canvas.font = getComputedStyle(parent).font;
    if (kind) secrets.set(parent, { kind, characters: [] });
    for (const { 0: part, index } of text.matchAll(kind ? /\S/g : /\S+/g)) {
      range.setStart(node, index);
      range.setEnd(node, index + part.length);
      const { left, top } = [...range.getClientRects()].find(({ width }) => width > 0)!;
      const ink = canvas.measureText(part);
      const box = {
        x: (left - ink.actualBoundingBoxLeft) * scale,
        y: (top + ink.fontBoundingBoxAscent - ink.actualBoundingBoxAscent) * scale,
        width: (ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight) * scale,
        height: (ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent) * scale,
      };
      if (kind) secrets.get(parent)!.characters.push(box);
      else if (/\w/.test(part)) words.push({ text: part, box });
    }
  }
  return { text: document.body.innerText, secrets: [...secrets.values()], words };
}
