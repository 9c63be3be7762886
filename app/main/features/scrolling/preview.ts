import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { resample } from '../../../../core/pixels/resample.ts';
import type { ScrollStitcher } from '../../../../core/scroll/stitcher.ts';

const PREVIEW = { width: 200, height: 260 };
/** A wide page shows this many times its height. */
const WIDE_SHARE = 2;

/** The newest part of the picture, made small. */
export function previewOf(stitcher: ScrollStitcher): Bitmap {
  const page = stitcher.page({ rough: true });
  const whole = page.size;
  const width = page.axis === 'y' ? whole.width : Math.min(whole.width, WIDE_SHARE * whole.height);
  const scale = Math.min(1, PREVIEW.width / width);
  const height = Math.min(whole.height, Math.ceil(PREVIEW.height / scale));
  const newest = page.picture({ x: whole.width - width, y: whole.height - height, width, height });
  const size = { width: Math.round(width * scale), height: Math.ceil(height * scale) };
  return resample(newest, size, { x: 0, y: 0, ...size });
}
