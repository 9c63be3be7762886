import { expect, test } from 'vitest';
import { EVENTS } from '../protocol/events.ts';
import { EarlyInput } from './early-input.ts';

function event(type, detail, x = 0, y = 0) {
  const bytes = Buffer.alloc(32);
  bytes.set([type, detail]);
  bytes.writeInt16LE(x, 20);
  bytes.writeInt16LE(y, 22);
  return bytes;
}

const [ESC, R] = [9, 27].map((key) => [event(EVENTS.keyPress, key), event(EVENTS.keyRelease, key)]);
const drag = (x, y) => [
  event(EVENTS.buttonPress, 1, 10, 20),
  event(EVENTS.motion, 0, x, y),
  event(EVENTS.buttonRelease, 1, x, y),
];

function after(events, rules = {}) {
  const input = new EarlyInput({
    escapeKeys: [{ keycode: 9 }],
    acceptsSelection: false,
    isSelected: false,
    ...rules,
  });
  for (const each of events.flat()) input.add(each);
  return input;
}

test('only the first drag on an empty screen shows as a selection', () => {
  expect(after([drag(29, 29), drag(99, 99)]).selection).toEqual({ x: 10, y: 20, width: 20, height: 10 });
  expect(after([drag(29, 29)], { isSelected: true }).selection).toBeNull();
});

test.each([
  ['at once', [ESC], {}, true],
  ['after a selection', [drag(50, 50), ESC], {}, true],
  ['after a selection that ends the snip', [drag(50, 50), ESC], { acceptsSelection: true }, false],
  ['after what may be a mark', [drag(50, 50), R, drag(60, 60), ESC, ESC], {}, false],
  ['for the third time in a row', [drag(50, 50), R, drag(60, 60), ESC, ESC, ESC], {}, true],
])('Esc %s', (_name, events, rules, cancels) => {
  expect(after(events, rules).isCancelled).toBe(cancels);
});
