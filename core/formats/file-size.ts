const UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB'];

/** `1.5 MB`, in powers of 1,000. */
export function formatBytes(bytes: number): string {
  const rounded = Number(bytes.toPrecision(3));
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, rounded)) / 3));
  return `${Number((rounded / 1000 ** power).toFixed(1))} ${UNITS[power]}`;
}
