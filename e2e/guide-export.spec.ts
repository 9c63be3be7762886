import { chromium, test as base, expect, type Browser } from '@playwright/test';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHROMIUM, OFFLINE } from '../build/chromium.ts';
import type { GuideFormat } from '../core/guide/formats.ts';
import { startGuideWriter, type GuideJob, type GuideWriter } from './support/app/guide-writer.ts';
import { startDesktop, type Desktop } from './support/desktops/desktop.ts';
import { FULL } from './support/full-run.ts';
import {
  AWKWARD_TEXTS,
  colourOfStep,
  TEXTS_OF_ALL_SCRIPTS,
  type GuideSketch,
} from './support/pictures/guides.ts';
import { pixelAt, readPicture } from './support/pictures/pictures.ts';
import { waitForWindow } from './support/programs/programs.ts';

const TEXTS = [...AWKWARD_TEXTS, ...TEXTS_OF_ALL_SCRIPTS, 'W'.repeat(200)];
const SMALL = { width: 300, height: 60 };
const AWKWARD: GuideSketch = {
  title: `</title>${TEXTS[0]}`,
  steps: TEXTS.map((text) => ({ caption: `${text}\0\x1b`, note: text, size: SMALL })),
};
const SIZES = [
  [700, 420],
  [380, 2400],
  [700, 420],
  [24, 12],
  [1920, 1080],
  [700, 420],
  [700, 900],
] as const;
/** Its steps fill pages to every height. */
const UNEVEN: GuideSketch = {
  title: 'Uneven',
  introduction: 'Some words. '.repeat(30),
  steps: Array.from({ length: 21 }, (_, index) => ({
    caption: `Start${index}`,
    note: `${'Some words. '.repeat((index * 53) % 170)}End${index}`,
    size: { width: SIZES[index % 7]![0], height: SIZES[index % 7]![1] },
  })),
};

type Write = (format: GuideFormat, sketch: GuideSketch, more?: Partial<GuideJob>) => Promise<string>;

const test = base.extend<{ desktop: Desktop; writer: GuideWriter; write: Write; viewer: Browser }>({
  desktop: async ({}, provide) => {
    const desktop = await startDesktop();
    await provide(desktop);
    await desktop.stop();
  },
  // At a scale that rounds lengths otherwise than paper does.
  writer: async ({ desktop }, provide) => provide(await startGuideWriter(desktop, 1.25)),
  write: ({ desktop, writer }, provide) =>
    provide(async (format, sketch, more) => {
      const path = join(desktop.home, `guide.${format}`);
      const { error, windows } = await writer.run({ sketch, file: { path, format }, ...more });
      expect([error, windows]).toEqual([undefined, 0]);
      return path;
    }),
  viewer: async ({ desktop }, provide) => {
    const viewer = await chromium.launch({
      executablePath: CHROMIUM,
      headless: false,
      args: OFFLINE,
      env: desktop.env,
    });
    await provide(viewer);
    await viewer.close();
  },
});

const textOf = async (desktop: Desktop, pdf: string): Promise<string> =>
  String(await desktop.run('pdftotext', [pdf, '-']));

/** Poppler puts the words of a line that runs from the right in an order of its own. */
function expectEveryText(found: string): void {
  const signs = found.replace(/[\s\p{Cf}]/gu, '');
  for (const text of TEXTS)
    for (const part of /[\u0590-\u06ff]/.test(text) ? text.split(/[ .]/) : [text])
      expect(signs).toContain(part.replaceAll(' ', ''));
}

async function expectWholeSteps(desktop: Desktop, pdf: string): Promise<void> {
  const pages = (await textOf(desktop, pdf)).split('\f').slice(0, -1);
  const pageOf = (word: string): number => pages.findIndex((page) => page.split(/\s/).includes(word)) + 1;
  const listing = String(await desktop.run('pdfimages', ['-list', pdf]));
  const ofPictures = [...listing.matchAll(/^ *(\d+) +\d+ image/gm)].map(([, page]) => Number(page));
  expect(UNEVEN.steps.map((_step, index) => pageOf(`Start${index}`))).toEqual(ofPictures);
  expect(UNEVEN.steps.map((_step, index) => pageOf(`End${index}`))).toEqual(ofPictures);
  expect(new Set(ofPictures).size, 'every page has a step').toBe(pages.length);
}

