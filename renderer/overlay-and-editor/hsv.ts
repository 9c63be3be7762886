import { channelsOf, hexOf } from '../../core/pixels/colour.ts';

/** Hue in degrees; the others in hundredths. */
export interface Hsv {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
}

export function toHsv(colour: string): Hsv {
  const channels = channelsOf(colour);
  const high = Math.max(...channels);
  const range = high - Math.min(...channels);
  const lead = channels.indexOf(high);
  const turn = range && (channels[(lead + 1) % 3]! - channels[(lead + 2) % 3]!) / range;
  return {
    hue: (60 * (2 * lead + turn) + 360) % 360,
    saturation: high && (100 * range) / high,
    brightness: high / 2.55,
  };
}

export function fromHsv({ hue, saturation, brightness }: Hsv): string {
  return hexOf(
    [5, 3, 1].map((offset) => {
      const sector = (offset + hue / 60) % 6;
      const fall = Math.max(0, Math.min(sector, 4 - sector, 1));
      return Math.round(2.55 * brightness * (1 - (saturation / 100) * fall));
    }),
  );
}

/** Reads `#0a84ff`, `0A84FF` or `#08f`. */
export function parseHex(text: string): string | null {
  const digits = /^\s*#?([0-9a-f]{6}|[0-9a-f]{3})\s*$/.exec(text.toLowerCase())?.[1];
  return digits ? `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` : null;
}
