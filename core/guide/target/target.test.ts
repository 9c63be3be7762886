import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createBitmap, forEachRow, pixelWords } from '../../pixels/bitmap.ts';
import { centre, containsRect, inflate, union } from '../../pixels/geometry.ts';
import { marksFor } from '../marks.ts';
import { Typing } from '../typed.ts';
import { targetAt } from './target.ts';
import { gapTo, View } from './view.ts';

const SCREEN = { x: -300, y: 40, width: 1800, height: 1100 };
const [WHITE, BLACK, GREY, PALE, BLUE] = [0xffffff, 0x202020, 0x909090, 0xe4e4e4, 0xd66018];
const rect = (x, y, width, height) => ({ x, y, width, height });

/** A screen whose letters are strokes, 7 pixels apart and 10 high, and the rows that a reading of it gives. */
class Sketch {
  picture = { origin: SCREEN, bitmap: createBitmap(SCREEN, 'bgrx') };
  view = new View(this.picture, 1);
  rows = [];

  constructor() {
    this.fill(SCREEN, WHITE);
  }

  fill(area, colour) {
    forEachRow(this.picture, area, (from, to) => pixelWords(this.picture.bitmap).fill(colour, from, to));
    return this;
  }

  frame(area) {
    return this.fill(area, GREY).fill(inflate(area, -1), WHITE);
  }

  icon(x, y, size = 16) {
    for (let at = 0; at < size - 2; at++)
      this.fill(rect(x + at, y + at, 3, 3), BLACK).fill(rect(x + at, y + size - 3 - at, 3, 3), BLACK);
    return this;
  }

  /** Words in [brackets] are blue. */
  write(x, y, line, ink = BLACK) {
    const background = this.view.groundOf(rect(x - 2, y, 1, 10));
    const letters = line.replace(/[[\]]/g, '');
    const [from, to] = [line.indexOf('['), line.indexOf(']') - 1];
    for (const [at, letter] of [...letters].entries())
      if (letter !== ' ') this.fill(rect(x + 7 * at + 1, y, 3, 10), at >= from && at < to ? BLUE : ink);
    const words = [...letters.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
      text,
      confidence: 95,
      box: rect(x + 7 * index, y, 7 * text.length - 1 + 2, 10),
      starts: [...text].map((_, at) => x + 7 * (index + at)),
    }));
    this.rows.push([
      { text: letters, words, box: union(words.map(({ box }) => box)), letterHeight: 10, background },
    ]);
    return this;
  }

  target(x, y, isTyping = false) {
    return targetAt(
      { x, y },
      this.view,
      async (area) => this.rows.filter(([{ box }]) => containsRect(area, box)),
      isTyping,
    );
  }

  async label(x, y, isTyping) {
    return (await this.target(x, y, isTyping)).label?.text;
  }
}

const FIELD = rect(300, 300, 260, 30);

