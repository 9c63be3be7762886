import type { ReactNode } from 'react';

/** A chord such as `Ctrl+S`, as key caps. */
export function KeyCaps({ chord }: { chord: string }): ReactNode {
  return (
    <span className="key-caps">
      {chord.split(/\+(?!$)/).map((key) => (
        <kbd key={key}>{key === 'Super' && navigator.userAgent.includes('Windows') ? 'Win' : key}</kbd>
      ))}
    </span>
  );
}
