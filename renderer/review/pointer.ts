import type { PointerEvent as ReactPointerEvent } from 'react';

/** A place in an element, from 0 to 1 each way. */
export interface Share {
  readonly across: number;
  readonly down: number;
}

export function shareOf(
  element: Element,
  { clientX, clientY }: Pick<PointerEvent, 'clientX' | 'clientY'>,
): Share {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { across: (clientX - left) / width, down: (clientY - top) / height };
}

/** Follows the main button from this press to its release, as places in `element`. */
export function followDrag(
  press: ReactPointerEvent,
  element: Element,
  onMove: (at: Share) => void,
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
  addEventListener('pointermove', (move) => onMove(shareOf(element, move)), { signal });
  addEventListener('pointerup', end, { signal });
  addEventListener('pointercancel', end, { signal });
}

export const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
