// The built-in model's arithmetic. Values have 16 bits and weights 8. All sizes are in bytes.
import { byte, setWord } from './memory';

/** Adding this leaves a float's nearest whole number in its lowest bits, which is quicker than a conversion. */
const ROUND: f32 = 12582912;

function rounded(sums: v128, scale: usize, bias: usize): v128 {
  const value = f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(sums), v128.load(scale)), v128.load(bias));
  return i32x4.sub(f32x4.add(value, f32x4.splat(ROUND)), f32x4.splat(ROUND));
}

/** Scales eight sums, adds their biases and what is at `kept`, and stores them at `to`. */
function finish(low: v128, high: v128, scale: usize, bias: usize, floor: i16, kept: usize, to: usize): void {
  const values = i16x8.narrow_i32x4_s(rounded(low, scale, bias), rounded(high, scale + 16, bias + 16));
  v128.store(to, i16x8.add_sat_s(v128.load(kept), i16x8.max_s(i16x8.splat(floor), values)));
}

/**
 * Computes eight outputs at `places` places, rounded up to four, in each of `rows` rows. Each place reads `taps` runs of
 * `run` bytes, `tapStep` apart, and is `step` further on than the last. The weights come for two values at a time.
 */
export function convolve(
  input: usize,
  step: i32,
  rowStep: i32,
  taps: i32,
  tapStep: i32,
  run: i32,
  weights: usize,
  scale: usize,
  bias: usize,
  floor: i16,
  kept: usize,
  output: usize,
  toStep: i32,
  toRowStep: i32,
  places: i32,
  rows: i32,
): void {
  const step2 = 2 * step;
  const step3 = 3 * step;
  for (let place = 0; place < places; place += 4) {
    for (let y = 0; y < rows; y++) {
      let low0 = i32x4.splat(0);
      let high0 = low0;
      let low1 = low0;
      let high1 = low0;
      let low2 = low0;
      let high2 = low0;
      let low3 = low0;
      let high3 = low0;
      let weight = weights;
      for (let tap = 0; tap < taps; tap++) {
        let at = input + place * step + y * rowStep + tap * tapStep;
        const end = at + run;
        do {
          const first = v128.load8x8_s(weight);
          const second = v128.load8x8_s(weight, 8);
          let pair = v128.load32_splat(at);
          low0 = i32x4.add(low0, i32x4.dot_i16x8_s(pair, first));
          high0 = i32x4.add(high0, i32x4.dot_i16x8_s(pair, second));
          pair = v128.load32_splat(at + step);
          low1 = i32x4.add(low1, i32x4.dot_i16x8_s(pair, first));
          high1 = i32x4.add(high1, i32x4.dot_i16x8_s(pair, second));
          pair = v128.load32_splat(at + step2);
          low2 = i32x4.add(low2, i32x4.dot_i16x8_s(pair, first));
          high2 = i32x4.add(high2, i32x4.dot_i16x8_s(pair, second));
          pair = v128.load32_splat(at + step3);
          low3 = i32x4.add(low3, i32x4.dot_i16x8_s(pair, first));
          high3 = i32x4.add(high3, i32x4.dot_i16x8_s(pair, second));
          weight += 16;
          at += 4;
        } while (at < end);
      }
      const to = place * toStep + y * toRowStep;
      finish(low0, high0, scale, bias, floor, kept + to, output + to);
      finish(low1, high1, scale, bias, floor, kept + to + toStep, output + to + toStep);
      finish(low2, high2, scale, bias, floor, kept + to + 2 * toStep, output + to + 2 * toStep);
      finish(low3, high3, scale, bias, floor, kept + to + 3 * toStep, output + to + 3 * toStep);
    }
  }
}

/** From black type on white to the first layer's values, which go column by column. */
export function copyInk(sheet: usize, width: i32, height: i32, values: usize, column: i32): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const ink = 255 - byte(sheet, y * width + x);
      store<i16>(values + x * column + 2 * y, ink + (ink >> 7));
    }
  }
}

export function highest(scores: usize, start: i32, length: i32): i32 {
  let top = i32.MIN_VALUE;
  for (let at = start; at < start + length; at++) top = max(top, i32(load<i16>(scores + 2 * at)));
  return top;
}

/** Writes the place of each score within `reach` of the highest, and how far below that it is. Gives the number of values. */
export function likelyCodes(scores: usize, start: i32, length: i32, reach: i32, found: usize): i32 {
  const top = highest(scores, start, length);
  let count = 0;
  for (let at = 0; at < length; at++) {
    const below = top - i32(load<i16>(scores + 2 * (start + at)));
    if (below > reach) continue;
    setWord(found, count++, at);
    setWord(found, count++, below);
  }
  return count;
}
