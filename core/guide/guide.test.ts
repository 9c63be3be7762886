import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { redactionOf } from '../document/annotations.ts';
import { bareDocument } from '../document/document.ts';
import { renumbered, shownNumber } from '../document/steps.ts';
import { compose, createBitmap, forEachRow, pixelWords } from '../pixels/bitmap.ts';
import { BarCover } from './bar-cover.ts';
import { numbersOf, withMarks } from './document.ts';
import { withoutStep, withStepMoved, withStepsAdded, withStepsMerged, withWordHidden } from './edits.ts';
import { Gestures } from './gestures.ts';
import { mergedPictures } from './merge.ts';
import { loadStoredGuide } from './stored.ts';
import { typingPlace } from './typing-place.ts';

const AREA = { x: 0, y: 0, width: 200, height: 120 };

function stepOf(number, rest = {}) {
  const badge = {
    id: `b${number}`,
    kind: 'step',
    at: AREA,
    colour: '#ff0000',
    size: 20,
    number: 1,
    typed: number,
  };
  const document = { ...bareDocument(AREA), annotations: renumbered([badge]) };
  return { id: `s${number}`, caption: `Step ${number}`, note: '', document, ...rest };
}

const RESULT = {
  id: 'result',
  caption: 'The result',
  note: '',
  isResult: true,
  document: bareDocument(AREA),
};
const guideOf = (...steps) => ({ title: '', introduction: '', steps });

function filled(colour, ...parts) {
  const picture = { origin: AREA, bitmap: createBitmap(AREA, 'bgrx') };
  for (const [rect, word] of [[AREA, colour], ...parts])
    forEachRow(picture, rect, (from, to) => pixelWords(picture.bitmap).fill(word, from, to));
  return picture;
}

describe('gestures', () => {
  const press = (at, x, button = 'left') => ({ kind: 'press', at, button, position: { x, y: 0 } });
  const release = (at, x, button = 'left') => ({ ...press(at, x, button), kind: 'release' });
  const click = (at, x, button) => [press(at, x, button), release(at + 20, x, button)];
  const typing = { kind: 'typing', at: 0 };
  const keys = (...names) => ({ kind: 'shortcut', at: 0, keys: names });
  function stepsOf(inputs, scale = 1) {
    const [gestures, steps] = [new Gestures(() => scale), []];
    for (const { action, amends } of inputs.flat().flatMap((input) => gestures.take(input) ?? []))
      steps.splice(amends ? -1 : steps.length, 1, action);
    return steps;
  }

  it.each([
    ['a double click', [click(0, 10), click(150, 12)], ['doubleClick']],
    ['two slow clicks', [click(0, 10), click(600, 10)], ['click', 'click']],
    ['two fast clicks apart', [click(0, 10), click(30, 60)], ['click', 'click']],
    ['two right clicks', [click(0, 10, 'right'), click(100, 10, 'right')], ['rightClick', 'rightClick']],
    ['a drag, then a click on its start', [press(0, 10), release(90, 80), click(200, 10)], ['drag', 'click']],
    ['an unsteady click', [press(0, 10), release(90, 16)], ['click']],
    ['a run of typing', [typing, typing, { kind: 'wheel', at: 0 }, typing], ['typing']],
    ['two fields', [typing, keys('Tab'), typing, keys('Enter')], ['typing', 'typing', 'shortcut']],
  ])('%s', (_name, inputs, kinds) => expect(stepsOf(inputs).map(({ kind }) => kind)).toEqual(kinds));

  it('measures a drag at the scale of its monitor', () =>
    expect(stepsOf([press(0, 10), release(90, 30)], 2)[0].kind).toBe('click'));

  it('knows where typing goes only straight after a click', () =>
    expect(stepsOf([click(0, 10), typing, keys('Tab'), typing]).map(({ at }) => at?.x)).toEqual([
      10,
      10,
      undefined,
    ]));
});

describe('the place of typing', () => {
  const [caret, field] = [
    { x: 300, y: 110 },
    { x: 40, y: 96, width: 60, height: 16 },
  ];
  it('is the click, where that row changed or nothing did', () => {
    expect(typingPlace([field], caret, 1)).toBe(caret);
    expect(typingPlace([{ x: 9, y: 400, width: 2, height: 16 }], caret, 1)).toBe(caret);
  });
  it('is the line that changed, where the click only opened the field', () =>
    expect(typingPlace([{ ...field, y: 400 }], caret, 1)).toEqual({ x: 56, y: 408 }));
  it('is unknown where much changed elsewhere', () =>
    expect(typingPlace([{ x: 0, y: 300, width: 500, height: 300 }], caret, 1)).toBeUndefined());
});