const office = (desktop: Desktop, file: string): Promise<unknown> =>
  desktop.run('soffice', ['--headless', '--convert-to', 'pdf', '--outdir', desktop.home, file]);

test('a PDF has real text and an outline, and keeps each step on one page', async ({ desktop, write }) => {
  const pdf = await write('pdf', AWKWARD);
  expectEveryText(await textOf(desktop, pdf));
  const { outlines } = JSON.parse(String(await desktop.run('qpdf', ['--json', '--json-key=outlines', pdf])));
  expect(outlines[0].title).toBe(AWKWARD.title);
  expect(outlines[0].kids.map(({ title }) => title.trim())).toEqual(
    TEXTS.map((text, index) => `${index + 1} ${text}`),
  );
  expect(String(await desktop.run('pdfinfo', ['-url', pdf]))).not.toContain('example.com');

  await write('pdf', UNEVEN, { paper: 'Letter' });
  expect(String(await desktop.run('pdfinfo', [pdf]))).toContain('(letter)');
  await expectWholeSteps(desktop, pdf);
});

test('a GIF shows each step with its caption', async ({ desktop, write }) => {
  const captions = ['Open the drawer', 'Choose <b>Billing</b>', 'Finished'];
  const sizes = [{ width: 700, height: 420 }, { width: 2560, height: 1440 }, SMALL];
  const steps = captions.map((caption, index) => ({
    caption,
    size: sizes[index],
    number: index < 2 ? index + 1 : null,
  }));
  const gif = await write('gif', { steps });
  const delays = String(await desktop.run('identify', ['-format', '%T ', gif]))
    .trim()
    .split(' ');
  expect(delays.map((delay) => Number(delay) >= 200)).toEqual([true, true, true]);
  await desktop.run('convert', [gif, '-coalesce', join(desktop.home, 'frame-%d.png')]);
  for (const [index, caption] of captions.entries()) {
    const file = join(desktop.home, `frame-${index}.png`);
    const frame = await readPicture(file);
    const middle = pixelAt(frame, frame.width >> 1, (frame.height >> 1) + 34);
    expect(middle).toEqual([...colourOfStep(index), 255]);
    const band = await desktop.run('convert', [file, '-crop', '600x60+62+0', 'png:-']);
    const read = await desktop.run('tesseract', ['-', '-', '--psm', '7'], { input: band });
    expect(String(read).trim()).toBe(caption);
  }
});

test('an abort or a crash of the page leaves no file and no window', async ({ desktop, writer }) => {
  const folder = join(desktop.home, 'out');
  mkdirSync(folder);
  const sketch = { steps: Array(3).fill({ size: SMALL }) };
  const errors = { abort: /^Aborted\.$/, crash: /could not be drawn/ };
  // After the last step a PDF is being printed.
  for (const [format, after] of [
    ['gif', 1],
    ['pdf', 1],
    ['pdf', 3],
  ] as const) {
    for (const kind of ['abort', 'crash'] as const) {
      const file = { path: join(folder, `guide.${format}`), format };
      const outcome = await writer.run({ sketch, file, mishap: { kind, after } });
      expect(outcome).toMatchObject({ error: expect.stringMatching(errors[kind]), windows: 0 });
      expect(readdirSync(folder)).toEqual([]);
    }
  }
});

