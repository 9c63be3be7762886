import { buffer } from 'node:stream/consumers';
import { crc32, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { redactionOf } from '../../../core/document/annotations.ts';
import { withPictureBeside } from '../../../core/document/combine.ts';
import { bareDocument } from '../../../core/document/document.ts';
import { embed } from '../../../core/document/embedded.ts';
import { finished } from '../../../core/document/finishing.ts';
import { flatten } from '../../../core/document/flatten.ts';
import { storedCopy } from '../../../core/document/stored-copy.ts';
import { ExplainedError } from '../../../core/errors.ts';
import { forEachRow, pixelWords } from '../../../core/pixels/bitmap.ts';
import { bytesSource } from '../../../core/pixels/raster/bytes.ts';
import { partsOf } from '../../../e2e/support/app/editable-file.ts';
import { countDifferences, noise, solid } from '../../../e2e/support/pictures/pictures.ts';
import { decodeImage } from '../decode.ts';
import { encodeChunk, SIGNATURE } from '../png/chunks.ts';
import { Container, packContainer } from './container.ts';
import { checkedGuide, folderOfStep, guideTextsPart } from './guide.ts';
import { readRecording, recordingParts } from './recording.ts';
import { readSnip, snipParts } from './snip.ts';

const DESKTOP = { x: 0, y: 0, width: 120, height: 90 };
const CROP = { x: 10, y: 10, width: 100, height: 70 };
const SECRET = { x: 40, y: 30, width: 24, height: 16 };
const AROUND = { x: 30, y: 20, width: 44, height: 36 };
const INK = { colour: '#0000ff', width: 2 };
const ARROW = { id: 'a', kind: 'arrow', ...INK, from: { x: 15, y: 15 }, to: { x: 90, y: 70 } };
const shape = (kind, rect) => ({ id: kind, kind, ...INK, fill: 'solid', rect });
const pasted = (id, rect, bitmap) => ({ id, kind: 'image', rect, picture: embed(bitmap) });
const text = (words, at) => ({
  id: words,
  kind: 'text',
  colour: '#000000',
  text: words,
  at,
  size: 8,
  span: 20,
});

/** The marks are not painted here, so the finished picture is a blank of its size. */
async function fileOf(bitmap, edits) {
  const document = { ...bareDocument(CROP), ...edits };
  const stored = storedCopy([{ origin: DESKTOP, bitmap }], document);
  const picture = finished(solid(document.crop, [9, 9, 9]), document);
  return buffer(packContainer('snip', await snipParts({ ...stored, screenScale: 2 }, picture)));
}

const open = async (file) => readSnip(new Container(bytesSource(file)));
const repacked = (parts, kind = 'snip') =>
  buffer(
    packContainer(
      kind,
      Object.entries(parts).map(([name, content]) => ({ name, content })),
    ),
  );

function withManifest(manifest) {
  const json = Buffer.from(JSON.stringify(manifest));
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  return Buffer.concat([
    Buffer.from('\x89BLITSNIP\r\n\x1a', 'latin1'),
    word(json.length),
    json,
    word(crc32(json)),
  ]);
}

/** A real one, of one bit a pixel. */
function blankPng(side) {
  const header = Buffer.from(`${side.toString(16).padStart(8, '0').repeat(2)}0100000000`, 'hex');
  const rows = deflateSync(Buffer.alloc((side / 8 + 1) * side), { level: 1 });
  const chunks = [encodeChunk('IHDR', header), encodeChunk('IDAT', rows), encodeChunk('IEND', Buffer.of())];
  return Buffer.concat([Buffer.from(SIGNATURE, 'latin1'), ...chunks]);
}

const MARKED = {
  annotations: [
    ARROW,
    text('Look', { x: 20, y: 60 }),
    redactionOf('r', SECRET),
    pasted('i', { x: 80, y: 12, width: 8, height: 8 }, noise({ width: 8, height: 8 }, 5)),
    {
      id: 'm',
      kind: 'magnifier',
      ...INK,
      rect: { x: 12, y: 12, width: 6, height: 6 },
      at: { x: 40, y: 60 },
      zoom: 2,
    },
  ],
  scale: 0.5,
  frame: { padding: 4, radius: 2, shadow: 2, background: { kind: 'clear' } },
};
const good = await fileOf(noise(DESKTOP, 1), MARKED);

async function withDocument(change) {
  const parts = partsOf(good);
  const document = JSON.parse(String(parts['document.json']));
  return repacked({ ...parts, 'document.json': Buffer.from(JSON.stringify(change(document))) });
}

test('a snip comes back with every mark, its scale and its frame, and flattens to its finished picture', async () => {
  const stored = storedCopy([{ origin: DESKTOP, bitmap: noise(DESKTOP, 1) }], {
    ...bareDocument(CROP),
    ...MARKED,
  });
  const { bitmap, document, screenScale } = await open(good);
  expect([document, screenScale]).toEqual([stored.document, 2]);
  // Under the pasted picture.
  expect(countDifferences(bitmap, stored.bitmap)).toBe(8 * 8);
  expect(await decodeImage(good)).toMatchObject({ width: 58, height: 43 });
});

test('a canvas that has grown comes back so', async () => {
  const grown = withPictureBeside(
    bareDocument(CROP),
    'i',
    noise({ width: 9, height: 80 }, 2),
    'left',
    DESKTOP,
  );
  const { document } = await open(await fileOf(noise(DESKTOP, 1), grown));
  expect(document.crop).toEqual({ x: -9, y: 0, width: 109, height: 80 });
});

describe('two snips that differ only in what is hidden give the same file', () => {
  function withSecret(seed, place = SECRET) {
    const bitmap = noise(DESKTOP, 1);
    forEachRow({ origin: DESKTOP, bitmap }, place, (start, end) =>
      pixelWords(bitmap).fill(0xff000000 + seed, start, end),
    );
    return bitmap;
  }
  const LENS = { id: 'm', kind: 'magnifier', ...INK, rect: SECRET, at: { x: 52, y: 38 }, zoom: 2 };
  const WAYS = {
    redacted: { annotations: [redactionOf('r', SECRET, { look: 'blurred' })] },
    erased: { annotations: [{ id: 'e', kind: 'erase', rect: SECRET }] },
    cropped: { crop: { ...CROP, width: 30 } },
    'outside an outline': {
      crop: { x: 40, y: 30, width: 80, height: 60 },
      outline: {
        kind: 'freeform',
        points: [
          { x: 1, y: 0 },
          { x: 1, y: 1 },
          { x: 0, y: 1 },
        ],
      },
    },
    'cut out': { crop: { ...CROP, height: 50 }, reshapes: [{ kind: 'cut', axis: 'y', rect: SECRET }] },
    'under a filled box': { annotations: [shape('rectangle', SECRET)] },
    'under a filled ellipse': { annotations: [shape('ellipse', AROUND)] },
    'under a pasted picture': {
      annotations: [pasted('p', SECRET, solid({ width: 2, height: 2 }, [1, 2, 3]))],
    },
    'under a thick line': {
      annotations: [{ ...ARROW, kind: 'line', width: 20, from: { x: 36, y: 38 }, to: { x: 68, y: 38 } }],
    },
    'scribbled over': {
      annotations: [
        {
          id: 's',
          kind: 'pen',
          ...INK,
          width: 4,
          points: Array.from({ length: 40 }, (_, i) => ({ x: i % 2 ? 20 : 84, y: 22 + i * 0.8 })),
        },
      ],
    },
    'under a filled label': {
      annotations: [{ ...text('Name', { x: 38, y: 28 }), size: 16, span: 30, fill: 'solid' }],
    },
    'under a filled box on a lens': {
      annotations: [LENS, shape('rectangle', { x: 28, y: 22, width: 48, height: 32 })],
    },
  };

  test.each(Object.entries(WAYS))('pixels that are %s', async (_way, edits) => {
    expect(await fileOf(withSecret(1), edits)).toEqual(await fileOf(withSecret(2), edits));
  });

  test.each([
    'redacted',
    'erased',
    'cropped',
    'under a filled box',
    'under a filled ellipse',
    'under a pasted picture',
    'scribbled over',
  ])('text and a pasted picture that are %s', async (way) => {
    const fileWith = (seed) => {
      const under = [pasted('u', SECRET, noise(SECRET, seed)), { ...text(`pin ${seed}`, SECRET), id: 't' }];
      return fileOf(noise(DESKTOP, 1), {
        ...WAYS[way],
        annotations: [...under, ...(WAYS[way].annotations ?? [])],
      });
    };
    expect(await fileWith(1)).toEqual(await fileWith(2));
  });

  test('a ring and an underline from the pen leave the picture whole', async () => {
    const ring = Array.from({ length: 40 }, (_, i) => ({
      x: 50 + 30 * Math.cos(i / 6),
      y: 40 + 15 * Math.sin(i / 6),
    }));
    const strokes = [
      ring,
      [
        { x: 20, y: 70 },
        { x: 90, y: 72 },
      ],
    ].map((points, id) => ({ id: `${id}`, kind: 'pen', ...INK, width: 4, points }));
    const [marked, bare] = await Promise.all(
      [{ annotations: strokes }, {}].map((edits) => fileOf(noise(DESKTOP, 1), edits)),
    );
    expect(partsOf(marked)['source.png']).toEqual(partsOf(bare)['source.png']);
  });

  test('but not those that differ in what shows', async () => {
    const edits = { annotations: [{ ...shape('rectangle', SECRET), fill: 'tint' }] };
    expect(await fileOf(withSecret(1), edits)).not.toEqual(await fileOf(withSecret(2), edits));
  });
});

describe('the reader', () => {
  const withPart = (name, content) => repacked({ ...partsOf(good), [name]: content });
  const listing = (...parts) => withManifest({ version: 1, kind: 'snip', parts });
  const HUGE = { x: 0, y: 0, width: 900_000, height: 900_000 };

  test.each([
    ['It is not a Blitsnip file', () => Buffer.from('PK\x03\x04 and so on')],
    ['A newer Blitsnip made it', () => withManifest({ version: 2, kind: 'snip', parts: 'other' })],
    ['A newer Blitsnip made it', () => withManifest({ version: 1, kind: 'hologram', parts: [] })],
    ['only a newer Blitsnip opens', () => withDocument((document) => ({ ...document, version: 99 }))],
    ['cut off', () => good.subarray(0, -1)],
    ['“manifest”', () => Buffer.concat([good, Buffer.of(0)])],
    ['“manifest”', () => listing({ name: 'a', bytes: 0 }, { name: 'a', bytes: 0 })],
    ['“facts.json”', () => listing()],
    ['at most 16 MB', () => listing({ name: 'document.json', bytes: 17e6 })],
    ['“source.png”', () => withPart('source.png', Buffer.from('GIF89a'))],
    ['pixels', () => withPart('source.png', blankPng(17_000))],
    ['80 million pixels', () => withPart('pasted-1.png', blankPng(9000))],
    ['“picture.png”', () => withPart('picture.png', blankPng(8))],
    ['“document.json”', () => withPart('document.json', Buffer.from('['.repeat(1e6)))],
    ['“document.json”', () => withDocument((document) => ({ ...document, frame: undefined, crop: HUGE }))],
    [
      '900000',
      () =>
        withDocument((document) => ({
          ...document,
          crop: HUGE,
          reshapes: [{ kind: 'keep', rect: document.crop }],
        })),
    ],
    [
      'more large marks',
      () =>
        withDocument((document) => ({
          ...document,
          annotations: Array(5000).fill({ id: 'e', kind: 'erase', rect: HUGE }),
        })),
    ],
  ])('refuses with “%s”, for the editor and for convert', async (cause, make) => {
    const file = await make();
    await expect(open(file)).rejects.toThrow(cause);
    await expect(decodeImage(file)).rejects.toThrow(ExplainedError);
  });

  test('refuses a huge file from its first bytes, and reads only the manifest of any', () => {
    let read = 0;
    const counting = (size) => ({
      size,
      read: (at, length) => ((read += length), good.subarray(at, at + length)),
    });
    expect(() => new Container(counting(9e9))).toThrow('at most 8 GB');
    expect(new Container(counting(good.length)).kind).toBe('snip');
    expect(read).toBeLessThan(400);
  });

  test('refuses every truncation and every changed byte', async () => {
    const small = await fileOf(solid(DESKTOP, [1, 2, 3]), MARKED);
    for (let at = 0; at < small.length; at++) {
      const changed = Buffer.from(small);
      changed[at] ^= 1 << (at % 8);
      for (const file of [changed, small.subarray(0, at)])
        await expect(open(file)).rejects.toThrow(ExplainedError);
    }
  });

  /** It is refused with a reason, or else can be painted and stored. */
  async function survives(file) {
    const snip = await open(file).catch((error) => void expect(error).toBeInstanceOf(ExplainedError));
    if (!snip) return false;
    const source = [{ origin: DESKTOP, bitmap: snip.bitmap }];
    finished(flatten(source, snip.document, []), snip.document);
    expect(storedCopy(source, snip.document).bitmap.width).toBeGreaterThan(0);
    return true;
  }

  test('bears changed parts whose checksums are right', async () => {
    const parts = partsOf(good);
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(parts)),
      edits,
      async (name, changes) => {
        const part = Buffer.from(parts[name]);
        for (const [at, byte] of changes) part[at % part.length] = byte;
        await survives(await repacked({ ...parts, [name]: part }));
      },
    );
    await fc.assert(property, { seed: 29, numRuns: 400 });
  });

  test('bears any value anywhere in the document', async () => {
    const placesIn = (json) =>
      Object.entries(json).flatMap(([key, value]) => [
        [json, key],
        ...(value && typeof value === 'object' ? placesIn(value) : []),
      ]);
    const extreme = fc.constantFrom(
      0,
      -1,
      1,
      0.5,
      3,
      999,
      1e6,
      -1e6,
      1e7,
      1e308,
      'image',
      'erase',
      'keep',
      '__proto__',
    );
    const outcomes = new Set();
    const property = fc.asyncProperty(
      fc.nat(),
      fc.oneof(extreme, extreme, fc.jsonValue({ maxDepth: 2 })),
      async (place, value) => {
        const file = await withDocument((document) => {
          const places = placesIn(document);
          const [holder, key] = places[place % places.length];
          holder[key] = value;
          return document;
        });
        outcomes.add(await survives(file));
      },
    );
    await fc.assert(property, { seed: 29, numRuns: 600 });
    expect(outcomes.size).toBe(2);
  });
});