describe('the label of a click', () => {
  it.each([
    [
      'a button, beside its words',
      (s) => s.fill(rect(300, 300, 140, 32), BLUE).write(328, 311, 'Save changes', WHITE),
      [308, 305],
      'Save changes',
    ],
    [
      'a menu item, on its shortcut',
      (s) => s.fill(FIELD, PALE).write(312, 310, 'Print').write(505, 310, 'Ctrl+P'),
      [520, 314],
      'Print',
    ],
    [
      'a row with no edges',
      (s) => s.write(300, 285, 'Inbox').write(300, 310, 'Drafts'),
      [420, 316],
      'Drafts',
    ],
    [
      'a row under another',
      (s) => s.write(312, 284, 'Inbox').fill(FIELD, PALE).write(312, 310, 'Drafts'),
      [480, 316],
      'Drafts',
    ],
    [
      'a link in a sentence',
      (s) => s.write(300, 300, 'Read the [terms of use] first'),
      [400, 305],
      'terms of use',
    ],
    [
      'a link with no spaces round it',
      (s) => s.write(300, 300, '请阅读[服务条款]了解详情'),
      [332, 305],
      '服务条款',
    ],
    [
      'a tick box',
      (s) => s.frame(rect(300, 298, 14, 14)).write(322, 300, 'Remember me'),
      [306, 304],
      'Remember me',
    ],
    [
      'a label that wraps',
      (s) => s.write(300, 300, 'Send me a summary of what').write(300, 318, 'has changed'),
      [320, 322],
      'Send me a summary of what has changed',
    ],
    [
      'a switch with a description',
      (s) =>
        s
          .write(100, 296, 'Dark theme')
          .write(100, 312, 'Easier at night', GREY)
          .fill(rect(600, 302, 38, 20), BLUE),
      [620, 314],
      'Dark theme',
    ],
    [
      'a field under its label',
      (s) => s.write(300, 282, 'City').frame(FIELD).write(310, 310, 'Paris'),
      [320, 314],
      'City',
    ],
    ['a field after its label', (s) => s.write(180, 310, 'City:').frame(FIELD), [500, 314], 'City'],
    [
      'a field after some icons',
      (s) => s.write(100, 310, 'Inbox').icon(250, 306).frame(FIELD).write(310, 310, 'Search', GREY),
      [500, 314],
      'Search',
    ],
    ['an icon over its name', (s) => s.icon(305, 260, 32).write(300, 300, 'Photos'), [320, 276], 'Photos'],
    [
      'the arrows of a spin box',
      (s) =>
        s
          .write(240, 310, 'Size:')
          .frame(rect(300, 300, 70, 30))
          .frame(rect(345, 300, 25, 30))
          .write(308, 310, '20'),
      [358, 306],
      'Size',
    ],
    [
      'a card beside the label of a field',
      (s) =>
        s
          .write(60, 310, 'Password')
          .frame(rect(60, 326, 180, 30))
          .frame(FIELD)
          .write(310, 310, 'Plan'),
      [400, 314],
      'Plan',
    ],
    [
      'a bare icon',
      (s) => s.write(200, 303, 'Inbox').icon(300, 300).write(360, 303, 'Help'),
      [308, 308],
      undefined,
    ],
    [
      'a bare button before some words',
      (s) =>
        s
          .frame(rect(300, 294, 30, 30))
          .icon(307, 301)
          .write(338, 304, 'Page 1'),
      [303, 298],
      undefined,
    ],
  ])('%s', (_name, draw, point, label) => expect(draw(new Sketch()).label(...point)).resolves.toBe(label));

  it('of typing is a placeholder, and never what the field holds', async () => {
    const labelWith = (ink) => new Sketch().frame(FIELD).write(310, 310, 'Find', ink).label(400, 314, true);
    expect([await labelWith(GREY), await labelWith(BLACK)]).toEqual(['Find', undefined]);
  });
});

it('what was typed is known in its field however it is read, and elsewhere by its words', () => {
  const before = new Sketch().frame(FIELD).write(310, 310, 'Search', GREY);
  const typing = new Typing(centre(FIELD), before.view);
  typing.seeBefore(before.rows);
  typing.seeAfter(new Sketch().write(310, 310, 'Zebra report').rows);
  const wrote = (text, y, { view } = before) => typing.wrote({ text, box: rect(310, y, 80, 10) }, view);
  expect([wrote('Zehra', 310), wrote('zebra', 500), wrote('Create “Zebra report”', 500)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([wrote('Search', 310), wrote('Weekly report', 500), wrote('Next', 310, new Sketch())]).toEqual([
    false,
    false,
    false,
  ]);
});

describe('marks', () => {
  const marksAt = async (sketch, at) =>
    marksFor({ kind: 'click', at }, await sketch.target(at.x, at.y), sketch.view, {
      id: 's',
      number: 1,
      colour: '#ff0000',
    });

  it('put the number near the click, off the label and in the crop, also in the corners', async () => {
    const place = fc.tuple(
      fc.constantFrom(-299, 500, 1359),
      fc.constantFrom(41, 500, 1107),
      fc.nat(135),
      fc.nat(27),
    );
    await fc.assert(
      fc.asyncProperty(place, async ([x, y, dx, dy]) => {
        const button = rect(x, y, 140, 32);
        const sketch = new Sketch().fill(button, BLUE).write(x + 28, y + 11, 'Save changes', WHITE);
        const at = { x: x + 2 + dx, y: y + 2 + dy };
        const { crop, marks } = await marksAt(sketch, at);
        const badge = marks.at(-1).at;
        expect(containsRect(marks[0].rect, inflate(button, -2))).toBe(true);
        expect(gapTo(badge, sketch.rows[0][0].box)).toBeGreaterThan(16);
        expect(Math.hypot(badge.x - at.x, badge.y - at.y)).toBeLessThan(80);
        expect(containsRect(crop, inflate({ ...badge, width: 1, height: 1 }, 15))).toBe(true);
        expect(containsRect(SCREEN, crop)).toBe(true);
      }),
      { seed: 28, numRuns: 12 },
    );
  });

  it('crop round a whole dialog, and between controls', async () => {
    const dialog = rect(100, 200, 880, 600);
    expect(
      containsRect(
        (await marksAt(new Sketch().frame(dialog).write(900, 770, 'OK'), { x: 905, y: 775 })).crop,
        dialog,
      ),
    ).toBe(true);
    const field = rect(800, 560, 120, 30);
    const { crop } = await marksAt(new Sketch().write(490, 500, 'OK').frame(field), { x: 495, y: 505 });
    expect(containsRect(crop, field)).toBe(true);
  });
});
