/// <reference lib="dom" />
// Renders training pages as different systems would, and cuts them into lines just as recognition does.
import { appendFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResizeFilterType, ResizeFit, Transformer } from '@napi-rs/image';
import { chromium, type Browser } from '@playwright/test';
import { CHROMIUM, OFFLINE } from '../chromium.ts';
import { decodeImage } from '../../app/files/decode.ts';
import { liftInk } from '../../core/recognition/ink.ts';
import { toOpaqueImage, type OpaqueImage } from '../../core/recognition/image.ts';
import { SIGNS, WIDE } from '../../core/recognition/model/alphabet.ts';
import { FOREIGN, ICON } from '../../core/recognition/placeholders.ts';
import { SCREEN_SHEET, toSheet } from '../../core/recognition/sheet.ts';
import { findStrips } from '../../core/recognition/strips.ts';
import { Random } from '../random.ts';
import { say } from '../log.ts';
import { allOf, type Characters } from './characters.ts';
import type { Corpus } from './corpus.ts';
import { fetchFonts, type Font } from './fonts.ts';
import { isWideFont, PageWriter } from './page.ts';
import { labelOf, unitsOnPage, type Unit } from './truth.ts';
import { Wording } from './wording.ts';

const VIEWPORT = { width: 1400, height: 1000 };
const BROWSERS = 2;
const PAGES_PER_BROWSER = 30;
/** Hinting, and subpixel order or `mono` for no smoothing at all. */
const RASTERISERS = [
  ['slight', 'rgb'],
  ['none', 'none'],
  ['full', 'rgb'],
  ['slight', 'none'],
  ['none', 'rgb'],
  ['full', 'none'],
  ['full', 'rgb'],
  ['none', 'none'],
  ['full', 'mono'],
] as const;

/** A screen's scale, and what a manual or a chat program then scales the picture by. */
const SIZINGS: readonly (readonly [weight: number, sizing: readonly [scale: number, resize: number]])[] = [
  [50, [1, 1]],
  [8, [1.25, 1]],
  [7, [1.5, 1]],
  [5, [2, 1]],
  [6, [2, 0.5]],
  [3, [2, 0.4]],
  [4, [1.5, 0.6]],
  [5, [1, 0.9]],
  [6, [1, 0.78]],
  [2, [1, 0.68]],
  [4, [1, 1.25]],
];

async function launch(
  stem: string,
  fonts: readonly Font[],
  [hinting, smoothing]: (typeof RASTERISERS)[number],
  isClassic: boolean,
): Promise<Browser> {
  const set = (name: string, value: string): string => `<edit name="${name}" mode="assign">${value}</edit>`;
  const edits = [
    set('antialias', `<bool>${smoothing !== 'mono'}</bool>`),
    set('hinting', `<bool>${hinting !== 'none'}</bool>`),
    set('hintstyle', `<const>hint${hinting}</const>`),
    set('rgba', `<const>${smoothing === 'rgb' ? 'rgb' : 'none'}</const>`),
  ];
  const folders = new Set(fonts.filter(isWideFont).map((font) => `<dir>${path.dirname(font.file)}</dir>`));
  const file = `${stem}.conf`;
  writeFileSync(
    file,
    `<fontconfig><include>/etc/fonts/fonts.conf</include>${[...folders].join('')}` +
      `<match target="font">${edits.join('')}</match></fontconfig>`,
  );
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [
      ...OFFLINE,
      `--font-render-hinting=${hinting}`,
      smoothing === 'rgb' ? '--enable-lcd-text' : '--disable-lcd-text',
    ],
    env: {
      ...process.env,
      FONTCONFIG_FILE: file,
      FREETYPE_PROPERTIES: `truetype:interpreter-version=${isClassic ? 35 : 40}`,
    },
  });
}

/** As it looks after scaling, and now and then after JPEG. */
async function worn(png: Buffer, zoom: number, isScaled: boolean, random: Random): Promise<OpaqueImage> {
  const filter = random.pick([
    ResizeFilterType.Lanczos3,
    ResizeFilterType.CatmullRom,
    ResizeFilterType.Triangle,
  ]);
  const [width, height] = [Math.round(VIEWPORT.width * zoom), Math.round(VIEWPORT.height * zoom)];
  const sized = new Transformer(png);
  if (isScaled) sized.resize(width, height, filter, ResizeFit.Fill);
  const final = random.chance(15) ? new Transformer(await sized.jpeg(random.between(60, 92))) : sized;
  return toOpaqueImage(await decodeImage(await final.bmp()));
}

