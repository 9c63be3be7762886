import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { DOCUMENT_VERSION } from '../../../core/document/document.ts';
import { loadDocument } from '../../../core/document/load.ts';
import { DEFAULT_STYLES } from '../../../core/document/styles.ts';
import { sameRect, union } from '../../../core/pixels/geometry.ts';
import { COMMON_TOOLS, POINTER_TOOLS, RARE_TOOLS } from './index.ts';

const TOOLS = [...POINTER_TOOLS, ...COMMON_TOOLS, ...RARE_TOOLS];
const LIMITS = { x: -100, y: 0, width: 400, height: 300 };
const CROP = { x: 20, y: 20, width: 200, height: 150 };
const BOX = {
  id: 'box',
  kind: 'rectangle',
  colour: '#ff0000',
  width: 4,
  rect: { x: 50, y: 50, width: 60, height: 40 },
};

// Text is measured on a canvas, which Node lacks.
vi.hoisted(() => {
  const context = { measureText: (text) => ({ width: 10 * text.length }) };
  vi.stubGlobal(
    'OffscreenCanvas',
    class {
      getContext = () => context;
    },
  );
});

const at = (x, y) => ({ x, y });

function drag(id, path, { shift = false, working = { crop: CROP, annotations: [] }, ...more } = {}) {
  const context = {
    working: Object.freeze({ ...working, annotations: Object.freeze(working.annotations) }),
    styles: DEFAULT_STYLES,
    selecting: { shape: 'rectangle', ratio: null },
    targets: [],
    selected: [],
    limits: LIMITS,
    reach: 8,
    ...more,
  };
  const inputs = path.map((point) => ({ point, shift, ctrl: false }));
  const gesture = TOOLS.find((tool) => tool.id === id).begin(inputs[0], context);
  for (const input of inputs) gesture.move(input);
  return gesture.finish(inputs.at(-1));
}

const drawn = (...args) => drag(...args).commit.annotations.at(-1);

test('no two tools share an id or a key', () => {
  expect(new Set(TOOLS.map(({ id }) => id)).size).toBe(TOOLS.length);
  expect(new Set(TOOLS.map(({ key }) => key)).size).toBe(TOOLS.length);
});

test.each(TOOLS.map(({ id }) => id))(
  'any drag of %s leaves a valid document, cropped within the picture',
  (id) => {
    const point = fc.record({
      x: fc.integer({ min: -150, max: 350 }),
      y: fc.integer({ min: -50, max: 350 }),
    });
    const property = fc.property(
      fc.array(point, { minLength: 1, maxLength: 6 }),
      fc.boolean(),
      (path, shift) => {
        const working = { crop: CROP, annotations: [BOX] };
        const outcome = drag(id, path, { shift, working });
        const after = outcome?.commit ?? { ...working, annotations: outcome?.type ? [outcome.type] : [] };
        const { crop } = loadDocument({ version: DOCUMENT_VERSION, ...after });
        expect(sameRect(union([crop, LIMITS]), LIMITS)).toBe(true);
      },
    );
    fc.assert(property, { seed: 11, numRuns: 60 });
  },
);

describe('drawing', () => {
  test.each(['rectangle', 'ellipse', 'redact', 'spotlight', 'invert', 'erase'])(
    '%s covers both end pixels, and a click draws none',
    (kind) => {
      expect(drawn(kind, [at(60, 70), at(31, 51)])).toMatchObject({
        kind,
        rect: { x: 31, y: 51, width: 30, height: 20 },
      });
      expect(drawn(kind, [at(30, 30), at(59, 39)], { shift: true }).rect).toMatchObject({
        width: 30,
        height: 30,
      });
      const onWord = { onText: { kind, from: at(30, 30), to: at(30, 30), drawn: undefined } };
      expect(drag(kind, [at(30, 30)])).toEqual(kind === 'redact' ? onWord : null);
    },
  );

  test.each(['line', 'arrow', 'ruler'])('Shift straightens a %s', (kind) => {
    expect(drawn(kind, [at(30, 30), at(130, 34)]).to).toEqual(at(130, 34));
    expect(drawn(kind, [at(30, 30), at(130, 34)], { shift: true }).to.y).toBe(30);
  });

  test('the pen keeps the ends of a stroke and drops its tremor', () => {
    expect(drawn('pen', [at(30, 30), at(31, 30), at(31, 31), at(90, 30)]).points).toEqual([
      at(30, 30),
      at(90, 30),
    ]);
  });

  test('steps count on from the highest', () => {
    const first = drag('step', [at(40, 40)]).commit;
    expect(drawn('step', [at(80, 40)], { working: first }).number).toBe(2);
  });

  test('text and the eyedropper change nothing by themselves', () => {
    expect(drag('text', [at(40, 40)])).toMatchObject({ type: { kind: 'text', text: '' } });
    expect(drag('eyedropper', [at(40, 40)])).toEqual({ pick: at(40, 40) });
    expect(drag('eyedropper', [at(400, 40)])).toBeNull();
  });
});

