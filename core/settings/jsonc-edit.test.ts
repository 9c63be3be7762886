import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedTo } from './jsonc-edit.ts';
import { parseJsonc, valueOf } from './jsonc.ts';

test.each([
  ['{}', { a: 1 }, '{\n  "a": 1\n}'],
  ['// Only this.', { a: 1 }, '// Only this.\n{\n  "a": 1\n}\n'],
  ['{\n  // "a": 0\n}', { a: 1 }, '{\n  // "a": 0\n  "a": 1\n}'],
  ['{ "a": 1 }', { a: 1, b: [2] }, '{ "a": 1, "b": [2] }'],
  ['{\n\t"a": 1,\n}', { a: 1, b: [2] }, '{\n\t"a": 1,\n\t"b": [\n\t\t2\n\t],\n}'],
  ['{"a": 1, "a": 2}', { a: 3 }, '{"a": 1, "a": 3}'],
  ['{"a": [1,2]}', { a: [1] }, '{"a": [1]}'],
  ['{"a": [1, 2, 3]}', { a: [1, 3] }, '{"a": [1, 3]}'],
  [
    '{"a": [{"b": 1, "c": 2}, {"b": 3}]}',
    { a: [{ b: 3 }, { b: 1, c: 2 }] },
    '{"a": [{"b": 3 }, {"b": 1, "c": 2}]}',
  ],
  ['{"a": [1, /* 2 */ 3]}', { a: 4 }, '{"a": /* 2 */\n4}'],
])('%j becomes %j', (text, wanted, expected) => {
  expect(editedTo(text, wanted)).toBe(expected);
});

const scalar = fc.constantFrom(1, 2, 'a', '// b', 'C:\\x', true, null);
const listOf = (value) => fc.array(value, { maxLength: 4 });
const keyed = (value) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), value, { noNullPrototype: true });

/** Lays out one sample of `settings` at random, and edits it to hold what `wantedOf` makes of that and another. */
function forAnyLayout(settings, wantedOf, check = (_text, _edited) => undefined) {
  const gaps = fc.infiniteStream(fc.constantFrom('', '', ' ', '\n  ', '\r\n', '/*#*/', ' //#\n'));
  const property = fc.property(settings, settings, gaps, fc.boolean(), (old, other, gap, hasLastCommas) => {
    const json = JSON.stringify(old).replace(/(?<![[{])[\]}]/g, hasLastCommas ? ',$&' : '$&');
    const text = json.replace(/[[\]{},]|(?<="):/g, (sign) => gap.next().value + sign + gap.next().value);
    const edited = editedTo(text, wantedOf(old, other));
    expect(valueOf(parseJsonc(edited), edited)).toEqual(wantedOf(old, other));
    check(text, edited);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
}

test('no change of values costs a comment', () => {
  forAnyLayout(
    keyed(fc.oneof(scalar, listOf(scalar), listOf(scalar))),
    (old, change) => ({ ...old, ...change }),
    (text, edited) => expect(edited.split('#').length).toBe(text.split('#').length),
  );
});

test('nothing stays of the objects that others replace', () => {
  forAnyLayout(keyed(fc.oneof(keyed(listOf(scalar)), listOf(keyed(scalar)))), (_old, other) => other);
});
