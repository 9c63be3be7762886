import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { largestDifference } from '../../e2e/support/pictures/bmp-variants.ts';
import { countDifferences, noise, pixelAt } from '../../e2e/support/pictures/pictures.ts';
import { createBitmap, crop, pixelWords } from '../pixels/bitmap.ts';
import { contains, intersect } from '../pixels/geometry.ts';
import { isHiding, ofKind } from './annotations.ts';
import { embed } from './embedded.ts';
import { flatten } from './flatten.ts';
import { loadDocument } from './load.ts';
import { lensOf, withSubjectsHidden } from './lens.ts';
import { magnifiedPixels } from './magnifier.ts';
import { editableCopy } from './redaction.ts';
import { roughErasure, sampled } from './sampling.ts';

const WHOLE = { x: 0, y: 0, width: 90, height: 70 };
const box = (x, y, width, height) => ({ x, y, width, height });
const placed = (bitmap) => [{ origin: WHOLE, bitmap }];
const eraser = (rect) => ({ id: 'e', kind: 'erase', rect });
const redaction = (rect) => ({ id: 'r', kind: 'redact', rect, look: 'solid', colour: '#000000' });
const lens = (rect, zoom = 2) => ({
  id: 'm',
  kind: 'magnifier',
  rect,
  at: { x: 40, y: 30 },
  zoom,
  colour: '#ff0000',
  width: 2,
});

const noMarks = () => null;

function drawn(colourAt) {
  const bitmap = createBitmap(WHOLE, 'rgba');
  for (let at = 0; at < WHOLE.width * WHOLE.height; at++)
    bitmap.data.set([...colourAt(at % WHOLE.width, Math.floor(at / WHOLE.width)), 255], at * 4);
  return bitmap;
}

/** The picture and each lens, as bytes. */
function shown(source, document) {
  const lenses = ofKind(sampled(source, document), 'magnifier')
    .filter((each) => intersect(lensOf(each), document.crop))
    .map((each) => magnifiedPixels(each, document.crop, noMarks).bitmap);
  return Buffer.concat([flatten(source, document, []), ...lenses].map(({ data }) => data));
}

describe('with any erasers, redactions and magnifiers, in any order', () => {
  const place = fc.integer({ min: -5, max: 60 });
  const length = fc.integer({ min: 1, max: 50 });
  const rect = fc.record({ x: place, y: place, width: length, height: length });
  const documents = fc.record({
    version: fc.constant(1),
    crop: fc.oneof(
      fc.constant(WHOLE),
      rect.map((area) => intersect(area, WHOLE) ?? WHOLE),
    ),
    outline: fc.constantFrom(undefined, { kind: 'ellipse' }),
    annotations: fc.array(fc.oneof(rect.map(eraser), rect.map(redaction), rect.map(lens)), {
      minLength: 1,
      maxLength: 6,
    }),
  });

  /** Noise that differs with the seed in every pixel that the export does not show, and in no other. */
  function secret(document, seed) {
    const bare = flatten(placed(noise(WHOLE, 1)), { ...document, annotations: [] }, []);
    const [bitmap, other] = [noise(WHOLE, 1), pixelWords(noise(WHOLE, seed))];
    other.forEach((word, at) => {
      const point = { x: at % WHOLE.width, y: Math.floor(at / WHOLE.width) };
      const isGone =
        !contains(document.crop, point) ||
        pixelAt(bare, point.x - document.crop.x, point.y - document.crop.y)[3] === 0;
      if (isGone || document.annotations.some((each) => isHiding(each) && contains(each.rect, point)))
        pixelWords(bitmap)[at] = word;
    });
    return bitmap;
  }

  test('nothing hidden or cropped away, of the source or of a pasted picture, changes what shows or is stored', () => {
    const property = fc.property(documents, fc.option(fc.nat(6)), (document, pastedAt) => {
      const [first, second] = [2, 3].map((seed) => {
        const bitmap = secret(document, seed);
        const image = { id: 'i', kind: 'image', rect: WHOLE, picture: embed(bitmap) };
        const annotations =
          pastedAt === null ? document.annotations : document.annotations.toSpliced(pastedAt, 0, image);
        const copy = editableCopy(placed(bitmap), { ...document, annotations });
        return Buffer.concat([
          shown(placed(bitmap), { ...document, annotations }),
          copy.bitmap.data,
          Buffer.from(JSON.stringify(copy.document)),
        ]);
      });
      expect(first.equals(second)).toBe(true);
    });
    fc.assert(property, { seed: 7, numRuns: 50 });
  });

  test('the stored copy looks the same', () => {
    const property = fc.property(documents, (document) => {
      // What a box on a lens hides under that lens is the next test's.
      fc.pre(withSubjectsHidden(document.annotations).length === document.annotations.length);
      const source = placed(noise(WHOLE, 4));
      const copy = editableCopy(source, document);
      const reopened = loadDocument(JSON.parse(JSON.stringify(copy.document)));
      // A lens that is wholly covered is not stored.
      const kept =
        ofKind(reopened.annotations, 'magnifier').length === ofKind(document.annotations, 'magnifier').length;
      const look = kept ? shown : (from, each) => Buffer.from(flatten(from, each, []).data);
      expect(look(placed(copy.bitmap), reopened).equals(look(source, document))).toBe(true);
    });
    fc.assert(property, { seed: 8, numRuns: 50 });
  });
});

