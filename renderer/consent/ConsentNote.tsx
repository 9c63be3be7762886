import type { ReactNode } from 'react';
import type { ConsentView } from '../../core/ipc/capture-aids.ts';
import { CLOSE_WINDOW, closeWindow, fitWindowTo, useWindowKeys } from '../shared/window.ts';

export function ConsentNote({ commandToAllow }: ConsentView): ReactNode {
  useWindowKeys([CLOSE_WINDOW]);
  return (
    <main ref={fitWindowTo} className="small-window">
      <h1>Allow screenshots</h1>
      <p>The desktop asks once whether Blitsnip may take screenshots. Your snip begins when you allow it.</p>
      {commandToAllow && (
        <p className="muted">
          No question? GNOME asks only for an app that it finds in its menu. Run this in a terminal, and snip
          again:
          <code className="command">{commandToAllow}</code>
        </p>
      )}
      <div className="answers">
        <button className="button" onClick={closeWindow}>
          Cancel
        </button>
      </div>
    </main>
  );
}