/** Runs in the page. */
async function show(html: string): Promise<void> {
  document.body.innerHTML = html;
  document.body.getBoundingClientRect();
  await Promise.all([document.fonts.ready, ...[...document.images].map((image) => image.decode())]);
}

/** A word in another script, or a row of icons, is read near its start. In columns of a sheet. */
const FURTHEST_MIDDLE = 7;

function addLines(
  stem: string,
  image: OpaqueImage,
  units: readonly Unit[],
  alphabet: ReadonlySet<string>,
): void {
  const lines = findStrips(image).strips.flatMap((strip) => {
    const ink = liftInk(image, strip);
    const label =
      ink.y + ink.height < image.height && ink.x + ink.width < image.width && labelOf(ink, units, alphabet);
    if (!label) return [];
    const { data, width, margin, scale } = toSheet(ink, SCREEN_SHEET);
    const middles = label.map(([sign, from, to]) => {
      const half = Math.min(
        ((to - from) * scale) / 2,
        sign === ICON || sign === FOREIGN ? FURTHEST_MIDDLE : Infinity,
      );
      return Math.round(10 * (margin + from * scale + half)) / 10;
    });
    return { data, entry: JSON.stringify({ text: label.map(([sign]) => sign).join(''), width, middles }) };
  });
  appendFileSync(`${stem}.bin`, Buffer.concat(lines.map(({ data }) => data)));
  appendFileSync(`${stem}.jsonl`, lines.map(({ entry }) => `${entry}\n`).join(''));
}

/** Writes the sheets, what they say and the alphabet into `folder`, as `train.py` reads them. */
export async function writeSamples(
  folder: string,
  pages: number,
  seed: number,
  corpus: Corpus,
  characters: Characters,
): Promise<void> {
  const fonts = await fetchFonts();
  const alphabet = { signs: SIGNS, characters: allOf(characters), wide: WIDE, vague: ` ${ICON}${FOREIGN}` };
  writeFileSync(path.join(folder, 'alphabet.json'), JSON.stringify(alphabet));
  const known = new Set(SIGNS.replace(WIDE, '') + alphabet.characters);
  await Promise.all(
    Array.from({ length: BROWSERS }, (_, i) => {
      const random = new Random(seed + i);
      const writer = new PageWriter(random, new Wording(random, corpus, characters), fonts);
      return render(path.join(folder, `lines-${i}`), pages / BROWSERS, writer, fonts, known, random);
    }),
  );
}

async function render(
  stem: string,
  pages: number,
  writer: PageWriter,
  fonts: readonly Font[],
  known: ReadonlySet<string>,
  random: Random,
): Promise<void> {
  const file = `${stem}.html`;
  writeFileSync(file, writer.frame());
  for (let batch = 0; batch * PAGES_PER_BROWSER < pages; batch++) {
    const rasteriser = RASTERISERS[batch % RASTERISERS.length]!;
    const isSmooth = rasteriser[1] !== 'mono';
    const browser = await launch(stem, fonts, rasteriser, !isSmooth || random.chance(30));
    try {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(file).href);
      // tsx names functions through a helper that the page lacks.
      await page.evaluate('globalThis.__name = (named) => named');
      const session = await page.context().newCDPSession(page);
      for (let i = 0; i < PAGES_PER_BROWSER / (isSmooth ? 1 : 2); i++) {
        const [scale, resize] = isSmooth ? random.weighted(SIZINGS) : [1, 1];
        const zoom = scale * resize;
        await session.send('Emulation.setDeviceMetricsOverride', {
          ...VIEWPORT,
          deviceScaleFactor: scale,
          mobile: false,
        });
        await page.evaluate(show, writer.body(zoom < 1 || !isSmooth ? 11 : 10));
        const units = await page.evaluate(unitsOnPage, [ICON, FOREIGN] as const);
        const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
        addLines(
          stem,
          await worn(Buffer.from(data, 'base64'), zoom, resize !== 1, random),
          units.map(({ text, left, right, middle, size }) => ({
            text,
            left: left * zoom,
            right: right * zoom,
            middle: middle * zoom,
            size: size * zoom,
          })),
          known,
        );
      }
    } finally {
      await browser.close();
    }
    say(`${path.basename(stem)}: ${(batch + 1) * PAGES_PER_BROWSER} of ${pages} pages`);
  }
}
