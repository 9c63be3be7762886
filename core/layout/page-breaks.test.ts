import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBitmap, pixelWords } from '../pixels/bitmap.ts';
import { pageBreaker } from './page-breaks.ts';

const WIDTH = 160;

/** A page that is drawn from the top down, and knows the rows of what is on it. */
function newPage(height, { ink = 0x202020, paper = 0xffffff } = {}) {
  const bitmap = createBitmap({ width: WIDTH, height }, 'bgrx');
  const words = pixelWords(bitmap).fill(paper);
  const fill = (x, top, width, rows, colour) => {
    for (let y = top; y < Math.min(height, top + rows); y++)
      words.fill(colour, y * WIDTH + x, y * WIDTH + x + width);
  };
  const page = { bitmap, fill, y: 10, lines: [], paragraphs: [] };
  // Upright strokes alone, so that a line's rows are all alike, and over them dots.
  page.line = (rows = 12) => {
    for (let x = 40; x < 140; x += 7) fill(x, page.y + 3, 2, rows - 3, ink);
    fill(40, page.y, 2, 2, ink);
    page.lines.push([page.y, page.y + rows]);
    page.y += rows + 6;
  };
  page.paragraph = (count) => {
    const top = page.y;
    for (let i = 0; i < count; i++) page.line();
    page.paragraphs.push([top, page.y - 6]);
    page.y += 16;
  };
  return page;
}

const ROOMS = Array.from({ length: 60 }, (_, i) => 600 + 7 * i);

/** Every break, over pages of many heights, that lies inside one of `spans`. */
function breaksInside({ bitmap }, spans) {
  const breaks = ROOMS.flatMap(pageBreaker(bitmap));
  expect(breaks.length).toBeGreaterThan(3 * ROOMS.length);
  return breaks.filter((y) => spans.some(([top, end]) => y > top && y < end));
}

test.each([
  ['dark on light', {}],
  ['light on dark', { ink: 0xcccccc, paper: 0x111111 }],
  ['grey', { ink: 0xb0b0b0 }],
])('no line is cut, nor parted from its accents: %s, beside a side bar', (_name, colours) => {
  const page = newPage(3000, colours);
  page.fill(0, 0, 20, 3000, 0x402010);
  page.paragraph(170);
  expect(breaksInside(page, page.lines)).toEqual([]);
  expect(pageBreaker(page.bitmap)(700)[1]).toBeGreaterThan(700 - 18);
});

test('nor is one beside a pattern that leaves no row clear', () => {
  const page = newPage(3000);
  for (let y = 0; y < 3000; y += 10) page.fill(y % 20 ? 5 : 15, y, 2, 14, 0);
  page.paragraph(170);
  expect(
    breaksInside(
      page,
      page.lines.map(([top, end]) => [top + 3, end]),
    ),
  ).toEqual([]);
});

test('short paragraphs stay whole, and a heading stays with its text', () => {
  const page = newPage(3000);
  const openings = [];
  for (let i = 0; page.y < 2900; i++) {
    if (i % 3 === 0) {
      openings.push([page.y, page.y + 50]);
      page.line(18);
      page.y += 16;
    }
    page.paragraph(3 + (i % 4));
  }
  expect(breaksInside(page, [...page.paragraphs, ...openings])).toEqual([]);
});

test('a faint card with round corners stays whole, and so does a smooth picture', () => {
  const page = newPage(3000, { paper: 0xf5f5f5 });
  const blocks = [];
  for (let i = 0; page.y < 2750; i++) {
    const top = page.y;
    for (let inset = 0; inset <= 10; inset++)
      page.fill(30 - inset, top + inset, 110 + 2 * inset, 220 - 2 * inset, i % 3 ? 0xffffff : 0x3388aa);
    page.y += 20;
    if (i % 3) [4, 5].forEach(page.paragraph);
    blocks.push([top, top + 220]);
    page.y = top + 244;
  }
  expect(breaksInside(page, blocks)).toEqual([]);
});

test('a card that is taller than a page is cut between its lines, without waste', () => {
  const page = newPage(3000, { paper: 0xeeeeee });
  page.paragraph(12);
  page.fill(20, page.y, 130, 2600, 0xffffff);
  page.y += 20;
  page.paragraph(140);
  expect(breaksInside(page, page.lines)).toEqual([]);
  expect(pageBreaker(page.bitmap)(1000)[1]).toBeGreaterThan(950);
});

test('the last page gets some of the text, also when only a margin is left over', () => {
  const page = newPage(1040);
  page.paragraph(53);
  const [, top, ...more] = pageBreaker(page.bitmap)(1000);
  expect(more).toEqual([]);
  expect(page.lines.filter(([y]) => y >= top).length).toBeGreaterThanOrEqual(10);
});

test('whatever the pixels, each page fits and the last is no sliver', () => {
  const holds = (height, room, marks) => {
    const page = newPage(height);
    for (const [y, rows, x] of marks) page.fill(x, y, 3, rows, 0);
    const tops = pageBreaker(page.bitmap)(room);
    const heights = tops.map((top, i) => (tops[i + 1] ?? height) - top);
    expect(heights.filter((rows) => rows < 1 || rows > room)).toEqual([]);
    expect(heights.at(-1)).toBeGreaterThanOrEqual(Math.min(height, Math.floor(room / 5)));
  };
  const marks = fc.array(fc.tuple(fc.nat(900), fc.nat(120), fc.nat(150)), { maxLength: 80, size: 'max' });
  fc.assert(fc.property(fc.integer({ min: 1, max: 900 }), fc.integer({ min: 1, max: 400 }), marks, holds), {
    seed: 1,
  });
});
