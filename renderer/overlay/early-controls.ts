import { sameRect, type Rect } from '../../core/pixels/geometry.ts';
import { request } from '../shared/ipc.ts';
import { framesUntil, PIPELINE_FRAMES } from './frames.ts';

// A panel is opaque, so it can show through a gap in the curtain before the picture behind it has arrived.

function panelsIn({ document, devicePixelRatio: scale }: Window): Rect[] {
  return [...document.querySelectorAll('.hint, .toolbar .panel')].flatMap((panel) => {
    const { left, top, right, bottom } = panel.getBoundingClientRect();
    const [x, y] = [Math.ceil(left * scale), Math.ceil(top * scale)];
    const rect = { x, y, width: Math.floor(right * scale) - x, height: Math.floor(bottom * scale) - y };
    return rect.width > 0 && rect.height > 0 ? [rect] : [];
  });
}

/**
 * Tells of each panel once it is on the screen, and that it has gone before the frame without it is. What it returns
 * settles when all that the page holds has been told of.
 */
export function reportControls(
  serial: number,
  screen: number,
  target: Window,
  signal: AbortSignal,
): () => Promise<void> {
  const radius = parseFloat(target.getComputedStyle(target.document.body).getPropertyValue('--radius'));
  let frames: Rect[][] = Array.from({ length: PIPELINE_FRAMES }, () => []);
  let reported = '[]';
  const look = (): void => {
    if (signal.aborted) return;
    const now = panelsIn(target);
    frames = [...frames.slice(1), now];
    const panels = now.filter((panel) =>
      frames.every((frame) => frame.some((each) => sameRect(each, panel))),
    );
    if (JSON.stringify(panels) !== reported)
      void request('overlay:controls', { serial, screen, panels, radius: radius * target.devicePixelRatio });
    reported = JSON.stringify(panels);
    target.requestAnimationFrame(look);
  };
  target.requestAnimationFrame(look);
  return () => framesUntil(target, () => JSON.stringify(panelsIn(target)) === reported);
}
