import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise, pixelAt } from '../../e2e/support/pictures/pictures.ts';
import { createBitmap, crop, pixelWords } from '../pixels/bitmap.ts';
import { REDACTION_LOOKS } from './annotation-schema.ts';
import { loadDocument } from './load.ts';
import { embed, pastedPixels } from './embedded.ts';
import { flatten } from './flatten.ts';
import { contains, intersect } from '../pixels/geometry.ts';
import { readBands } from '../pixels/raster/picture.ts';
import { editableCopy } from './redaction.ts';

const WHOLE = { x: -10, y: 5, width: 48, height: 40 };
const rect = fc.record({
  x: fc.integer({ min: -15, max: 30 }),
  y: fc.integer({ min: 0, max: 40 }),
  width: fc.integer({ min: 1, max: 40 }),
  height: fc.integer({ min: 1, max: 40 }),
});
const cropRect = rect.map((area) => intersect(area, WHOLE) ?? WHOLE);
const redaction = (rect, look = 'solid') => ({ id: 'r', kind: 'redact', rect, look, colour: '#000000' });
const annotation = fc.oneof(
  fc.tuple(rect, fc.constantFrom(...REDACTION_LOOKS)).map(([box, look]) => redaction(box, look)),
  fc.record({ id: fc.constant('e'), kind: fc.constantFrom('invert', 'spotlight'), rect }),
);
const documents = fc.record({
  version: fc.constant(1),
  crop: cropRect,
  annotations: fc.array(annotation, { maxLength: 5 }),
});
const placed = (bitmap) => [{ origin: WHOLE, bitmap }];

/** Two pictures that differ in every pixel that the document hides or crops away, and in no other. */
function twoSecrets({ crop, annotations }) {
  const [first, second] = [noise(WHOLE, 1), noise(WHOLE, 1)];
  const words = pixelWords(second);
  words.forEach((word, at) => {
    const point = { x: WHOLE.x + (at % WHOLE.width), y: WHOLE.y + Math.floor(at / WHOLE.width) };
    const hidden = annotations.some(({ kind, rect }) => kind === 'redact' && contains(rect, point));
    if (hidden || !contains(crop, point)) words[at] = word ^ 0x7fffffff;
  });
  return [first, second];
}

test('what is hidden or cropped away changes neither the export nor the editable copy', () => {
  fc.assert(
    fc.property(documents, (document) => {
      const [first, second] = twoSecrets(document).map(placed);
      expect(Buffer.compare(flatten(first, document, []).data, flatten(second, document, []).data)).toBe(0);
      expect(
        Buffer.compare(editableCopy(first, document).bitmap.data, editableCopy(second, document).bitmap.data),
      ).toBe(0);
    }),
    { seed: 1 },
  );
});

test('the editable copy has the same pixels when it is made in bands', async () => {
  await fc.assert(
    fc.asyncProperty(documents, fc.integer({ min: 1, max: 9 }), async (document, bandRows) => {
      const { bitmap, picture } = editableCopy(placed(noise(WHOLE, 2)), document);
      const bands = [];
      for await (const { data } of readBands({ ...picture, bandRows })) bands.push(data);
      expect(Buffer.concat(bands).equals(bitmap.data)).toBe(true);
    }),
    { seed: 1 },
  );
});

test('the editable copy is a valid document that flattens to the same picture', () => {
  fc.assert(
    fc.property(documents, (document) => {
      const source = placed(noise(WHOLE, 2));
      const copy = editableCopy(source, document);
      const again = flatten(
        [{ origin: { x: 0, y: 0 }, bitmap: copy.bitmap }],
        loadDocument(copy.document),
        [],
      );
      expect(Buffer.compare(again.data, flatten(source, document, []).data)).toBe(0);
    }),
    { seed: 2 },
  );
});

test('a pasted picture keeps nothing hidden or cropped away, above or below the redaction', () => {
  fc.assert(
    fc.property(cropRect, rect, fc.boolean(), (crop, box, onTop) => {
      const [first, second] = twoSecrets({ crop, annotations: [redaction(box)] }).map((secret) => {
        const annotations = [{ id: 'i', kind: 'image', rect: WHOLE, picture: embed(secret) }, redaction(box)];
        if (onTop) annotations.reverse();
        return JSON.stringify(
          editableCopy(placed(noise(WHOLE, 3)), { version: 1, crop, annotations }).document,
        );
      });
      expect(first).toBe(second);
    }),
    { seed: 3 },
  );
});

test('a scaled pasted picture shows the same after a trip through JSON', () => {
  const image = {
    id: 'i',
    kind: 'image',
    rect: { x: 0, y: 0, width: 23, height: 31 },
    picture: embed(noise({ width: 70, height: 11 }, 4)),
  };
  const area = { x: 3, y: 8, width: 17, height: 20 };
  const { document } = editableCopy(placed(noise(WHOLE, 3)), {
    version: 1,
    crop: area,
    annotations: [image],
  });
  const loaded = loadDocument(JSON.parse(JSON.stringify(document)));
  expect(pastedPixels(loaded.annotations[0], loaded.crop).bitmap).toEqual(
    crop(pastedPixels(image, image.rect).bitmap, area),
  );
});

test('text and marks that do not show are not kept', () => {
  const text = (text, x, y) => ({
    id: 't',
    kind: 'text',
    at: { x, y },
    text,
    size: 16,
    span: 60,
    colour: '#ff0000',
  });
  const annotations = [
    text('outside', 400, 10),
    text('first\nsecret\nthird', 10, 100),
    { ...text('last\ncropped', 100, 182), id: 'grazed' },
    { ...text('shown gone', 170, 10), id: 'measured' },
    { ...text('unmeasured', 170, 40), id: 'unmeasured' },
    { id: 'p', kind: 'pen', points: [{ x: 30, y: 130 }], width: 2, colour: '#ff0000' },
    redaction({ x: 20, y: 122, width: 30, height: 16 }),
    text('label', 20, 120),
  ];
  const area = { x: 0, y: 0, width: 200, height: 200 };
  const { document } = editableCopy(
    [{ origin: area, bitmap: noise(area, 1) }],
    { version: 1, crop: area, annotations },
    { grazed: ['last', 'cropped'], measured: ['shown'] },
  );
  expect(document.annotations.map(({ text, kind }) => text ?? kind)).toEqual([
    'first\n\nthird',
    'last\n',
    'shown',
    'redact',
    'label',
  ]);
});

test.each(REDACTION_LOOKS)('a %s redaction is opaque on a clear picture', (look) => {
  const document = {
    version: 1,
    crop: WHOLE,
    annotations: [redaction({ x: -7, y: 8, width: 33, height: 17 }, look)],
  };
  const picture = flatten(placed(createBitmap(WHOLE, 'rgba')), document, []);
  expect(pixelWords(picture).filter((word) => word >>> 24 === 255)).toHaveLength(33 * 17);
  expect([pixelAt(picture, 35, 19)[3], pixelAt(picture, 36, 20)[3]]).toEqual([255, 0]);
});
