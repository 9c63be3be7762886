import { Fragment, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { t } from '../../core/language/translate.ts';
import type { Command } from './command.ts';
import { KeyCaps } from './KeyCaps.tsx';
import { chordOf } from './keys.ts';
import { Popover, type Anchor } from './Popover.tsx';

interface Props {
  readonly label: string;
  readonly anchor: Anchor;
  readonly commands: readonly Command[];
  readonly onClose: () => void;
}

/** These close the menu or choose the row in focus, whichever command has them otherwise. */
const MENU_KEYS = ['Esc', 'Enter', 'Space'];

function moveFocus({ currentTarget: menu, target, key }: KeyboardEvent<HTMLElement>): void {
  const items = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  const index = items.indexOf(target as HTMLElement);
  const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[key];
  if (next !== undefined) items.at(next % items.length)?.focus();
}

const shareHeading = (a: Command, b: Command | undefined): boolean =>
  JSON.stringify(a.heading) === JSON.stringify(b?.heading);

export function CommandMenu({ label, anchor, commands, onClose }: Props): ReactNode {
  function choose(command: Command): void {
    // The menu gives the focus back before the command can move it.
    flushSync(onClose);
    command.run();
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (MENU_KEYS.includes(chordOf(event))) return;
    const command = commands.find(
      ({ keys, enabled }) => keys.includes(chordOf(event)) && (enabled?.() ?? true),
    );
    if (!command) return moveFocus(event);
    event.preventDefault();
    choose(command);
  }

  return (
    <Popover label={label} anchor={anchor} onClose={onClose} onKeyDown={onKeyDown}>
      <div className="command-menu" role="menu" aria-label={label}>
        {commands.map((command, index) => (
          <Fragment key={command.id}>
            {index > 0 && !shareHeading(command, commands[index - 1]) && <hr />}
            {command.heading && !shareHeading(command, commands[index - 1]) && (
              <p className="muted" aria-hidden>
                {t(command.heading)}
              </p>
            )}
            <button
              role="menuitem"
              disabled={command.enabled?.() === false}
              onClick={() => choose(command)}
              onPointerMove={(event) => event.currentTarget.focus()}
            >
              {command.icon && <command.icon size={16} />}
              {t(command.label)}
              {command.keys[0] && (
                <span className="menu-key" aria-hidden>
                  <KeyCaps chord={command.keys[0]} />
                </span>
              )}
            </button>
          </Fragment>
        ))}
      </div>
    </Popover>
  );
}