test('the HTML file holds text and pictures alone, and prints whole steps', async ({
  desktop,
  write,
  viewer,
}) => {
  const page = await viewer.newPage({ viewport: { width: 420, height: 700 } });
  const complaints: string[] = [];
  page.on('console', (message) => complaints.push(message.text()));
  await page.goto(pathToFileURL(await write('html', AWKWARD)).href);
  expect(await page.title()).toBe(AWKWARD.title);
  expect(await page.locator('h2').allTextContents()).toEqual(
    TEXTS.map((text, index) => `${index + 1} ${text}`),
  );
  expect(await page.locator('p').allTextContents()).toEqual(TEXTS);
  const pictures = await page
    .locator('img')
    .evaluateAll((all) => all.map(({ alt, naturalWidth }) => [alt, naturalWidth]));
  expect(pictures).toEqual(TEXTS.map((text) => [`Picture: ${text}`, SMALL.width]));
  await expect(page.locator('script, a, [onerror]')).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(420);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(30, 30, 38)');
  expect(complaints).toEqual([]);

  const steps = UNEVEN.steps.map((step, index) => ({ ...step, note: `End${index}` }));
  await page.goto(pathToFileURL(await write('html', { ...UNEVEN, steps })).href);
  const path = join(desktop.home, 'printed.pdf');
  await page.pdf({ path, format: 'Letter' });
  await expectWholeSteps(desktop, path);
});

test('a copied guide pastes into a web page, also once the app has gone', async ({
  desktop,
  writer,
  viewer,
}) => {
  expect((await writer.run({ sketch: AWKWARD })).error).toBeUndefined();
  expect(String(await desktop.run('xclip', ['-selection', 'clipboard', '-out']))).toContain(`1. ${TEXTS[0]}`);
  const page = await viewer.newPage();
  for (const before of [() => undefined, writer.quit]) {
    await before();
    await page.setContent('<div contenteditable>&nbsp;</div>');
    await page.locator('div').press('Control+v');
    await expect(page.locator('h2')).toHaveText(TEXTS.map((text, index) => `${index + 1}. ${text}`));
    await expect
      .poll(() => page.locator('img').evaluateAll((all) => all.map(({ naturalWidth }) => naturalWidth)))
      .toEqual(TEXTS.map(() => SMALL.width));
  }
});

test(
  'LibreOffice shows a DOCX with its text, and each step on one page',
  FULL,
  async ({ desktop, write }) => {
    const pdf = join(desktop.home, 'guide.pdf');
    await office(desktop, await write('docx', AWKWARD));
    expectEveryText(await textOf(desktop, pdf));
    await office(desktop, await write('docx', UNEVEN));
    await expectWholeSteps(desktop, pdf);
  },
);

const EMPTY_DOCUMENT = `<?xml version="1.0"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" office:version="1.3"
  office:mimetype="application/vnd.oasis.opendocument.text"><office:body><office:text/></office:body></office:document>`;

test('a copied guide pastes into LibreOffice Writer with its pictures', FULL, async ({ desktop, writer }) => {
  const file = join(desktop.home, 'pasted.fodt');
  writeFileSync(file, EMPTY_DOCUMENT);
  const sketch = { ...AWKWARD, steps: [...AWKWARD.steps, { size: { width: 3840, height: 2160 } }] };
  expect((await writer.run({ sketch, screen: 'docs/pictures/editor.png' })).error).toBeUndefined();
  const program = desktop.spawn('soffice', ['--norestore', '--nologo', file]);
  await waitForWindow(desktop, { title: /pasted\.fodt/ }, { timeout: 60_000 });
  // It takes keys some time after its window shows, and none while it pastes.
  await expect(async () => {
    await desktop.xdotool(
      'sleep',
      2,
      'key',
      'Escape',
      'ctrl+a',
      'ctrl+v',
      'sleep',
      4,
      'key',
      'ctrl+s',
      'sleep',
      3,
    );
    expect(readFileSync(file, 'utf8')).toMatch(/<office:binary-data>[^]*<\/office:document>/);
  }).toPass({ timeout: 30_000 });
  await desktop.xdotool('key', 'ctrl+q');
  await expect.poll(() => program.exitCode).toBe(0);
  const pasted = readFileSync(file, 'utf8');
  expect(pasted.match(/<office:binary-data>/g)).toHaveLength(sketch.steps.length);
  expect(pasted.match(/<text:h /g)).toHaveLength(sketch.steps.length + 1);
  await office(desktop, file);
  expectEveryText(await textOf(desktop, join(desktop.home, 'pasted.pdf')));
});
