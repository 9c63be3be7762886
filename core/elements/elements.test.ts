import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { noise, solid } from '../../e2e/support/pictures/pictures.ts';
import { drawWidgets } from '../../e2e/support/pictures/widgets.ts';
import { crop, pixelWords } from '../pixels/bitmap.ts';
import { bottom, centre, contains, containsRect, inflate, right, translate } from '../pixels/geometry.ts';
import { rowsOf } from '../pixels/raster/picture.ts';
import { findContent } from './content.ts';
import { elementsAt } from './elements.ts';
import { Sides } from './sides.ts';
import { snapEdges, snapPoint, snapWhole } from './snap.ts';

const contentOf = (bitmap) => findContent(bitmap, (top, count) => rowsOf(bitmap, top, count));

describe.runIf(process.platform === 'linux').each(isFullRun ? [1, 1.25, 1.5, 2] : [1, 1.5])(
  'a page at scale %s',
  (scale) => {
    let picture, boxes;
    beforeAll(async () => ({ picture, boxes } = await drawWidgets(scale)), 60_000);
    const boundsAt = (point) => elementsAt(picture, point).map(({ bounds }) => bounds);

    test.each([
      ['button', 8, ['card']],
      ['pill', 20, ['card']],
      ['field', 8, ['card']],
      ['photo', 0, ['card']],
      ['floating', 16, []],
      ['round', 28, []],
      ['key1', 8, []],
      ['close1', 4, []],
      ['group', 0, []],
      ['panel', 0, []],
      ['row2', 0, []],
    ])(
      'the %s is exact from anywhere in it, with its corners and then what holds it',
      (id, radius, holders) => {
        const box = boxes[id];
        const inset = Math.ceil(0.4 * radius * scale) + 1;
        const nearCorner = { x: right(box) - 1 - inset, y: box.y + inset };
        const onBorder = { x: centre(box).x, y: bottom(box) - 1 };
        for (const point of [centre(box), nearCorner, onBorder]) {
          const found = elementsAt(picture, point);
          expect(found.slice(0, holders.length + 1).map(({ bounds }) => bounds)).toEqual(
            [id, ...holders].map((each) => boxes[each]),
          );
          for (const each of found[0].radii) expect(Math.abs(each - radius * scale)).toBeLessThanOrEqual(2);
        }
      },
    );

    test('a row of a list comes with the lines on both sides, and then the list', () => {
      const [row, list] = boundsAt(centre(boxes.item1));
      expect(row).toEqual({
        ...boxes.list,
        y: boxes.item1.y - Math.floor(scale),
        height: boxes.item1.height + Math.floor(scale),
      });
      expect(list).toEqual(boxes.list);
    });

    test('no letter of a heading is an element: the card is', () => {
      const { heading, card } = boxes;
      for (let x = heading.x; x < right(heading); x += 5)
        expect(boundsAt({ ...centre(heading), x })[0]).toEqual(card);
    });

    test('edges snap to a card and not to its shadow, and only from nearby', () => {
      const sides = new Sides(picture);
      const snap = (edge) => sides.near(edge, 6);
      const { card, button, heading } = boxes;
      for (const by of [-5, 4]) expect(snapEdges(inflate(card, by), snap)).toEqual(card);
      expect(snapEdges(inflate(card, 9), snap)).toEqual(inflate(card, 9));
      expect(snapWhole(translate(button, 3, -4), snap)).toEqual(button);
      const { y } = centre(button);
      expect(snapPoint({ x: right(button) + 3, y }, snap)).toEqual({ x: right(button), y });
      expect(snapPoint(centre(heading), snap)).toEqual(centre(heading));
    });

    test('distances go to the sides of elements, past words', () => {
      const { card, button, pill, field, heading, photo } = boxes;
      const sides = new Sides(picture);
      const gap = { x: right(button) + 9, y: centre(button).y };
      expect(sides.distancesFrom(gap)).toEqual({
        left: 9,
        right: pill.x - gap.x,
        up: gap.y - bottom(field),
        down: bottom(card) - gap.y,
      });
      const { x, y } = centre(heading);
      expect(sides.distancesFrom({ x, y })).toEqual({
        left: x - card.x,
        right: right(card) - x,
        up: y - bottom(photo),
        down: field.y - y,
      });
    });

    test('the content of a loose selection', () => {
      expect(contentOf(crop(picture, inflate(boxes.field, 11)))).toEqual({ ...boxes.field, x: 11, y: 11 });
    });
  },
);

test('noise and one colour hold no element, and one colour no content', () => {
  const size = { width: 300, height: 200 };
  for (const bitmap of [noise(size, 1), solid(size, [9, 9, 9])])
    expect(elementsAt(bitmap, { x: 150, y: 100 })).toEqual([]);
  expect(contentOf(solid(size, [9, 9, 9]))).toBeNull();
});

test('far into a grid, the cell, its row and the whole table are still found', () => {
  const bitmap = solid({ width: 900, height: 1500 }, [255, 255, 255]);
  const table = { x: 50, y: 40, width: 801, height: 1401 };
  for (let y = 0; y < table.height; y++)
    for (let x = 0; x < table.width; x++)
      if (x % 100 === 0 || y % 20 === 0) pixelWords(bitmap)[(table.y + y) * 900 + table.x + x] = 0xffc0c0c0;
  expect(elementsAt(bitmap, { x: 400, y: 750 }).map(({ bounds }) => bounds)).toEqual([
    { x: 350, y: 740, width: 101, height: 21 },
    { ...table, y: 740, height: 21 },
    table,
  ]);
});

test('the margin has the colour of most corners, and clear pixels are all alike', () => {
  const bitmap = solid({ width: 9, height: 7 }, [0, 0, 0]);
  const words = pixelWords(bitmap);
  words.forEach((_, at) => (words[at] = at * 9999));
  words[0] = words[9 * 2 + 3] = 0xff0000ff;
  expect(contentOf(bitmap)).toEqual({ x: 0, y: 0, width: 4, height: 3 });
});

test('whatever the boxes, each element holds the point and the one before, inside the picture', () => {
  const place = fc.record({ x: fc.nat(119), y: fc.nat(119) });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(place, place, fc.nat(0xffffff)), { maxLength: 12 }),
      place,
      (fills, point) => {
        const bitmap = { ...solid({ width: 120, height: 120 }, [255, 255, 255]), layout: 'bgrx' };
        for (const [from, to, colour] of fills)
          for (let y = from.y; y <= to.y; y++)
            pixelWords(bitmap).fill(colour | (y << 24), y * 120 + from.x, y * 120 + to.x + 1);
        const nested = [
          ...elementsAt(bitmap, point).map(({ bounds }) => bounds),
          { x: 0, y: 0, width: 120, height: 120 },
        ];
        expect(contains(nested[0], point)).toBe(true);
        nested.slice(1).forEach((outer, index) => expect(containsRect(outer, nested[index])).toBe(true));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
