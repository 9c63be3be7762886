import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import {
  AWKWARD_TEXTS,
  colourOfStep,
  guideOf,
  TEXTS_OF_ALL_SCRIPTS,
} from '../../../e2e/support/pictures/guides.ts';
import { solid } from '../../../e2e/support/pictures/pictures.ts';
import { richTextOf } from './rich-text.ts';
import { writeGuide } from './write.ts';

let folder: string;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'blitsnip-guide-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

const size = { width: 8, height: 8 };
const steps = Array(4).fill({ size });
const everything = () =>
  fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .map((entry) => [
      entry.name,
      entry.isFile() && fs.readFileSync(join(entry.parentPath, entry.name), 'hex'),
    ]);

describe.each(['md', 'html', 'docx'] as const)('%s', (format) => {
  const path = () => join(folder, `guide.${format}`);

  test('asks for each picture once, when the one before is written', async () => {
    const events: string[] = [];
    const guide = guideOf({ steps }, (index) => (events.push(`ask ${index + 1}`), solid(size, [0, 0, 0])));
    await writeGuide(path(), format, guide, { onStep: (done) => events.push(`done ${done}`) });
    expect(events).toEqual([1, 2, 3, 4].flatMap((number) => [`ask ${number}`, `done ${number}`]));
  });

  test.each([false, true])(
    'a failure or an abort changes nothing; with an earlier export: %s',
    async (again) => {
      if (again) await writeGuide(path(), format, guideOf({ steps }));
      const before = everything();
      // The first picture is one that the earlier export has too.
      const pictureOf = (index: number) => solid(size, colourOfStep(index * 9));
      const failing = guideOf({ steps }, (index) =>
        index < 3 ? pictureOf(index) : Promise.reject(new Error('Gone')),
      );
      await expect(writeGuide(path(), format, failing)).rejects.toThrow('Gone');
      expect(everything()).toEqual(before);

      for (const last of [2, steps.length]) {
        const stop = new AbortController();
        const onStep = (done: number) => done === last && stop.abort();
        const writing = writeGuide(path(), format, guideOf({ steps }, pictureOf), {
          signal: stop.signal,
          onStep,
        });
        await expect(writing).rejects.toMatchObject({ name: 'AbortError' });
        expect(everything()).toEqual(before);
      }
    },
  );

  test('a path that cannot be written is named, and nothing is made', async () => {
    const missing = join(folder, 'missing', `guide.${format}`);
    await expect(writeGuide(missing, format, guideOf({ steps }))).rejects.toThrow(/missing.*no such folder/);
    fs.mkdirSync(path());
    await expect(writeGuide(path(), format, guideOf({ steps }))).rejects.toThrow(/guide\./);
    expect(everything()).toEqual([[`guide.${format}`, false]]);
  });
});

/** Prints each paragraph's style, text, alt text and picture's colour. Every part must be well-formed. */
const READ_DOCX = `
import io, json, sys, zipfile, xml.etree.ElementTree as xml
from PIL import Image
archive = zipfile.ZipFile(sys.argv[1])
assert archive.testzip() is None
parts = {name: xml.fromstring(archive.read(name)) for name in archive.namelist() if name.endswith(('.xml', '.rels'))}
targets = {link.get('Id'): link.get('Target') for link in parts['word/_rels/document.xml.rels']}
value = lambda element: next(iter(element.attrib.values()))
def read(p):
    style, blip = value(p.find('.//{*}pStyle')), p.find('.//{*}blip')
    if blip is None: return [style, ''.join(t.text or '' for t in p.findall('.//{*}t'))]
    picture = Image.open(io.BytesIO(archive.read('word/' + targets[value(blip)])))
    return [style, p.find('.//{*}docPr').get('descr'), picture.getpixel((0, 0))[:3]]
print(json.dumps([read(p) for p in parts['word/document.xml'].findall('.//{*}p')]))`;

test.runIf(process.platform === 'linux')(
  'a DOCX has real headings, alt text and each picture in its place',
  async () => {
    const texts = [
      ...AWKWARD_TEXTS,
      ...TEXTS_OF_ALL_SCRIPTS,
      'W'.repeat(5000),
      '{steps0-0} $& $1',
      'a\0b\x1bc\ud800d\uffff',
    ];
    const shown = texts.with(-1, 'abc\ufffdd');
    const guide = guideOf({
      title: texts.at(-1),
      steps: texts.map((text) => ({ caption: text, note: text, size })),
    });
    const path = join(folder, 'guide.docx');
    await writeGuide(path, 'docx', guide);
    expect(
      JSON.parse(execFileSync('/usr/bin/python3', ['-c', READ_DOCX, path], { encoding: 'utf8' })),
    ).toEqual([
      ['Title', shown.at(-1)],
      ...shown.flatMap((text, index) => [
        ['Heading1', text],
        ['StepNote', text],
        ['StepPicture', `Picture: ${text}`, colourOfStep(index)],
      ]),
    ]);
  },
);

test('rich text is ASCII, and its plain text has all the words', async () => {
  const sketch = [
    { caption: 'Größe <b>', note: 'One\r\ntwo\n\n\nthree', size },
    { number: null, size },
  ];
  const { html, text } = await richTextOf(guideOf({ title: '設定', introduction: 'First', steps: sketch }));
  expect(text).toBe('設定\n\nFirst\n\n1. Größe <b>\n\nOne\ntwo\n\nthree');
  expect(html).toMatch(/^[ -~]+$/);
  expect(html).toContain('>1. Gr&#246;&#223;e &lt;b&gt;</h2>');
});
