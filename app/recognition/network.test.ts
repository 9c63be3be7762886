import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compileKernels } from '../../build/bundle/kernels.ts';
import { Random } from '../../build/random.ts';
import { loadKernels } from '../../core/recognition/kernel.ts';
import { SIGNS } from '../../core/recognition/model/alphabet.ts';
import { ONE } from '../../core/recognition/model/network.ts';
import { SCREEN_SHEET } from '../../core/recognition/sheet.ts';
import { BuiltInNetwork } from './network.ts';

const builtIn = (name) => readFileSync(join(import.meta.dirname, 'model', name));

beforeAll(async () => loadKernels(await compileKernels()));

/** The file's first two parts in plain floating point, by column, row and channel. */
function reference(file, { width, height, data }) {
  let at = 4 + file.readUInt32LE();
  const { shapes, line } = JSON.parse(file.toString('utf8', 4, at));
  const sheet = Array.from({ length: width }, (_, x) =>
    Array.from({ length: height }, (_, y) => [1 - data[y * width + x] / 255]),
  );
  return [...shapes, ...line].reduce((plane, layer) => {
    const { inputs, outputs, kernel, stride, padding, dilation } = layer;
    const size = inputs * kernel[0] * kernel[1];
    const [weights, scales] = [at, at + outputs * size];
    at = scales + 8 * outputs;
    const weight = (output, i) =>
      file.readInt8(weights + (output >> 3) * 8 * size + (i >> 1) * 16 + (output % 8) * 2 + (i % 2));
    const columns =
      Math.floor((plane.length + 2 * padding[1] - dilation * (kernel[1] - 1) - 1) / stride[1]) + 1;
    const rows = Math.floor((plane[0].length + 2 * padding[0] - kernel[0]) / stride[0]) + 1;
    return Array.from({ length: columns }, (_, x) =>
      Array.from({ length: rows }, (_, y) => {
        const seen = Array.from({ length: size }, (_, i) => {
          const [across, down] = [Math.floor(i / inputs / kernel[0]), Math.floor(i / inputs) % kernel[0]];
          return (
            plane[x * stride[1] + across * dilation - padding[1]]?.[y * stride[0] + down - padding[0]]?.[
              i % inputs
            ] ?? 0
          );
        });
        return Array.from({ length: outputs }, (_, output) => {
          const sum = seen.reduce((total, value, i) => total + value * weight(output, i), 0);
          const value =
            sum * file.readFloatLE(scales + 4 * output) + file.readFloatLE(scales + 4 * (outputs + output));
          return (
            (layer.isRectified ? Math.max(0, value) : value) + (layer.isResidual ? plane[x][y][output] : 0)
          );
        });
      }),
    );
  }, sheet);
}

test('whole-number arithmetic agrees with floating point, whatever was read before', () => {
  const network = new BuiltInNetwork(builtIn('network.bin'));
  const random = new Random(1);
  const { height } = SCREEN_SHEET;
  for (const width of [400, 36, 4]) {
    const data = Uint8Array.from({ length: width * height }, () =>
      random.chance(15) ? random.between(0, 255) : 255,
    );
    const { values, count } = network.readLine({ width, height, data });
    expect(count).toBe(width / 4);
    if (width > 100) continue;
    const expected = reference(builtIn('network.bin'), { width, height, data }).flat(2);
    expect(Math.max(...expected.map((value, at) => Math.abs(value - values[at] / ONE)))).toBeLessThan(0.25);
  }
});

test('the shipped model has the signs that the code expects', () => {
  expect(new BuiltInNetwork(builtIn('network.bin')).signs).toBe(SIGNS);
});
