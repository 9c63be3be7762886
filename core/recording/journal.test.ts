import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packRecord, readRecords, RECORD_KINDS } from './journal.ts';

const records = fc.array(
  fc.record({
    kind: fc.constantFrom(...RECORD_KINDS),
    time: fc.nat(),
    data: fc.uint8Array({ maxLength: 40 }),
  }),
  { maxLength: 8 },
);

async function recordsIn(bytes) {
  const found = [];
  const source = {
    size: bytes.length,
    read: async (start, end) => new Uint8Array(bytes.subarray(start, end)),
  };
  for await (const record of readRecords(source)) found.push(record);
  return found;
}

test('a journal that is cut off anywhere gives every record before the cut', async () => {
  await fc.assert(
    fc.asyncProperty(records, fc.nat(300), async (written, cut) => {
      const lengthOf = (count) => Buffer.concat(written.slice(0, count).map(packRecord)).length;
      const whole = written.filter((_, index) => lengthOf(index + 1) <= cut);
      expect(await recordsIn(Buffer.concat(written.map(packRecord)).subarray(0, cut))).toEqual(whole);
    }),
    { seed: 1 },
  );
});

test('records larger than one read come whole, and the zeros of a power cut end the journal', async () => {
  const written = [3e6, 5, 1.5e6].map((length, time) => ({
    kind: 'keyFrame',
    time,
    data: new Uint8Array(length).fill(time + 1),
  }));
  const found = await recordsIn(Buffer.concat([...written.map(packRecord), Buffer.alloc(4096)]));
  expect(found.map(({ data }, index) => Buffer.compare(data, written[index].data))).toEqual([0, 0, 0]);
});