describe('selecting', () => {
  const empty = { crop: null, annotations: [] };

  test('a drag past the corners takes the whole picture', () => {
    expect(drag('crop', [at(-120, -5), at(999, 999)], { working: empty }).commit.crop).toEqual(LIMITS);
  });

  test('a click takes the topmost window, as far as it is on the screen', () => {
    const targets = [{ x: 250, y: 10, width: 100, height: 50 }, LIMITS];
    expect(drag('crop', [at(260, 20)], { working: empty, targets }).commit.crop).toEqual({
      ...targets[0],
      width: 50,
    });
  });

  test('a selection keeps its size when it is pushed against an edge', () => {
    expect(drag('crop', [at(100, 100), at(900, 100)]).commit.crop).toEqual({ ...CROP, x: 100 });
  });

  test('an annotation moves with a drag, but not with a click that slips', () => {
    const working = { crop: CROP, annotations: [BOX] };
    expect(drawn('select', [at(70, 50), at(80, 75)], { working }).rect).toEqual({
      ...BOX.rect,
      x: 60,
      y: 75,
    });
    expect(drag('select', [at(70, 50), at(71, 51)], { working })).toBeNull();
  });
});

describe('several annotations', () => {
  const LINE = { id: 'line', kind: 'line', colour: '#ff0000', width: 4, from: at(120, 30), to: at(200, 110) };
  const STEP = { id: 'step', kind: 'step', colour: '#ff0000', size: 10, number: 1, at: at(40, 140) };
  const working = { crop: CROP, annotations: [BOX, LINE, STEP] };

  function select(path, selected, shift = false) {
    const inputs = path.map((point) => ({ point, shift, ctrl: false }));
    const gesture = POINTER_TOOLS[0].begin(inputs[0], { working, selected, reach: 8 });
    for (const input of inputs) gesture.move(input);
    const outcome = gesture.finish(inputs.at(-1));
    return { outcome, ids: gesture.selects().annotations.map(({ id }) => id) };
  }

  test.each([
    ['a band takes what it holds or crosses', [at(25, 25), at(130, 100)], [STEP], false, ['box', 'line']],
    ['but no line that it only lies beside', [at(215, 25), at(180, 50)], [], false, []],
    ['with Shift it adds', [at(25, 125), at(60, 160)], [LINE], true, ['line', 'step']],
    ['Shift+click adds', [STEP.at], [BOX], true, ['box', 'step']],
    ['and takes out', [STEP.at], [BOX, LINE, STEP], true, ['box', 'line']],
    ['a click leaves one', [STEP.at], [BOX, STEP], false, ['step']],
    ['a click on nothing leaves none', [at(25, 25)], [BOX, STEP], false, []],
  ])('%s', (_name, path, selected, shift, ids) => {
    const result = select(path, selected, shift);
    expect(result.ids).toEqual(ids);
    expect(result.outcome?.commit).toBeUndefined();
  });

  test('a drag of one moves them all, and no other', () => {
    const { outcome, ids } = select([STEP.at, at(50, 145)], [BOX, STEP]);
    expect(ids).toEqual(['box', 'step']);
    expect(outcome.commit.annotations).toEqual([
      { ...BOX, rect: { ...BOX.rect, x: 60, y: 55 } },
      LINE,
      { ...STEP, at: at(50, 145) },
    ]);
  });
});
