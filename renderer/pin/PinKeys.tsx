import type { ReactNode } from 'react';
import { actionsIn } from '../../core/tables/actions.ts';
import { PIN_COMMANDS } from '../../core/tables/pin-commands.ts';
import { KeyList } from '../shared/KeyList.tsx';
import { CLOSE_WINDOW, closeWindow, fitWindowTo, useWindowKeys } from '../shared/window.ts';

const GESTURES = [
  { label: 'Move', keys: ['Drag'] },
  { label: 'Move by a pixel', keys: ['Arrows'] },
  { label: 'Move by ten', keys: ['Ctrl+Arrows'] },
  { label: 'Drag out as a file', keys: ['Ctrl+Drag'] },
  { label: 'Zoom', keys: ['Wheel'] },
  { label: 'Opacity', keys: ['Ctrl+Wheel'] },
];

export function PinKeys(): ReactNode {
  useWindowKeys([CLOSE_WINDOW]);
  return (
    <main ref={fitWindowTo} className="small-window">
      <h1>Keyboard shortcuts</h1>
      <KeyList rows={[...GESTURES, ...actionsIn('pin'), ...Object.values(PIN_COMMANDS)]} />
      <div className="answers">
        <button className="button primary" autoFocus onClick={closeWindow}>
          Close
        </button>
      </div>
    </main>
  );
}
