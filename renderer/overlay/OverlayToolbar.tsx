import type { ReactNode } from 'react';
import { CANCEL } from '../overlay-and-editor/commands.ts';
import { SelectionBar } from '../overlay-and-editor/SelectionBar.tsx';
import { StylePicker } from '../overlay-and-editor/StylePicker.tsx';
import { keepFocus, ActionButtons, ToolButtons } from '../overlay-and-editor/Toolbar.tsx';
import { CommandButton } from '../shared/CommandButton.tsx';
import { actionsConfirmedAs, MODE_COMMANDS, usePurpose } from './commands.ts';

export function OverlayToolbar(): ReactNode {
  const confirmLabel = usePurpose((purpose) => purpose.confirmLabel);
  return (
    <div className="toolbar" role="toolbar" aria-label="Snip" onMouseDown={keepFocus}>
      <div className="toolbar-row panel">
        <ToolButtons />
        <ActionButtons actions={actionsConfirmedAs(confirmLabel)} more={MODE_COMMANDS}>
          <CommandButton command={CANCEL} />
        </ActionButtons>
      </div>
      <div className="style-slot">
        <StylePicker className="panel" />
        <SelectionBar className="panel" />
      </div>
    </div>
  );
}
