/// <reference lib="dom" />
// Bootstrap's own example pages, and the examples of its manual, from Debian's packages.
import { chromium } from '@playwright/test';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { CHROMIUM, OFFLINE } from '../../../build/chromium.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import type { Screen, TrueBox } from './screen.ts';

const TUNED = `5/album 5/checkout 5/heroes 5/modals 5/headers 5/list-groups 4/pricing 4/dashboard 4/sign-in
  5/components/buttons 5/components/card 5/forms/input-group`;
const HELD_OUT = `5/pricing 5/sign-in 5/features 5/footers 5/jumbotron 5/masonry 5/navbars 5/dropdowns 4/album
  4/checkout 4/jumbotron 4/navbars 5/forms/layout 5/forms/form-control 5/forms/floating-labels 5/components/collapse`;

const WINDOW = { width: 1280, height: 900 };
const MAX_SCREENS_OF_A_PAGE = 4;

/** The pages are sources for Hugo. Only its placeholder picture draws anything. */
function expanded(source: string): string {
  return source
    .replace(/\{\{< placeholder (.*?)>\}\}/g, (_, attributes: string) => {
      const fill = /background="(.*?)"/.exec(attributes)?.[1] ?? '#868e96';
      return `<svg ${attributes}><rect width="100%" height="100%" fill="${fill}"/></svg>`;
    })
    .replace(/\{\{.*?\}\}/gs, '');
}

export function bootstrapPage(name: string): string {
  const [version, ...path] = name.split('/');
  const docs = `/usr/share/doc/libjs-bootstrap${version}`;
  const styled = (sheets: string[], body: string, bodyClass = ''): string => {
    const all = [`/usr/share/javascript/bootstrap${version}/css/bootstrap.css`, ...sheets];
    const css = all.map((sheet) => `<style>${readFileSync(sheet, 'utf8')}</style>`).join('');
    return `<!doctype html>${css}<body class="${bodyClass}">${expanded(body)}`;
  };
  if (path.length > 1) {
    const manual = String(gunzipSync(readFileSync(`${join(docs, ...path)}.md.gz`)));
    const examples = [...manual.matchAll(/\{\{< example.*?>\}\}(.*?)\{\{< \/example/gs)];
    return styled([], examples.map(([, html]) => `<div class="container my-4">${html}</div>`).join(''));
  }
  const folder = join(docs, 'examples', ...path);
  const [, head, ...body] = readFileSync(join(folder, 'index.html'), 'utf8').split(/^---$/m);
  const sheets = readdirSync(folder).filter((file) => /^[^.]+\.css$/.test(file));
  const bodyClass = /body_class: "(.*)"/.exec(head!)?.[1];
  return styled(
    sheets.map((file) => join(folder, file)),
    body.join(''),
    bodyClass,
  );
}

/** Runs in the page, so it can call nothing else of this file. */
function readBoxes(): { boxes: TrueBox[]; words: Rect[] } {
  const [boxes, words]: [TrueBox[], Rect[]] = [[], []];
  const kinds = { button: '.btn', field: '.form-control, .form-select, .custom-select', card: '.card' };
  const range = document.createRange();
  const found: [DOMRect, TrueBox['kind'] | 'word', number][] = [];
  for (const element of document.body.querySelectorAll('*')) {
    const [box, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
    if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
    const kind = Object.entries(kinds).find(([, selector]) => element.matches(selector))?.[0];
    const draws =
      !style.backgroundColor.endsWith(', 0)') || style.borderWidth !== '0px' || element.matches('svg, img');
    const radius = Math.min(parseFloat(style.borderTopLeftRadius), box.height / 2);
    if (kind ?? draws) found.push([box, (kind ?? 'other') as TrueBox['kind'], radius]);
    for (const node of element.childNodes) {
      for (const word of node instanceof Text ? node.data.matchAll(/\S+/g) : []) {
        range.setStart(node, word.index);
        range.setEnd(node, word.index + word[0].length);
        found.push([range.getBoundingClientRect(), 'word', 0]);
      }
    }
  }
  for (const [box, kind, radius] of found) {
    // Chromium paints each edge on the nearest pixel.
    const [x, y, right, bottom] = [box.left, box.top, box.right, box.bottom].map((edge) =>
      Math.round(edge * devicePixelRatio + 0.001),
    ) as [number, number, number, number];
    const rect = { x, y, width: right - x, height: bottom - y };
    if (box.bottom < 0 || box.top > innerHeight || rect.width === 0) continue;
    if (kind === 'word') words.push(rect);
    else boxes.push({ ...rect, kind, radius: radius * devicePixelRatio });
  }
  return { boxes, words };
}

export async function shootBootstrap(scale: number, folder: string): Promise<Screen[]> {
  // An emulated scale would stretch a layout made at 100%, which no real screen shows.
  const args = [
    ...OFFLINE,
    `--force-device-scale-factor=${scale}`,
    `--window-size=${WINDOW.width},${WINDOW.height}`,
  ];
  const browser = await chromium.launch({ executablePath: CHROMIUM, args });
  const screens: Screen[] = [];
  try {
    const page = await browser.newPage({ viewport: null, offline: true });
    const session = await page.context().newCDPSession(page);
    for (const names of [TUNED, HELD_OUT]) {
      for (const source of names.split(/\s+/)) {
        await page.setContent(bootstrapPage(source));
        const count = await page.evaluate(() => document.documentElement.scrollHeight / innerHeight);
        for (let part = 0; part < Math.min(count - 0.2, MAX_SCREENS_OF_A_PAGE); part++) {
          await page.evaluate((at) => scrollTo({ top: at * innerHeight, behavior: 'instant' }), part);
          const name = `bootstrap-${source.replaceAll('/', '-')}-${part}@${scale}`;
          const file = join(folder, `${name}.png`);
          const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
          writeFileSync(file, data, 'base64');
          const isHeldOut = names === HELD_OUT;
          screens.push({
            name,
            toolkit: 'Bootstrap',
            scale,
            isHeldOut,
            file,
            ...(await page.evaluate(readBoxes)),
          });
        }
      }
    }
  } finally {
    await browser.close();
  }
  return screens;
}
