import type { Canvas2D } from './shape.ts';

/** Dashes the strokes that follow, so that `length` holds a whole number of dashes and ends as it starts. */
export function dashAlong(context: Canvas2D, length: number, path: 'open' | 'closed'): void {
  const { lineWidth, lineCap } = context;
  const [dash, gap] = [6 + 2.5 * lineWidth, 4 + 1.5 * lineWidth];
  // Round ends reach into the gaps.
  const ends = lineCap === 'round' ? lineWidth : 0;
  const whole = path === 'open' ? length + ends + gap : length;
  const count = Math.round(whole / (dash + gap));
  if (count < 2) return;
  const period = whole / count;
  context.setLineDash([period - gap - ends, gap + ends]);
  // It starts in the middle of a dash, which hides any slip where the two ends meet.
  if (path === 'closed') context.lineDashOffset = (period - gap) / 2;
}
