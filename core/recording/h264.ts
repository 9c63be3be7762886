import { ExplainedError } from '../errors.ts';
import { msg } from '../language/message.ts';
import type { Size } from '../pixels/geometry.ts';
import { paddedSize } from './i420.ts';

/** Windows' decoder ends at this level. */
const LEVEL_51 = [51, 36_864, 983_040] as const;

/** Each level, with the macroblocks that it allows in a frame and in a second. */
const LEVELS = [
  [31, 3600, 108_000],
  [32, 5120, 216_000],
  [40, 8192, 245_760],
  [42, 8704, 522_240],
  [50, 22_080, 589_824],
  LEVEL_51,
  // For editing what version 0.2.0 recorded.
  [52, 36_864, 2_073_600],
] as const;

const macroblocks = ({ width, height }: Size): [across: number, down: number] => [
  Math.ceil(width / 16),
  Math.ceil(height / 16),
];

/** Constrained Baseline, which plays everywhere, at the lowest level that fits. Null past level 5.2. */
export function h264Codec(size: Size, fps: number): string | null {
  const [across, down] = macroblocks(size);
  const level = LEVELS.find(
    ([, perFrame, perSecond]) =>
      across * down <= perFrame &&
      across * down * fps <= perSecond &&
      Math.max(across, down) ** 2 <= 8 * perFrame,
  );
  return level ? `avc1.42e0${level[0].toString(16)}` : null;
}

/** `wanted`, or the highest frame rate at which a video of `area` plays on Windows. Throws when none does. */
export function playableFps(area: Size, wanted: number): number {
  const size = paddedSize(area);
  if (!h264Codec(size, 1)) throw tooLargeToEncode(area);
  const [across, down] = macroblocks(size);
  return Math.min(wanted, Math.floor(LEVEL_51[2] / (across * down)));
}

export const tooLargeToEncode = ({ width, height }: Size): ExplainedError =>
  new ExplainedError(msg('limit.videoSize', { width, height }));