describe('edits', () => {
  it('leave each step with its own number on every badge', () => {
    const edit = fc.tuple(fc.constantFrom('move', 'delete', 'merge', 'add'), fc.nat(), fc.nat());
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
        let guide = guideOf(...[1, 2, 3, 4, 5, 6].map((number) => stepOf(number)), RESULT);
        for (const [index, [kind, a, b]] of edits.entries()) {
          const [from, to] = [a % guide.steps.length, b % guide.steps.length];
          const [first, second] = guide.steps.slice(from);
          if (kind === 'move') guide = withStepMoved(guide, from, to);
          if (kind === 'delete' && guide.steps.length > 1) guide = withoutStep(guide, from);
          if (kind === 'add')
            guide = withStepsAdded(guide, from, [{ ...RESULT, id: `n${index}`, isResult: false }]);
          if (kind !== 'merge' || !second) continue;
          const annotations = renumbered([...first.document.annotations, ...second.document.annotations]);
          guide = withStepsMerged(guide, from, {
            id: second.id,
            document: { ...second.document, annotations },
          });
        }
        const numbers = numbersOf(guide.steps);
        for (const [index, { document }] of guide.steps.entries())
          for (const badge of document.annotations) expect(shownNumber(badge)).toBe(numbers[index]);
      }),
      { seed: 28, numRuns: 300 },
    );
  });

  it('add a step before the closing picture', () =>
    expect(withStepsAdded(guideOf(stepOf(1), RESULT), 1, [stepOf(9)]).steps.at(-1)).toBe(RESULT));

  it('take a label out of the caption once a box is on it, also after a turn', () => {
    const quotes = [{ text: 'Ana (CFO)', box: { x: 10, y: 10, width: 60, height: 12 } }];
    const step = stepOf(1, { caption: 'Click "Ana (CFO)"', quotes });
    const covered = (each, rect) => withMarks(each, [redactionOf('r', rect)]).caption;
    expect(covered(step, { x: 69, y: 8, width: 30, height: 16 })).toBe(step.caption);
    expect(covered(step, { x: 8, y: 8, width: 30, height: 16 })).toBe('Click "•••"');
    const turned = {
      ...step,
      document: { ...step.document, reshapes: [{ kind: 'flip', axis: 'x', rect: AREA }] },
    };
    expect(covered(turned, { x: 8, y: 8, width: 30, height: 16 })).toBe(step.caption);
    expect(covered(turned, { x: 150, y: 8, width: 30, height: 16 })).toBe('Click "•••"');
  });

  it('hide a word as typed, in every text and in any case', () => {
    const note = {
      id: 't',
      kind: 'text',
      at: AREA,
      text: 'Ask A.C+me',
      size: 12,
      span: 90,
      colour: '#000000',
    };
    const step = withMarks(stepOf(1, { caption: 'Open a.c+ME', note: 'abc+me' }), [note]);
    const hidden = withWordHidden({ ...guideOf(step), title: 'A.C+ME rules' }, 'a.c+me', {});
    expect(JSON.stringify(hidden)).not.toMatch(/a\.c/i);
    expect([hidden.title, hidden.steps[0].note]).toEqual(['••• rules', 'abc+me']);
  });
});

describe('merged pictures', () => {
  const bars = (from) =>
    Array.from({ length: 8 }, (_, at) => [{ x: from + 20 * at, y: 10 + from, width: 6, height: 30 }, 0]);
  const withSource = (number, source) => ({ step: stepOf(number), source: [source] });

  it('are the later one where both show one screen', () => {
    const later = filled(0xffffff, ...bars(0), [{ x: 0, y: 80, width: 90, height: 30 }, 0x808080]);
    const merged = mergedPictures(withSource(1, filled(0xffffff, ...bars(0))), withSource(2, later));
    expect([merged.source, merged.document.annotations.length]).toEqual([undefined, 2]);
  });

  it('are stacked otherwise, with nothing that a box hid', () => {
    const secret = { x: 100, y: 90, width: 40, height: 20 };
    const first = withSource(1, filled(0xffffff, ...bars(0), [secret, 0x00ff00]));
    first.step = withMarks(first.step, [redactionOf('r', secret)]);
    const { source, document } = mergedPictures(first, withSource(2, filled(0xffffff, ...bars(31))));
    expect(document.crop.height).toBeGreaterThan(2 * AREA.height);
    expect(pixelWords(source.bitmap)).not.toContain(0xff00ff00);
  });
});

describe('a bar in the area', () => {
  const [place, word] = [
    { x: 50, y: 60, width: 100, height: 30 },
    { x: 70, y: 70, width: 20, height: 8 },
  ];
  const cover = new BarCover(place, filled(0x102030, [word, 0xffffff]));
  const coloursUnder = (frame) => (
    cover.paintOver(frame),
    new Set(pixelWords(compose([frame], place)).map((each) => each & 0xffffff))
  );

  it('gives way to what was there', () =>
    expect(coloursUnder(filled(0x102030, [place, 0xff00ff]))).toEqual(new Set([0x102030, 0xffffff])));
  it('is erased once that has changed, so that nothing old shows', () =>
    expect(coloursUnder(filled(0x405060, [place, 0xff00ff]))).toEqual(new Set([0x405060])));
});

it('a stored guide of a later version, or with no steps, is refused by name', () => {
  expect(() => loadStoredGuide('{"version":2}')).toThrow(/newer/);
  expect(() => loadStoredGuide('{"version":1,"title":"","introduction":"","steps":[]}')).toThrow(/steps/);
});