test("a recording's video is read in pieces, and its damage is found", async () => {
  const video = Buffer.alloc(9e6, 7);
  const document = { ...bareDocument(DESKTOP), annotations: [{ ...ARROW, during: { start: 1, end: 2 } }] };
  const parts = await recordingParts(
    { size: video.length, parts: () => [video.subarray(0, 5), video.subarray(5)] },
    document,
  );
  const file = await buffer(packContainer('recording', parts));
  const read = () => readRecording(new Container(bytesSource(file)));
  expect((await read()).document).toEqual(document);
  expect(Buffer.concat([...(await read()).video]).equals(video)).toBe(true);
  await expect(decodeImage(file)).rejects.toThrow('holds no single picture');
  file[5e6]++;
  await expect(read().then(({ video }) => [...video])).rejects.toThrow('“video.mp4”');
});

describe('a guide', () => {
  const step = {
    caption: 'Click "Save"',
    note: '',
    quotes: ['Save', '', '•'].map((text) => ({ text, box: SECRET })),
  };
  async function guideFile(count, parts = partsOf(good), listed = count) {
    const texts = guideTextsPart({
      title: 'T',
      introduction: '',
      steps: Array(listed).fill({ ...step, id: 'private' }),
    });
    const steps = Array.from({ length: count }, (_, index) =>
      Object.entries(parts).map(([name, content]) => ({ name: folderOfStep(index) + name, content })),
    );
    return buffer(packContainer('guide', [texts, ...steps.flat()]));
  }
  const check = (file) => checkedGuide(new Container(bytesSource(file)));

  test('comes back with its texts and marks, and no quote that could not be blanked', async () => {
    const file = await guideFile(11);
    const { title, steps } = check(file);
    expect([title, steps.length, file.includes('private')]).toEqual(['T', 11, false]);
    expect(steps[10]).toMatchObject({ caption: step.caption, quotes: [step.quotes[0]] });
    expect(await steps[10].snip.wholeDocument()).toEqual((await open(good)).document);
  });

  test('is refused for a missing step, for damage in its last, and for too many pixels', async () => {
    await expect(guideFile(1, undefined, 2).then(check)).rejects.toThrow('“2/facts.json”');
    const file = await guideFile(3);
    file[file.length - 9]++;
    expect(() => check(file)).toThrow('“3/picture.png”');
    const crowded = { ...partsOf(good), 'pasted-1.png': blankPng(4000) };
    await expect(guideFile(6, crowded).then(check)).rejects.toThrow('80 million pixels');
  });
});
