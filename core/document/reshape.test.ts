import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countDifferences, magicked, noise } from '../../e2e/support/pictures/pictures.ts';
import { compose, crop, pixelWords, placedBounds } from '../pixels/bitmap.ts';
import { contains, intersect } from '../pixels/geometry.ts';
import { readablePicture } from '../recognition/visible.ts';
import { canvasArea, withPictureBeside } from './combine.ts';
import { pointAlong } from './curve.ts';
import { bareDocument } from './document.ts';
import { blendOver } from './effects.ts';
import { embed, pastedPixels } from './embedded.ts';
import { finished } from './finishing.ts';
import { flatten } from './flatten.ts';
import { loadDocument } from './load.ts';
import { lensOf } from './lens.ts';
import { reshaped } from './reshape.ts';
import { storedCopy } from './stored-copy.ts';

const onLinux = test.runIf(process.platform === 'linux');
const WHOLE = { x: -10, y: 5, width: 48, height: 40 };
const CROP = { x: -6, y: 8, width: 37, height: 30 };
const placed = (bitmap) => [{ origin: WHOLE, bitmap }];
const redaction = (rect) => ({ id: 'r', kind: 'redact', rect, look: 'solid', colour: '#000000' });
const image = (rect, picture) => ({ id: 'i', kind: 'image', rect, picture: embed(picture) });
const text = (words, x, y) => ({
  id: words,
  kind: 'text',
  at: { x, y },
  text: words,
  size: 16,
  span: 60,
  colour: '#ff0000',
});
const turn = (document, change) => reshaped(document, { ...change, rect: canvasArea(document, WHOLE) });
const cut = (document, axis, start, length) =>
  reshaped(document, {
    kind: 'cut',
    axis,
    rect: { x: document.crop.x + start, y: document.crop.y + start, width: length, height: length },
  });

onLinux.each([
  ['-rotate 90', (document) => turn(document, { kind: 'rotate', direction: 'right' })],
  ['-rotate 270', (document) => turn(document, { kind: 'rotate', direction: 'left' })],
  ['-flop', (document) => turn(document, { kind: 'flip', axis: 'x' })],
  ['-flip', (document) => turn(document, { kind: 'flip', axis: 'y' })],
  ['-chop 9x0+7+0', (document) => cut(document, 'x', 7, 9)],
  ['-chop 0x4+0+0', (document) => cut(document, 'y', 0, 4)],
  [
    '-chop 0x5+0+20 -rotate 90 -chop 3x0+2+0 -flop',
    (document) =>
      turn(cut(turn(cut(document, 'y', 20, 5), { kind: 'rotate', direction: 'right' }), 'x', 2, 3), {
        kind: 'flip',
        axis: 'x',
      }),
  ],
])(
  "the picture, its redaction and a pasted picture change as with ImageMagick's %s",
  async (options, change) => {
    const source = placed(noise(WHOLE, 1));
    const annotations = [
      image({ x: 3, y: 10, width: 17, height: 23 }, noise({ width: 40, height: 9 }, 2)),
      redaction({ x: -2, y: 9, width: 11, height: 7 }),
    ];
    const document = { ...bareDocument(CROP), annotations };
    const expected = await magicked(readablePicture(source, document), options);
    expect(countDifferences(readablePicture(source, loadDocument(change(document))), expected)).toBe(0);
  },
);

onLinux('two monitors in the layout of a screen capture turn as one picture', async () => {
  const screen = { ...noise(WHOLE, 3), layout: 'bgrx' };
  const halves = [0, 24].map((x) => ({
    origin: { x: WHOLE.x + x, y: WHOLE.y },
    bitmap: crop(screen, { x, y: 0, width: 24, height: 40 }),
  }));
  const turned = flatten(halves, turn(bareDocument(CROP), { kind: 'rotate', direction: 'left' }), []);
  expect(countDifferences(turned, await magicked(compose(halves, CROP), '-rotate 270'))).toBe(0);
});

const rect = fc.record({
  x: fc.integer({ min: -15, max: 30 }),
  y: fc.integer({ min: 0, max: 40 }),
  width: fc.integer({ min: 2, max: 40 }),
  height: fc.integer({ min: 2, max: 40 }),
});
const axis = fc.constantFrom('x', 'y');
const FRAME = { padding: 9, radius: 4, shadow: 9, background: { kind: 'clear' } };
const edit = fc.oneof(
  fc.record({ kind: fc.constant('rotate'), direction: fc.constantFrom('left', 'right') }),
  fc.record({ kind: fc.constant('flip'), axis }),
  fc.record({ kind: fc.constant('cut'), axis, start: fc.nat(20), length: fc.integer({ min: 1, max: 9 }) }),
  fc.record({ kind: fc.constant('add'), side: fc.constantFrom('left', 'right', 'above', 'below') }),
  fc.record({
    kind: fc.constant('set'),
    fields: fc.constantFrom({ scale: 0.37 }, { scale: 1.5 }, { frame: FRAME }),
  }),
);

