// Encoding a 4K frame in memory, against bmp-js.
import bmpJs from 'bmp-js';
import { encodeBmp } from '../../../core/formats/bmp/encode.ts';
import { gradient } from '../../support/pictures/gradient.ts';
import { medianTimes, type Figure } from '../figures.ts';

const RUNS = 21;

export async function run(): Promise<Figure[]> {
  const snip = gradient({ width: 3840, height: 2160 }, 1);
  const capture = { ...snip, layout: 'bgrx' as const };
  const theirs = { width: snip.width, height: snip.height, data: Buffer.from(snip.data.buffer) };
  const [bgrx = NaN, rgba = NaN, peer = NaN] = await medianTimes(
    RUNS,
    () => encodeBmp(capture),
    () => encodeBmp(snip),
    () => bmpJs.encode(theirs),
  );
  return [
    { name: '4K frame to 24 bits: bmp-js', value: peer, unit: 'ms' },
    { name: '  a capture (BGRX)', value: bgrx, unit: 'ms' },
    { name: '    against bmp-js', value: bgrx / peer, unit: 'x', atMost: 0.5 },
    { name: '  an edited snip (RGBA)', value: rgba, unit: 'ms' },
    { name: '    against bmp-js', value: rgba / peer, unit: 'x', atMost: 0.5 },
  ];
}
