// Pictures that other programs draw, in each language and of the kinds that are hard, read by the built-in model.
import { beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { compose, crop } from '../../core/pixels/bitmap.ts';
import { ScreenText } from '../../core/recognition/screen-text.ts';
import { drawText } from '../../e2e/support/pictures/lettering.ts';
import { solid } from '../../e2e/support/pictures/pictures.ts';
import { findSecrets, locateWords, recogniseText } from './index.ts';

const WIDE = { font: 'Noto-Sans-CJK-JP', size: 16 };
const draw = (text, type = /[\u3000-\u9fff]/.test(text) ? WIDE : {}) =>
  drawText(text, 'black', 'white', type);
const read = async (picture, options) => (await recogniseText(picture, options)).text;

function page(size, ...pieces) {
  const area = { x: 0, y: 0, ...size };
  const placed = pieces.map(([x, y, bitmap]) => ({ origin: { x, y }, bitmap }));
  return compose([{ origin: area, bitmap: solid(area, [255, 255, 255]) }, ...placed], area);
}

describe.runIf(process.platform === 'linux')('the built-in languages', () => {
  beforeAll(() => bundle('cli'));

  it.each([
    'Größe und Maße der „Übersicht“ ändern',
    "Fermer la fenêtre à côté de l'œuvre",
    '¿Añadir también la dirección? ¡Sí!',
    'Não há ações disponíveis para você',
    'Откройте все папки с отчётами в Excel',
    '保存先のフォルダーを選んで、コピーしてください。',
    '请选择保存文件的位置，然后打开PDF文档。',
    'Download 設定ファイル now\nОткрыть README.md\n设置已经更改',
  ])('reads %s with no flag', async (text) => {
    expect(await read(await draw(text))).toBe(text);
  });

  it('leaves out and counts the scripts that were not chosen, and still finds their secrets', async () => {
    const picture = await draw('Open the file\nСохранить изменения\nПароль: swordfish');
    expect(await recogniseText(picture, { languages: ['eng', 'deu'] })).toMatchObject({
      text: 'Open the file\nswordfish',
      foreignWords: 3,
    });
    expect(await findSecrets(picture, { languages: ['eng'] })).toMatchObject([{ kind: 'password' }]);
  });

  it('covers a secret inside a sentence with no spaces, and not the sentence', async () => {
    const picture = await draw('请联系ada@example.org获取帮助\n令牌是Zk8qW3nT7xLp2RvB9mYc4HdA请保管');
    const secrets = await findSecrets(picture);
    expect(secrets.map(({ kind }) => kind)).toEqual(['email', 'token']);
    expect(await read(crop(picture, secrets[0].box))).toMatch(/^\S?ada@example\.org\S?$/);
    expect(await findSecrets(picture, { kinds: [], patterns: ['联系ada'] })).toHaveLength(1);
  });

  it('takes one word of Japanese with a click, and adds no spaces to a selection', async () => {
    const picture = await draw('通知の設定を変更しました');
    const text = new ScreenText(await locateWords(picture));
    const at = (sign) => ({ x: 12 + 16 * sign + 8, y: picture.height >> 1 });
    expect(text.between(at(3), at(3)).text).toBe('設定');
    expect(text.between(at(0), at(7)).text).toBe('通知の設定を変更');
  });

  it.each([
    ['Error', 60],
    ['TITLE', 100],
    ['Über', 120],
    ['Help', 150],
  ])('reads %s alone, in bold type of %i pixels', async (word, size) => {
    expect(await read(await draw(word, { font: 'Liberation-Sans-Bold', size }))).toBe(word);
  });

  it('reads a heading and the small badge that touches it', async () => {
    const heading = await draw('Incoming jobs', { font: 'Liberation-Sans', size: 26 });
    const badge = await drawText('12 failed today', 'white', '#c0392b', {
      font: 'Liberation-Sans-Bold',
      size: 10,
    });
    const inner = crop(badge, { x: 7, y: 9, width: badge.width - 14, height: badge.height - 18 });
    const picture = page({ width: 340, height: 60 }, [0, 0, heading], [heading.width - 11, 22, inner]);
    expect(await read(picture)).toBe('Incoming jobs 12 failed today');
  });

  it('keeps the dashes of a list', async () => {
    const picture = await draw('ports:\n  – HTTP_PORT=8080\n  – RETRIES=3\n  - debug', {
      font: 'DejaVu-Sans-Mono',
      size: 26,
    });
    expect(await read(picture)).toBe('ports:\n- HTTP_PORT=8080\n- RETRIES=3\n- debug');
  });

  it('reads a tall picture in bands, each line once and in its place', async () => {
    const lines = Array.from({ length: 40 }, (_, i) => `Row ${i + 100} of the page`);
    const drawn = await draw(lines.join('\n'));
    const picture = page({ width: 200, height: 5200 }, [0, 1000, drawn], [0, 3350, drawn]);
    const { text, lines: found } = await recogniseText(picture);
    expect(text.split('\n')).toEqual([...lines, ...lines]);
    expect(found.slice(40).map(({ box }) => box.y - 2350)).toEqual(
      found.slice(0, 40).map(({ box }) => box.y),
    );
  });

  it('gives a line that it remembers its new place, and sees one changed digit', async () => {
    const size = { width: 300, height: 200 };
    const [first] = await findSecrets(page(size, [0, 100, await draw('Server 10.0.40.17')]));
    const [moved] = await findSecrets(page(size, [30, 9, await draw('Server 10.0.40.17')]));
    expect(moved.box).toEqual({ ...first.box, x: first.box.x + 30, y: first.box.y - 91 });
    expect(await read(page(size, [0, 100, await draw('Server 10.0.48.17')]))).toBe('Server 10.0.48.17');
  });
});
