import { createBitmap, crop, pixelWords, toRgba, type Bitmap } from '../pixels/bitmap.ts';
import { channelsOf } from '../pixels/colour.ts';
import { clamp, type Size } from '../pixels/geometry.ts';
import type { Background, Frame } from './canvas-schema.ts';
import { blendOver } from './effects.ts';
import { castShadow, darknessAt, shadowSize } from './shadow.ts';

/** The RGBA word of the background at a pixel, under a shadow from 0 to 255. */
type Backdrop = (x: number, y: number, darkness: number) => number;

export const framedSize = ({ width, height }: Size, { padding }: Frame): Size => ({
  width: width + 2 * padding,
  height: height + 2 * padding,
});

export const cornerRadius = ({ width, height }: Size, { radius }: Frame): number =>
  Math.min(radius, width / 2, height / 2);

/** How much of a pixel round corners leave, from 0 to 1. */
export function cornerShare({ width, height }: Size, radius: number, x: number, y: number): number {
  const across = radius - Math.min(x + 0.5, width - x - 0.5);
  const down = radius - Math.min(y + 0.5, height - y - 0.5);
  return across > 0 && down > 0 ? clamp(radius + 0.5 - Math.hypot(across, down), 0, 1) : 1;
}

function backdropOf(background: Background, { width, height }: Size): Backdrop {
  if (background.kind === 'clear') return (_x, _y, darkness) => (darkness + 0.5) << 24;
  const { from, to, angle } =
    background.kind === 'gradient'
      ? background
      : { from: background.colour, to: background.colour, angle: 0 };
  const [[red, green, blue], [lastRed, lastGreen, lastBlue]] = [channelsOf(from), channelsOf(to)];
  // As CSS draws it, so that the editor's preview agrees: the two colours lie exactly in opposite corners.
  const [across, down] = [Math.sin((angle * Math.PI) / 180), -Math.cos((angle * Math.PI) / 180)];
  const length = Math.abs(width * across) + Math.abs(height * down);
  return (x, y, darkness) => {
    const along = 0.5 + ((x + 0.5 - width / 2) * across + (y + 0.5 - height / 2) * down) / length;
    const light = 1 - darkness / 255;
    return (
      0xff000000 |
      (((blue + (lastBlue - blue) * along) * light + 0.5) << 16) |
      (((green + (lastGreen - green) * along) * light + 0.5) << 8) |
      ((red + (lastRed - red) * along) * light + 0.5)
    );
  };
}

/** The picture in its frame. Apart from the round corners, its opaque pixels keep their bits. */
export function framed(picture: Bitmap, frame: Frame): Bitmap {
  const { padding, background } = frame;
  const { width, height, layout, data } = picture;
  const radius = cornerRadius(picture, frame);
  const ownAlpha = (x: number, y: number): number =>
    layout === 'rgba' ? data[(y * width + x) * 4 + 3]! : 255;
  const alphaAt = (x: number, y: number): number =>
    Math.round(ownAlpha(x, y) * cornerShare(picture, radius, x, y));
  const shadow = shadowSize(frame) > 0 ? castShadow(picture, frame, alphaAt) : null;
  const result = createBitmap(framedSize(picture, frame), 'rgba');
  const words = pixelWords(result);
  const backdrop = backdropOf(background, result);

  const paintBackdrop = (x: number, y: number, shaded = true): void => {
    words[y * result.width + x] = backdrop(x, y, shadow && shaded ? darknessAt(shadow, x, y) : 0);
  };

  function paintPictureRow(y: number): void {
    const row = toRgba(crop(picture, { x: 0, y, width, height: 1 }), { inPlace: true });
    const hasCorners = y < radius || y + 1 > height - radius;
    for (let x = 0; x < width; x++) {
      if (!hasCorners && row.data[x * 4 + 3] === 255) continue;
      const alpha = (row.data[x * 4 + 3] = alphaAt(x, y));
      if (alpha === 255) continue;
      // On a clear background, half-clear pixels of the picture stay exact too.
      const staysExact = background.kind === 'clear' && alpha > 0 && alpha === ownAlpha(x, y);
      paintBackdrop(padding + x, padding + y, !staysExact);
    }
    blendOver({ origin: { x: -padding, y: -padding }, bitmap: result }, { origin: { x: 0, y }, bitmap: row });
  }

  for (let y = 0; y < result.height; y++) {
    const meetsPicture = y >= padding && y < padding + height;
    for (let x = 0; x < padding; x++) paintBackdrop(x, y);
    for (let x = meetsPicture ? padding + width : padding; x < result.width; x++) paintBackdrop(x, y);
    if (meetsPicture) paintPictureRow(y - padding);
  }
  return result;
}
