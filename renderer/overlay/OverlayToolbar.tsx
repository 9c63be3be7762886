import type { ReactNode } from 'react';
import { CANCEL, OPEN_IN_EDITOR } from '../editing/commands.ts';
import { StylePicker } from '../editing/StylePicker.tsx';
import { keepFocus, OutputButtons, ToolButtons } from '../editing/Toolbar.tsx';
import { CommandButton } from '../ui/CommandButton.tsx';

export function OverlayToolbar(): ReactNode {
  return (
    <div className="toolbar" role="toolbar" aria-label="Snip" onMouseDown={keepFocus}>
      <div className="toolbar-row panel">
        <ToolButtons />
        <OutputButtons more={[OPEN_IN_EDITOR]}>
          <CommandButton command={CANCEL} />
        </OutputButtons>
      </div>
      <div className="style-slot">
        <StylePicker className="panel" />
      </div>
    </div>
  );
}
