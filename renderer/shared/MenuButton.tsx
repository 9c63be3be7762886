import type { LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Command } from './command.ts';
import { CommandMenu } from './CommandMenu.tsx';
import { Tooltip, tooltipEvents } from './Tooltip.tsx';

interface Props {
  readonly label: string;
  readonly icon: LucideIcon;
  /** One of its commands is the current choice. */
  readonly lit?: boolean;
  readonly commands: readonly Command[];
}

export function MenuButton({ label, icon: Icon, lit, commands }: Props): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);

  return (
    <>
      <button
        className={lit ? 'icon-button lit' : 'icon-button'}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={anchor !== null}
        onClick={(event) => setAnchor(event.currentTarget)}
        {...tooltipEvents}
      >
        <Icon size={18} />
        <Tooltip label={label} />
      </button>
      {anchor && (
        <CommandMenu label={label} anchor={anchor} commands={commands} onClose={() => setAnchor(null)} />
      )}
    </>
  );
}
