import type { ReactNode, SyntheticEvent } from 'react';
import { clamp } from '../../core/pixels/geometry.ts';
import { KeyCaps } from './KeyCaps.tsx';

const GAP = 10;

/** Above the button where there is room, and always within the window. */
function placeTooltip({ currentTarget: button }: SyntheticEvent<HTMLElement>): void {
  const tooltip = button.querySelector<HTMLElement>('.tooltip')!;
  const { left, top, width, height } = button.getBoundingClientRect();
  const room = button.ownerDocument.documentElement.clientWidth - tooltip.offsetWidth;
  tooltip.style.left = `${clamp(left + (width - tooltip.offsetWidth) / 2, 4, room - 4) - left}px`;
  tooltip.style.top = `${top > tooltip.offsetHeight + GAP ? -tooltip.offsetHeight - GAP : height + GAP}px`;
}

/** For the element that holds a `Tooltip`. */
export const tooltipEvents = { onPointerEnter: placeTooltip, onFocus: placeTooltip };

export function Tooltip({ label, chord }: { label: string; chord?: string }): ReactNode {
  return (
    <span className="tooltip panel" aria-hidden>
      {label}
      {chord && <KeyCaps chord={chord} />}
    </span>
  );
}
