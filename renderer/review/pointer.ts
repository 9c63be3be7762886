import type { PointerEvent as ReactPointerEvent } from 'react';
import { review } from './store.ts';

/** The second of the recording that lies at the pointer on the timeline. */
export function timeAt({ clientX }: Pick<PointerEvent, 'clientX'>): number {
  const { left, width } = document.querySelector('.timeline')!.getBoundingClientRect();
  return ((clientX - left) / width) * review().facts.duration;
}

/** Follows the main button from this press to its release, as times. */
export function followDrag(
  press: ReactPointerEvent,
  onMove: (time: number) => void,
  onEnd?: () => void,
): void {
  if (press.button !== 0) return;
  press.stopPropagation();
  const ended = new AbortController();
  const { signal } = ended;
  function end(): void {
    ended.abort();
    onEnd?.();
  }
  addEventListener('pointermove', (move) => onMove(timeAt(move)), { signal });
  addEventListener('pointerup', end, { signal });
  addEventListener('pointercancel', end, { signal });
}

export const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
