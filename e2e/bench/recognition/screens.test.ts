// The kinds of text that real screens show, drawn by Chromium and read by the real engine.
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../../build/bundle/index.ts';
import { isFullRun } from '../../support/full-run.ts';
import { CHROMIUM } from '../../../build/chromium.ts';
import { drawCode } from '../../support/pictures/lettering.ts';
import { decodeImage } from '../../../app/files/decode.ts';
import { encodeImage } from '../../../app/files/encode.ts';
import { findSecrets, recogniseText } from '../../../app/recognition/index.ts';

const code = (text) => `<pre style="font:14px/1.4 'Liberation Mono'">${text}</pre>`;
/** A focus frame at 150%. */
const DOTS = 'repeating-linear-gradient(90deg,#000 0 2px,#fff 2px 3px)';
const FIELD = 'display:inline-block;width:48px;padding:5px;border:1px solid;text-align:center';

describe.runIf(isFullRun && process.platform === 'linux')('text on screens', () => {
  let browser;
  let page;

  async function draw(html) {
    await page.setContent(`<body style="font:13px 'Liberation Sans';padding:8px">${html}`);
    return decodeImage(await page.screenshot());
  }
  const read = async (html, options) => (await recogniseText(await draw(html), options)).text;

  beforeAll(async () => {
    await bundle('cli');
    browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-background-networking'] });
    page = await browser.newPage({ viewport: { width: 520, height: 260 }, offline: true });
  }, 60_000);
  afterAll(() => browser?.close());

  it('reads beside avatars and icons, inside drawn boxes, and on a selected row', async () => {
    const html = `
      <div style="float:left;width:38px;height:38px;margin-right:9px;border-radius:50%;background:#79c"></div>
      <div style="line-height:19px">Ola Nordmann<br>Signed in yesterday</div>
      <p><input type=checkbox checked> Remember the window size
      <p><span style="border:3px solid red">Generate a new report</span>
      <p style="background:#06c;color:#fff;outline:1px dotted #f93;outline-offset:-1px;padding-left:2px">Display adapters
      <p style="color:#ececec">Barely there at all`;
    expect((await read(html)).split('\n')).toEqual([
      'Ola Nordmann',
      'Signed in yesterday',
      'Remember the window size',
      'Generate a new report',
      'Display adapters',
      'Barely there at all',
    ]);
  });

  it.each([
    ['Up', 'padding:9px 18px;border-radius:9px;background:#0d6efd;color:#fff;font-size:20px'],
    [
      '住所',
      'padding:5px 13px;border-radius:32px;background:#198754;color:#fff;font:600 16px Noto Sans CJK JP',
    ],
    [
      '横に結合',
      'padding:13px 26px;border-radius:12px;background:#0d6efd;color:#fff;font:32px Noto Sans CJK JP',
    ],
    ['Тема', 'padding:2px;outline:4px solid #0078d7;font-size:28px'],
    ['Klick', 'color:#06c;text-decoration:underline;font:16px DejaVu Sans'],
    ['монитор', 'font-size:20px'],
    ['IP-адрес', 'font-size:14px'],
    [
      'Opções',
      `font:18px/20px DejaVu Sans;width:400px;padding:0 4px;border:solid;border-width:2px 0;border-image:${DOTS} 2 0`,
    ],
    ['32,768 色', 'font:13px DejaVu Sans,Noto Sans CJK SC'],
    ['显示', 'font:700 130px Noto Sans CJK SC'],
  ])('reads the short label %s', async (label, style) => {
    expect(
      await read(`<span lang=ja style="display:inline-block;margin:20px;${style}">${label}</span>`),
    ).toBe(label);
  });

  it('reads text that a curve runs into', async () => {
    const curve =
      '<svg style="position:fixed;inset:0" width=520 height=260><path d="M0 60Q100 150 300 131T520 260" fill=none stroke=#e8a stroke-width=3 /></svg>';
    const html = `${curve}<p style="position:fixed;left:200px;top:108px">Quarterly overview`;
    expect(await read(html)).toContain('Quarterly overview');
  });

  it('keeps brackets, dashes, backticks, hex digits and indentation', async () => {
    const text = 'if (OpenAI.ready) {\n  run(`del *.*`, [\n    "c0ffee08d9b1a5"\n  ]);\n}\n--------------';
    expect(await read(code(text), { layout: true })).toBe(text);
    expect(await read(code(text))).toBe(text.replace(/^ +/gm, ''));
  });

  it('gives a ruled table as cells', async () => {
    const rows = [
      ['Item', 'Count', 'Note'],
      ['Blue paper', '12', '=B2*3'],
      ['Stamps', '', 'Sold out'],
    ];
    const cells = rows.map(
      (row) =>
        `<tr>${row.map((cell) => `<td style="padding:3px 5px;border:1px solid #ccc">${cell}`).join('')}`,
    );
    expect(
      await read(`<table style="border-collapse:collapse;font:inherit">${cells.join('')}</table>`, {
        layout: true,
      }),
    ).toBe("Item\tCount\tNote\nBlue paper\t12\t'=B2*3\nStamps\t\tSold out");
  });

  it('counts the words of other scripts, and reads them once the language is added', async () => {
    const picture = await draw('<p>Open the file<p>Αποθήκευση αλλαγών<p>Сохранить изменения');
    expect(await recogniseText(picture)).toMatchObject({
      text: 'Open the file\nСохранить изменения',
      foreignWords: 2,
    });
    const greek = { languages: ['ell', 'eng'], languageFolder: '/usr/share/tesseract-ocr/5/tessdata' };
    expect(await recogniseText(picture, greek)).toMatchObject({
      text: expect.stringMatching(/^Open the file\nΑποθήκευση αλλαγών/),
    });
  });

  it('reads no letters into a code', async () => {
    const images = [];
    for (const [kind, scale] of [
      ['QRCODE', 1.5],
      ['DATAMATRIX', 3],
      ['CODE128', 0.5],
    ]) {
      const png = await encodeImage(
        await drawCode(kind, 'https://example.org/ticket/8841', `--scale=${scale}`),
        'png',
      );
      images.push(
        `<img style="margin:12px" src="data:image/png;base64,${Buffer.from(png).toString('base64')}">`,
      );
    }
    expect(await read(`Scan to sign in<br>${images.join('')}`)).toBe('Scan to sign in');
  });

  it.each(['Liberation Sans', 'DejaVu Sans', 'DejaVu Sans Mono'])(
    'reads selected text in %s, which is flush with its highlight',
    async (font) => {
      const lines = ['Webhook secret', 'whsec value', 'Recovery word'];
      const selected = lines.map(
        (line) => `<div style="width:fit-content;color:#fff;background:#3367d1">${line}</div>`,
      );
      expect(await read(`<div style="font:14px/21px '${font}'">${selected.join('')}`)).toBe(lines.join('\n'));
    },
  );

  it.each([
    ['dimmed behind a dialog', 'inset:0;background:#000c'],
    ['selected', 'left:28px;top:28px;width:170px;height:170px;background:#0041c6cc'],
  ])('covers a code that is %s', async (_how, veil) => {
    const png = await encodeImage(
      await drawCode('QRCODE', 'otpauth://totp/Acme?secret=JBSWY3DPEHPK3PXP', '--scale=2.5'),
      'png',
    );
    const picture = `<img style="position:fixed;left:40px;top:40px" src="data:image/png;base64,${Buffer.from(png).toString('base64')}">`;
    const secrets = await findSecrets(await draw(`${picture}<div style="position:fixed;${veil}"></div>`));
    expect(secrets).toMatchObject([{ kind: 'token', box: { x: expect.closeTo(37, -1) } }]);
  });

  it('covers an address in four fields, and leaves a column of hashes', async () => {
    const fields = [83, 14, 207, 61].map((part) => `<span style="${FIELD}">${part}</span>`).join(' . ');
    const hashes = ['Commit', '9d41c07be2a85f36', 'e0b7a2f94c1d8365'].join('<br>');
    const secrets = await findSecrets(await draw(`${fields}<p style="line-height:22px">${hashes}`));
    expect([...new Set(secrets.map(({ kind }) => kind))]).toEqual(['ip']);
    const { x, y, width, height } = await page.locator('span').last().boundingBox();
    const { box } = secrets.at(-1);
    expect(box.x < x + width / 2 - 7 && box.x + box.width > x + width / 2 + 7 && box.y < y + height / 2).toBe(
      true,
    );
  });

  it('reads a full page in several threads, each line once and in order', async () => {
    const lines = Array.from(
      { length: 48 },
      (_, i) => `Line ${i + 10} says that the quick brown fox jumps over the lazy dog`,
    );
    await page.setViewportSize({ width: 520, height: 1000 });
    expect(await read(`<div style="line-height:20px">${lines.join('<br>')}`)).toBe(lines.join('\n'));
  });
});
