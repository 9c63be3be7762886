/** Red, green and blue of a colour like `#ff3b30`. */
export function channelsOf(colour: string): [number, number, number] {
  const value = Number.parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

export function hexOf(channels: Iterable<number>): string {
  return `#${[...channels].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function isLight(colour: string): boolean {
  const [red, green, blue] = channelsOf(colour);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 150;
}

/** Black or white, whichever reads better on `colour`. */
export const inkOn = (colour: string): string => (isLight(colour) ? '#000000' : '#ffffff');
