import { expect, test } from 'vitest';
import { withParameterSets } from './parameter-sets.ts';

const [SPS, PPS, OTHER_PPS] = [
  [0x67, ...Array(299).fill(1)],
  [0x68, 2],
  [0x68, 3, 4],
];
const [DELIMITER, SLICE] = [
  [0x09, 0x10],
  [0x65, 5, 6],
];
const sized = (unit) => [unit.length >> 8, unit.length & 255, ...unit];
const frameOf = (...units) => Uint8Array.from(units.flatMap((unit) => [0, 0, ...sized(unit)]));
const AVC_C = Uint8Array.of(
  1,
  66,
  0xe0,
  31,
  0xff,
  0xe1,
  ...sized(SPS),
  2,
  ...sized(PPS),
  ...sized(OTHER_PPS),
);

test('every parameter set goes in front of the picture', () => {
  expect(withParameterSets(frameOf(SLICE), AVC_C)).toEqual(frameOf(SPS, PPS, OTHER_PPS, SLICE));
});

test('a delimiter stays first', () => {
  expect(withParameterSets(frameOf(DELIMITER, SLICE), AVC_C)).toEqual(
    frameOf(DELIMITER, SPS, PPS, OTHER_PPS, SLICE),
  );
});