test('a secret that shows only in a lens, and is redacted there, is not stored', () => {
  const glass = lens(box(20, 20, 40, 20));
  const document = { crop: WHOLE, annotations: [glass, redaction(box(10, 14, 20, 8))] };
  const copy = editableCopy(placed(noise(WHOLE, 6)), document);
  expect(new Set(pixelWords(crop(copy.bitmap, box(25, 22, 10, 4))))).toEqual(new Set([0xff000000]));
  expect(pixelAt(copy.bitmap, 35, 23)).toEqual(pixelAt(noise(WHOLE, 6), 35, 23));
  expect(editableCopy(placed(copy.bitmap), copy.document).document).toEqual(copy.document);
});

describe('an eraser', () => {
  const HOLE = box(20, 15, 50, 40);
  const erased = (clean, annotations = [eraser(HOLE)], spoilt = HOLE) => {
    const bitmap = drawn((x, y) => (contains(spoilt, { x, y }) ? [0, 0, 0] : clean(x, y)));
    return flatten(placed(bitmap), { crop: WHOLE, annotations }, []);
  };
  const ramp = (x, y) => [2 * x, 3 * y, 200 - x - y];

  test.each([
    ['one colour', () => [240, 241, 242], 0],
    ['a gradient', ramp, 1],
    ['two panels', (x) => (x < 44 ? [30, 30, 30] : [250, 250, 250]), 0],
    ['a line', (_, y) => (y === 30 ? [90, 90, 90] : [255, 255, 255]), 0],
  ])('brings back %s', (_, clean, allowed) => {
    expect(largestDifference(erased(clean), drawn(clean))).toBeLessThanOrEqual(allowed);
  });

  test.each([0, 250])('draws no streak from a letter of level %i that it cuts', (level) => {
    const picture = erased((x, y) =>
      contains(box(17, 25, 6, 11), { x, y }) ? [level, level, level] : [255, 255, 255],
    );
    expect(
      countDifferences(
        crop(picture, HOLE),
        crop(
          drawn(() => [255, 255, 255]),
          HOLE,
        ),
      ),
    ).toBe(0);
  });

  test('works at the edge of the picture, and in a gap between others', () => {
    const stripes = (_, y) => (y < 35 ? [200, 10, 10] : [10, 10, 200]);
    const edge = box(0, 10, 30, 50);
    expect(countDifferences(erased(stripes, [eraser(edge)], edge), drawn(stripes))).toBe(0);
    const nested = [eraser(HOLE), eraser(box(30, 25, 10, 20))];
    expect(countDifferences(erased(stripes, nested), drawn(stripes))).toBe(0);
  });

  test('takes the colours of a pasted picture that it lies on', () => {
    const image = { id: 'i', kind: 'image', rect: WHOLE, picture: embed(drawn(() => [1, 2, 3])) };
    expect(pixelAt(erased(ramp, [image, eraser(HOLE)]), 40, 30)).toEqual([1, 2, 3, 255]);
  });
});

test('a lens shows each pixel as a square, and is painted again only when what it shows changes', () => {
  const source = placed(noise(WHOLE, 5));
  const glass = lens(box(10, 12, 8, 6), 3);
  const ready = (...more) => sampled(source, { crop: WHOLE, annotations: [glass, ...more] })[0];
  const { bitmap } = magnifiedPixels(ready(), WHOLE, noMarks);
  expect([bitmap.width, pixelAt(bitmap, 0, 0), pixelAt(bitmap, 23, 15)]).toEqual([
    24,
    pixelAt(source[0].bitmap, 10, 12),
    pixelAt(source[0].bitmap, 17, 17),
  ]);
  expect(ready(redaction(box(50, 50, 5, 5)))).toBe(ready());
  expect(pixelAt(magnifiedPixels(ready(redaction(box(10, 12, 1, 1))), WHOLE, noMarks).bitmap, 2, 2)).toEqual([
    0, 0, 0, 255,
  ]);
});

test("a dragged eraser's rough fill is the exact one, smaller, and takes nothing from inside", () => {
  const rect = box(10, 10, 59, 49);
  const source = placed(drawn((x, y) => (contains(rect, { x, y }) ? [255, 0, 255] : [2 * x, 2 * y, 90])));
  const document = { crop: WHOLE, annotations: [eraser(rect)] };
  const [exact, rough] = [
    flatten(source, document, []),
    roughErasure(source, document, rect, { width: 29, height: 24 }),
  ];
  for (const [x, y] of [
    [0, 0],
    [14, 12],
    [28, 23],
  ])
    expect(pixelAt(rough, x, y)).toEqual(
      pixelAt(exact, 11 + 2 * x, 11 + 2 * y).map((level) => expect.closeTo(level, -0.7)),
    );
});
