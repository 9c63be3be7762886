import type { ReactNode } from 'react';
import { TOOLS } from '../tools/index.ts';
import type { Command } from '../ui/command.ts';
import { CommandButton } from '../ui/CommandButton.tsx';
import { COPY, OUTPUT_COMMANDS, STEP_COMMANDS, toolCommand } from './commands.ts';
import { useEditing } from './store.ts';
import { StylePicker } from './StylePicker.tsx';
import './toolbar.css';

function StepButton({ command }: { command: Command }): ReactNode {
  const enabled = useEditing(() => command.enabled?.() ?? true);
  return <CommandButton command={command} disabled={!enabled} />;
}

export function Toolbar(): ReactNode {
  const chosen = useEditing((state) => state.tool);
  return (
    // A click must not take the focus: Enter would then press the button again instead of copying.
    <div
      className="toolbar panel"
      role="toolbar"
      aria-label="Snip"
      onMouseDown={(event) => event.preventDefault()}
    >
      <div className="toolbar-group">
        {TOOLS.map((tool) => (
          <CommandButton key={tool.label} command={toolCommand(tool)} pressed={tool === chosen} />
        ))}
      </div>
      <StylePicker />
      <div className="toolbar-group">
        {STEP_COMMANDS.map((command) => (
          <StepButton key={command.label} command={command} />
        ))}
      </div>
      <div className="toolbar-group">
        {OUTPUT_COMMANDS.map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
        <CommandButton command={COPY} primary />
      </div>
    </div>
  );
}
