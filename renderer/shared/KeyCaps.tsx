import type { ReactNode } from 'react';
import { withMacKeyNames } from '../../core/settings/mac-keys.ts';

interface Props {
  readonly chord: string;
  /** It works in every program, and is not one of this window's commands. */
  readonly isHotkey?: boolean;
}

function asPrintedHere({ chord, isHotkey }: Props): string {
  if (navigator.userAgent.includes('Macintosh'))
    return withMacKeyNames(chord, isHotkey ? 'hotkey' : 'command');
  return navigator.userAgent.includes('Windows') ? chord.replace('Super', 'Win') : chord;
}

/** A chord such as `Ctrl+S`, as key caps. */
export function KeyCaps(props: Props): ReactNode {
  return (
    <span className="key-caps">
      {asPrintedHere(props)
        .split(/\+(?!$)/)
        .map((key) => (
          <kbd key={key}>{key}</kbd>
        ))}
    </span>
  );
}
