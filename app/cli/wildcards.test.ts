import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { expandWildcards } from './wildcards.ts';

const folder = mkdtempSync(join(tmpdir(), 'blitsnip [1] ('));
afterAll(() => rmSync(folder, { recursive: true }));

const ODD = ['a (2).png', 'a [1].png', '{a,b}.png', '!a.png', '+(a).png', 'a$^.png', 'Снимок.png'];
mkdirSync(join(folder, 'more'));
for (const name of ['t10.bmp', 't2.bmp', '.t1.bmp', 'more/t3.bmp', 'a 1.png', 'a.png', ...ODD])
  writeFileSync(join(folder, name), '');

const expectNames = async (pattern, names) =>
  expect(await expandWildcards(join(folder, pattern))).toEqual(names.map((name) => join(folder, name)));

it.each([
  ['*.bmp', ['t2.bmp', 't10.bmp']],
  ['**.bmp', ['t2.bmp', 't10.bmp']],
  ['t?.bmp', ['t2.bmp']],
  ['.*', ['.t1.bmp']],
  ['a*(2).png', ['a (2).png']],
  ['*.gif', ['*.gif']],
  ['missing/*', ['missing/*']],
  ['m*/t3.bmp', ['m*/t3.bmp']],
  ...ODD.map((name) => [name.replace('png', '*'), [name]]),
])('%s stands for %j', expectNames);

it.runIf(process.platform === 'linux')(
  'follows links, heeds case, and leaves a name that exists',
  async () => {
    symlinkSync('t2.bmp', join(folder, 'link.jpg'));
    writeFileSync(join(folder, 'l*.JPG'), '');
    writeFileSync(join(folder, 'l2.JPG'), '');
    await expectNames('l*.jpg', ['link.jpg']);
    await expectNames('l*.JPG', ['l*.JPG']);
  },
);
