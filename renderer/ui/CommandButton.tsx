import type { ReactNode, SyntheticEvent } from 'react';
import { clamp } from '../../core/geometry.ts';
import type { Command } from './command.ts';
import { KeyCaps } from './KeyCaps.tsx';

interface Props {
  readonly command: Command;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  /** Filled, with its label showing. */
  readonly primary?: boolean;
}

const GAP = 10;

/** Above the button where there is room, and always within the window. */
function placeTooltip({ currentTarget: button }: SyntheticEvent<HTMLElement>): void {
  const tooltip = button.querySelector<HTMLElement>('.tooltip')!;
  const { left, top, width, height } = button.getBoundingClientRect();
  const room = button.ownerDocument.documentElement.clientWidth - tooltip.offsetWidth;
  tooltip.style.left = `${clamp(left + (width - tooltip.offsetWidth) / 2, 4, room - 4) - left}px`;
  tooltip.style.top = `${top > tooltip.offsetHeight + GAP ? -tooltip.offsetHeight - GAP : height + GAP}px`;
}

export function CommandButton({ command, pressed, disabled, primary }: Props): ReactNode {
  const { icon: Icon, label, keys, run } = command;
  return (
    <button
      className={primary ? 'button primary' : 'icon-button'}
      aria-label={label}
      aria-keyshortcuts={keys.join(' ').replaceAll('Ctrl', 'Control') || undefined}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={run}
      onPointerEnter={placeTooltip}
      onFocus={placeTooltip}
    >
      {Icon && <Icon size={18} />}
      {primary && label}
      <span className="tooltip panel" aria-hidden>
        {label}
        {keys[0] && <KeyCaps chord={keys[0]} />}
      </span>
    </button>
  );
}
