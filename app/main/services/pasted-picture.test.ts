import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { countDifferences, noise } from '../../../e2e/support/pictures/pictures.ts';
import { encodeImage } from '../../files/encode.ts';
import { readPastedPicture } from './pasted-picture.ts';

const folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
afterAll(() => rmSync(folder, { recursive: true }));

const picture = noise({ width: 9, height: 7 }, 1);
const [png, bmp, icon] = await Promise.all([
  encodeImage(picture, 'png'),
  encodeImage(picture, 'bmp'),
  encodeImage(noise({ width: 9, height: 7 }, 2), 'png'),
]);
const [path, unnamed, notes] = ['Снимок #1 50%.PNG', 'no extension', 'notes.txt'].map((name) =>
  join(folder, name),
);
writeFileSync(path, png);
writeFileSync(unnamed, bmp);
writeFileSync(notes, 'Just some words, and no picture');
const url = (file) => pathToFileURL(file).href;
const data = `data:image/png;base64,${Buffer.from(png).toString('base64')}`;

const paste = (offers, platform = 'linux') =>
  readPastedPicture(async (types) => {
    const type = types.find((each) => each in offers);
    return type ? Buffer.from(offers[type]) : null;
  }, platform);

test.each([
  ['a BMP', { 'image/bmp': bmp, 'image/jpeg': icon }],
  ["a browser's picture", { 'image/png': png, 'text/uri-list': 'https://example.org/a.png' }],
  [
    'the first picture among files',
    { 'text/uri-list': `# a\r\n${[folder, notes, path].map(url).join('\r\n')}\r\n` },
  ],
  ['a file that only its bytes show to be one', { 'x-special/gnome-copied-files': `cut\n${url(unnamed)}` }],
  ["an old Nautilus's text", { UTF8_STRING: `x-special/nautilus-clipboard\ncopy\n${url(path)}\n` }],
  ['a path', { 'text/plain': `${path}\n` }],
  ['a quoted path', { 'text/plain': `"${path}"` }],
  ['a data address', { UTF8_STRING: data }],
  ['a picture in HTML', { 'text/html': `<p><img alt="" src="${data}"></p>`, 'text/plain': ' ' }],
  ['the same in UTF-16', { 'text/html': Buffer.from(`\ufeff<img src='${data}'>`, 'utf16le') }],
])('takes %s', async (_name, offers) => {
  expect(countDifferences(await paste(offers), picture)).toBe(0);
});

test("takes Finder's file, not its icon", async () => {
  expect(
    countDifferences(await paste({ 'image/png': icon, 'text/uri-list': url(path) }, 'darwin'), picture),
  ).toBe(0);
});

test.each([
  [{}, 'holds no picture'],
  [{ 'text/plain': 'See the picture.png' }, 'holds no picture'],
  [{ 'text/plain': notes }, 'holds no picture'],
  [{ 'text/plain': `/${path}` }, 'holds no picture'],
  [{ 'text/html': '<img src="https://example.org/a.png">' }, 'holds no picture'],
  [{ 'text/uri-list': `${url(folder)}\r\nfile:///%2F%zz` }, 'holds no picture'],
  [{ 'text/uri-list': url(notes) }, 'notes.txt'],
  [{ 'text/uri-list': url(join(folder, 'gone.png')) }, /gone.png.*no such file/i],
])('refuses %j', async (offers, words) => {
  await expect(paste(offers)).rejects.toThrow(words);
});
