import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';

interface Props {
  readonly label: Message;
  readonly icon: LucideIcon;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly onClick: () => void;
  readonly onHover: (label: Message | null) => void;
}

/** A tooltip could reach into the picture, so the bar itself names the button under the pointer. */
export function BarButton({ label, icon: Icon, pressed, disabled, onClick, onHover }: Props): ReactNode {
  return (
    <button
      className="icon-button"
      aria-label={t(label)}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => {
        onHover(null);
        onClick();
      }}
      onPointerEnter={() => onHover(label)}
      onPointerLeave={() => onHover(null)}
    >
      <Icon size={17} />
    </button>
  );
}
