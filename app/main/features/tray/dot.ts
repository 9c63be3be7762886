import { nativeImage, type NativeImage } from 'electron';
import { clamp } from '../../../../core/pixels/geometry.ts';

/** Blue, green, red and alpha. */
const RED = [0x2b, 0x37, 0xe5, 0xff];
const MAC_MENU_BAR_ICON = 18;

/** The icon with a red dot over its lower right corner. */
export function withRecordingDot(path: string): NativeImage {
  const icon = nativeImage.createFromPath(path);
  const { width, height } = icon.getSize();
  const pixels = icon.toBitmap();
  const radius = width * 0.3;
  for (let at = 0; at < width * height; at++) {
    const off = Math.hypot(
      (at % width) + 0.5 + radius - width,
      Math.floor(at / width) + 0.5 + radius - height,
    );
    const cover = clamp(radius + 0.5 - off, 0, 1);
    RED.forEach(
      (level, channel) => (pixels[at * 4 + channel]! += (level - pixels[at * 4 + channel]!) * cover),
    );
  }
  const dotted = nativeImage.createFromBitmap(pixels, { width, height });
  return process.platform === 'darwin' ? dotted.resize({ width: MAC_MENU_BAR_ICON }) : dotted;
}