function edited(document, change, index) {
  if (change.kind === 'set') return { ...document, ...change.fields };
  if (change.kind === 'add')
    return withPictureBeside(
      document,
      `added${index}`,
      noise({ width: 55, height: 50 }, 9),
      change.side,
      WHOLE,
    );
  if (change.kind !== 'cut') return turn(document, change);
  const side = change.axis === 'x' ? document.crop.width : document.crop.height;
  return change.start + change.length < side
    ? cut(document, change.axis, change.start, change.length)
    : document;
}

const exported = (source, document) => finished(readablePicture(source, document), document);

const scene = fc.record({
  area: rect.map((area) => intersect(area, WHOLE) ?? WHOLE),
  outline: fc.constantFrom(undefined, { kind: 'ellipse' }),
  box: rect,
  hider: fc.constantFrom('redact', 'erase'),
  pasted: fc.boolean(),
  edits: fc.array(edit, { maxLength: 5 }),
});

test('whatever follows, what was hidden or cropped away changes neither the export nor the history', () => {
  fc.assert(
    fc.property(scene, ({ area, outline, box, hider, pasted, edits }) => {
      const start = { ...bareDocument(area), outline, annotations: [redaction(box)] };
      const visible = { origin: area, bitmap: flatten(placed(noise(WHOLE, 1)), start, []) };
      const shows = pixelWords(compose([visible], WHOLE));
      const [first, second] = [0, 0x7fffffff].map((difference) => {
        const secret = noise(WHOLE, 1);
        const words = pixelWords(secret);
        words.forEach((word, at) => {
          const point = { x: WHOLE.x + (at % WHOLE.width), y: WHOLE.y + Math.floor(at / WHOLE.width) };
          if (shows[at] === 0 || contains(box, point)) words[at] = word ^ difference;
        });
        const annotations = [...(pasted ? [image(WHOLE, secret)] : []), { ...redaction(box), kind: hider }];
        const document = edits.reduce(edited, { ...start, annotations });
        const stored = storedCopy(placed(secret), document);
        return [exported(placed(secret), document).data, stored.bitmap.data, JSON.stringify(stored.document)]
          .map((part) => Buffer.from(part).toString('latin1'))
          .join();
      });
      expect(first === second).toBe(true);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("the history's copy exports as the snip did", () => {
  fc.assert(
    fc.property(scene, ({ area, outline, box, edits }) => {
      const source = placed(noise(WHOLE, 2));
      const document = edits.reduce(edited, {
        ...bareDocument(area),
        outline,
        annotations: [redaction(box)],
      });
      const { bitmap, document: stored } = storedCopy(source, document);
      const again = exported(
        [{ origin: { x: 0, y: 0 }, bitmap }],
        loadDocument(JSON.parse(JSON.stringify(stored))),
      );
      expect(countDifferences(again, exported(source, document))).toBe(0);
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('the history holds nothing of a strip, in the source or in a pasted picture', () => {
  const [first, second] = [1, 2].map((seed) => {
    const secret = { origin: WHOLE, bitmap: noise(WHOLE, 5) };
    blendOver(secret, {
      origin: { x: WHOLE.x, y: CROP.y + 10 },
      bitmap: noise({ width: 48, height: 6 }, seed),
    });
    const annotations = [image(placedBounds(secret), secret.bitmap)];
    return storedCopy([secret], cut({ ...bareDocument(CROP), annotations }, 'y', 10, 6));
  });
  expect([first.bitmap, first.document]).toEqual([second.bitmap, second.document]);
  expect([first.bitmap.height, first.document.reshapes]).toEqual([24, undefined]);
});

const PAGE = { x: 0, y: 0, width: 300, height: 200 };

test('text stays upright within the crop, and text under a redaction does not come out with a turn', () => {
  const annotations = [
    text('secret', 100, 100),
    redaction({ x: 98, y: 98, width: 66, height: 24 }),
    text('label', 200, 0),
  ];
  const turned = reshaped({ crop: PAGE, annotations }, { kind: 'rotate', direction: 'right', rect: PAGE });
  expect(turned.annotations).toMatchObject([
    { rect: { x: 78, y: 98, width: 24, height: 66 } },
    { text: 'label', at: { x: 140, y: 220 } },
  ]);
});

test.each([
  ['a flip', (layout) => reshaped(layout, { kind: 'flip', axis: 'x', rect: PAGE })],
  ['growing', (layout) => withPictureBeside(layout, 'i', noise(CROP, 1), 'right', PAGE)],
])('text that the crop or its outline shortens does not come into view with %s', (_, change) => {
  const annotations = [
    text('shortened', 270, 90),
    text('grazed', 243, 90),
    text('corner', 2, 2),
    text('whole', 100, 90),
  ];
  const left = (outline) =>
    change({ crop: PAGE, outline, annotations }).annotations.flatMap(({ text }) => text ?? []);
  expect(left(undefined)).toEqual(['grazed', 'corner', 'whole']);
  expect(left({ kind: 'ellipse' })).toEqual(['grazed', 'whole']);
});

test('text under a filled box does not come out with a turn', () => {
  const box = {
    ...redaction({ x: 98, y: 98, width: 66, height: 24 }),
    kind: 'rectangle',
    width: 2,
    fill: 'solid',
  };
  const turned = reshaped(
    { crop: PAGE, annotations: [text('secret', 100, 100), box] },
    { kind: 'rotate', direction: 'left', rect: PAGE },
  );
  expect(turned.annotations.map(({ kind }) => kind)).toEqual(['rectangle']);
});

test('what a box hides on a lens stays hidden when a cut moves the box off it', () => {
  const rect = { x: 100, y: 80, width: 40, height: 20 };
  const glass = {
    id: 'm',
    kind: 'magnifier',
    rect,
    at: { x: 120, y: 90 },
    zoom: 4,
    colour: '#ff0000',
    width: 2,
  };
  const annotations = [glass, redaction({ x: 60, y: 54, width: 20, height: 20 })];
  const after = cut({ crop: PAGE, annotations }, 'x', 70, 10);
  expect(after.annotations[0]).toMatchObject({
    kind: 'redact',
    rect: { x: 95, y: 81, width: 5, height: 5 },
  });
});

test('a cut drops the marks and lines of text in its strip, shortens those that cross it, and moves the rest up', () => {
  const stroke = { colour: '#ff0000', width: 2 };
  const at = (...rows) => rows.map((y) => ({ x: 10, y }));
  const annotations = [
    text('first\nsecret\nthird', 100, 30),
    text('inside', 200, 50),
    { id: 'a', kind: 'arrow', from: at(10)[0], to: at(150)[0], ...stroke },
    { id: 'b', kind: 'line', from: at(52)[0], to: at(68)[0], ...stroke },
    { id: 'c', kind: 'pen', points: at(40, 52, 60, 61, 65, 90), ...stroke },
    { id: 'd', kind: 'rectangle', rect: { x: 5, y: 45, width: 9, height: 30 }, ...stroke },
  ];
  expect(cut({ crop: PAGE, annotations }, 'y', 50, 20).annotations).toMatchObject([
    { text: 'first\nthird', at: { x: 100, y: 30 } },
    { id: 'a', from: { y: 10 }, to: { y: 130 } },
    { id: 'c', points: at(40, 50, 50, 70) },
    { id: 'd', rect: { y: 45, height: 10 } },
  ]);
});

test('a curve is mirrored with the picture, and a lens stays with its subject', () => {
  const stroke = { colour: '#ff0000', width: 2 };
  const curve = {
    id: 'a',
    kind: 'arrow',
    from: { x: 10, y: 10 },
    to: { x: 90, y: 50 },
    bend: 0.3,
    ...stroke,
  };
  const rect = { x: 20, y: 30, width: 10, height: 6 };
  const glass = { id: 'm', kind: 'magnifier', rect, at: { x: 100, y: 80 }, zoom: 2, ...stroke };
  const { annotations } = reshaped(
    { crop: PAGE, annotations: [curve, glass] },
    { kind: 'flip', axis: 'x', rect: PAGE },
  );
  const middle = pointAlong(curve, 0.5);
  expect(pointAlong(annotations[0], 0.5)).toEqual({ x: 299 - middle.x, y: middle.y });
  expect([annotations[1].rect, lensOf(annotations[1])]).toEqual([
    { ...rect, x: 270 },
    { ...lensOf(glass), x: 190 },
  ]);
});

test('a strip that covers everything is refused', () => {
  expect(() => cut(bareDocument(CROP), 'x', 0, CROP.width)).toThrow('nothing would be left');
});

onLinux('a shrunken picture that shows whole keeps its detail through a turn', async () => {
  const picture = noise({ width: 40, height: 20 }, 6);
  const annotations = [image({ x: 0, y: 10, width: 10, height: 5 }, picture)];
  const [turned] = turn({ crop: CROP, annotations }, { kind: 'rotate', direction: 'right' }).annotations;
  const full = { x: 0, y: 0, width: 20, height: 40 };
  expect(
    countDifferences(
      pastedPixels({ ...turned, rect: full }, full).bitmap,
      await magicked(picture, '-rotate 90'),
    ),
  ).toBe(0);
});

test('reading the text of a whole picture leaves its source untouched', () => {
  const source = placed(noise(WHOLE, 7));
  readablePicture(source, { ...bareDocument(WHOLE), annotations: [image(CROP, noise(CROP, 8))] });
  expect(countDifferences(source[0].bitmap, noise(WHOLE, 7))).toBe(0);
});
