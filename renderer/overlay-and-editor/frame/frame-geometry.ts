import type { Layout } from '../../../core/document/document.ts';
import { scaledSize } from '../../../core/document/finishing.ts';
import { cornerRadius } from '../../../core/document/frame.ts';
import { inflate, type Rect } from '../../../core/pixels/geometry.ts';
import { toCssRect, type View } from '../view.ts';

/** The crop and its frame, in the canvas's coordinates. */
export const framedArea = ({ crop, scale = 1, frame }: Layout): Rect =>
  inflate(crop, (frame?.padding ?? 0) / scale);

/** The CSS shape of what a frame shows of the picture. */
export function pictureClip(layout: Layout, view: View): string {
  const { crop, outline, scale = 1, frame } = layout;
  const { left, top, width, height } = toCssRect(view, crop);
  if (outline?.kind === 'ellipse')
    return `ellipse(${width / 2}px ${height / 2}px at ${left + width / 2}px ${top + height / 2}px)`;
  if (outline)
    return `polygon(${outline.points.map(({ x, y }) => `${left + x * width}px ${top + y * height}px`).join()})`;
  const radius = frame ? cornerRadius(scaledSize(layout), frame) / scale / view.scale : 0;
  return `xywh(${left}px ${top}px ${width}px ${height}px round ${radius}px)`;
}
