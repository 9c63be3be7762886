import type { ReactNode } from 'react';
import type { HotkeyMap } from '../../core/tables/modes.ts';

export const hasAnyKey = (keys: HotkeyMap): boolean => Object.values(keys).some(({ length }) => length > 0);

/** For a desktop that lets no program grab a key. `keys` are those that it holds for us. */
export function DesktopKeysNote({ keys, command }: { keys: HotkeyMap; command: string }): ReactNode {
  if (hasAnyKey(keys)) return <p>The desktop keeps these keys. Change them in its keyboard settings.</p>;
  return (
    <p>
      This desktop has given Blitsnip no hotkeys. In its keyboard settings, bind a key to:{' '}
      <code className="command">{command}</code>
    </p>
  );
}
