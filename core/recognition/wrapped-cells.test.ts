import { beforeAll, expect, test } from 'vitest';
import { compileKernels } from '../../build/bundle/kernels.ts';
import { typeset } from '../../e2e/support/pictures/phrases.ts';
import { loadKernels } from './kernel.ts';
import { toLayout } from './layout.ts';
import { orderWithWrappedCells } from './wrapped-cells.ts';

beforeAll(async () => loadKernels(await compileKernels()));

const [WIDTH, HEIGHT, LINE] = [500, 300, 24];

/** `paint` gives each row of pixels its grey. */
function layOut(lines, paint) {
  const pixels = new Uint32Array(WIDTH * HEIGHT).fill(0xffffffff);
  for (let y = 0; y < HEIGHT; y++) pixels.fill(0xff000000 + paint(y) * 0x010101, y * WIDTH, y * WIDTH + 450);
  return toLayout(
    orderWithWrappedCells(typeset(lines).flat(), { width: WIDTH, height: HEIGHT, pixels }),
  ).text.split('\n');
}

const TABLE = [
  'Name      Street          Plan',
  'Maria     12 Market',
  '                          Team',
  'Lane      St, Leeds',
  'Tom       8 Hill Road     Free',
  'Priya     3 Long',
  '          Lane, York      Plus',
];
const ROWS = [
  'Name\tStreet\tPlan',
  'Maria Lane\t12 Market St, Leeds\tTeam',
  'Tom\t8 Hill Road\tFree',
  'Priya\t3 Long Lane, York\tPlus',
];
const ENDS = [1, 4, 5, 7].map((line) => line * LINE + 1);

test('rules keep the lines of wrapped cells in their row', () => {
  expect(layOut(TABLE, (y) => (ENDS.includes(y) ? 200 : 255))).toEqual(ROWS);
});

test('a cell that broke after a hyphen or inside Japanese gets no space', () => {
  const lines = TABLE.with(1, '山田太郎      555-').with(3, 'さま        0199');
  expect(layOut(lines, (y) => (ENDS.includes(y) ? 200 : 255))[1]).toBe('山田太郎さま\t555-0199\tTeam');
});

test('a title above the table is no part of its heading', () => {
  const ends = [3, 6, 7, 9].map((line) => line * LINE + 1);
  const lines = ['Customers', '', ...TABLE];
  expect(layOut(lines, (y) => (ends.includes(y) ? 200 : 255))).toEqual(['Customers', ...ROWS]);
});

test('so do stripes', () => {
  expect(layOut(TABLE, (y) => (ENDS.filter((end) => end <= y).length % 2 ? 244 : 255))).toEqual(ROWS);
});

test('paragraphs between rules stay lines', () => {
  const lines = ['A first line of text', 'and its second', 'Another paragraph', 'and its end'];
  expect(layOut(lines, (y) => (y % (2 * LINE) === 1 ? 200 : 255))).toEqual(lines);
});
