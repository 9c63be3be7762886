import type { Size } from '../../../core/pixels/geometry.ts';

export interface ScreenSize extends Size {
  readonly name: '1080p' | '4K';
}

export const ULTRA_HD: ScreenSize = { name: '4K', width: 3840, height: 2160 };
export const FULL_HD: ScreenSize = { name: '1080p', width: 1920, height: 1080 };
const SIZES: readonly ScreenSize[] = [FULL_HD, ULTRA_HD];

export const WALLPAPER_KINDS = ['desktop', 'noise'] as const;
export type WallpaperKind = (typeof WALLPAPER_KINDS)[number];

export function chosen<T>(variable: string, all: readonly T[], nameOf: (item: T) => string): readonly T[] {
  const wanted = process.env[variable]?.toLowerCase();
  if (!wanted) return all;
  const found = all.filter((item) => nameOf(item).toLowerCase() === wanted);
  if (found.length === 0) throw new Error(`${variable} must be one of ${all.map(nameOf).join(', ')}.`);
  return found;
}

export const chosenSizes = (): readonly ScreenSize[] => chosen('BENCH_SIZE', SIZES, ({ name }) => name);
export const chosenWallpapers = (): readonly WallpaperKind[] =>
  chosen('BENCH_PICTURE', WALLPAPER_KINDS, String);

export function chosenRuns(usual: number): number {
  const runs = Number(process.env.BENCH_RUNS || usual);
  if (!Number.isInteger(runs) || runs < 1) throw new Error('BENCH_RUNS must be a whole number from 1 up.');
  return runs;
}
