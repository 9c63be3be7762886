// The core requests that draw, and that move pixels.
import type { Point, Rect, Size } from '../../../core/pixels/geometry.ts';
import { readBytes } from './replies.ts';
import { counted, query, rectangle, request, u16, u32, u8, valueList } from './wire.ts';

/** Whole pixels, one after another. */
export const Z_PIXMAP = 2;
export const ALL_PLANES = 0xffff_ffff;

const BLACK_ON_WHITE = u16(0, 0, 0, 0xffff, 0xffff, 0xffff);
const CONTEXT_VALUES = valueList({ children: 15, exposures: 16 }, { children: 1, exposures: 0 });

export const openFont = (id: number, name: string) => request('OpenFont', 45, [u32(id), counted(name)]);

export const createPixmap = (id: number, root: number, { width, height }: Size, depth: number) =>
  request('CreatePixmap', 53, [u32(id, root), u16(width, height)], depth);

export const freePixmap = (pixmap: number) => request('FreePixmap', 54, [u32(pixmap)]);

/** A context that takes in child windows, and causes no events. */
export const createGC = (id: number, drawable: number) =>
  request('CreateGC', 55, [u32(id, drawable), CONTEXT_VALUES]);

/** Paints the window's background. */
export const clearArea = (window: number, area: Rect) =>
  request('ClearArea', 61, [u32(window), rectangle(area)]);

export const copyArea = (source: number, from: Rect, target: number, to: Point, gc: number) =>
  request('CopyArea', 62, [u32(source, target, gc), u16(from.x, from.y), rectangle({ ...from, ...to })]);

export function putImage(target: number, to: Rect, context: number, depth: number, payload: Uint8Array) {
  const fields = [u32(target, context), u16(to.width, to.height, to.x, to.y), u8(0, depth, 0, 0)];
  return { ...request('PutImage', 72, fields, Z_PIXMAP), payload };
}

export function getImage(drawable: number, area: Rect) {
  const fields = [u32(drawable), rectangle(area), u32(ALL_PLANES)];
  return { ...query('GetImage', 73, fields, readBytes), detail: Z_PIXMAP };
}

/** In the cursor font each glyph is followed by its mask. */
export const createGlyphCursor = (id: number, font: number, glyph: number) =>
  request('CreateGlyphCursor', 94, [u32(id, font, font), u16(glyph, glyph + 1), BLACK_ON_WHITE]);
