import { byte, setByte, setWord, word } from './memory';

/** Weights are whole numbers that add up to two to this power. */
const PRECISION = 12;

export function strongest(data: usize, length: i32): i32 {
  let most = 0;
  for (let at = 0; at < length; at++) most = max(most, byte(data, at));
  return most;
}

export function countAtLeast(data: usize, stride: i32, width: i32, height: i32, least: i32): i32 {
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) count += i32(byte(data, y * stride + x) >= least);
  }
  return count;
}

export function fillRows(data: usize, stride: i32, width: i32, height: i32, value: u8): void {
  for (let y = 0; y < height; y++) memory.fill(data + y * stride, value, width);
}

export function invert(from: usize, width: i32, height: i32, to: usize, toStride: i32): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) setByte(to, y * toStride + x, 255 - byte(from, y * width + x));
  }
}

/** For each column, the first row with ink and the one after the last. Without ink they are equal. */
export function columnExtents(
  data: usize,
  width: i32,
  height: i32,
  faintest: i32,
  tops: usize,
  ends: usize,
): void {
  for (let x = 0; x < width; x++) {
    let top = 0;
    let end = height;
    while (top < end && byte(data, top * width + x) < faintest) top++;
    while (end > top && byte(data, (end - 1) * width + x) < faintest) end--;
    setWord(tops, x, top);
    setWord(ends, x, end);
  }
}

/** Of black type on white. */
export function darkestByRow(data: usize, stride: i32, width: i32, height: i32, rows: usize): void {
  for (let y = 0; y < height; y++) {
    let least = 255;
    for (let x = 0; x < width; x++) least = min(least, byte(data, y * stride + x));
    setByte(rows, y, 255 - least);
  }
}

/** Catmull and Rom's cubic. */
function cubic(x: f64): f64 {
  return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : x < 2 ? ((2.5 - 0.5 * x) * x - 4) * x + 2 : 0;
}

/** Resamples every row to `length` pixels, and writes it as a column. `taps` has room for one pixel's sources and weights. */
export function resizeAndTurn(
  data: usize,
  width: i32,
  height: i32,
  length: i32,
  taps: usize,
  result: usize,
): void {
  const step = f64(width) / length;
  const spread = max(1, step);
  const count = i32(ceil(4 * spread));
  for (let x = 0; x < length; x++) {
    const middle = (x + 0.5) * step - 0.5;
    const first = i32(floor(middle - 2 * spread)) + 1;
    let total = 0.0;
    for (let i = 0; i < count; i++) total += cubic(abs(f64(first + i) - middle) / spread);
    for (let i = 0; i < count; i++) {
      const share = cubic(abs(f64(first + i) - middle) / spread) / total;
      setWord(taps, 2 * i, max(0, min(width - 1, first + i)));
      setWord(taps, 2 * i + 1, i32(Math.round(share * f64(1 << PRECISION))));
    }
    for (let y = 0; y < height; y++) {
      let sum = 1 << (PRECISION - 1);
      for (let i = 0; i < count; i++)
        sum += word(taps, 2 * i + 1) * byte(data, y * width + word(taps, 2 * i));
      setByte(result, x * height + y, max(0, min(255, sum >> PRECISION)));
    }
  }
}
