import { ChevronDown, Ellipsis, ScanText } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { RECOGNITION_COMMANDS } from './recognition/commands.ts';
import { COMMON_TOOLS, POINTER_TOOLS, RARE_TOOLS } from './tools/index.ts';
import type { Tool } from './tools/tool.ts';
import type { ActionCommands } from '../shared/actions.ts';
import type { Command } from '../shared/command.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { MenuButton } from '../shared/MenuButton.tsx';
import { useSendTo } from '../shared/send-to.ts';
import { PASTE } from './annotation-commands.ts';
import { SHOW_SHEET, STEP_COMMANDS, toolCommand } from './commands.ts';
import { finish } from './finish.ts';
import { useEditing } from './store.ts';
import './toolbar.css';

/** A click must not take the focus: Enter would then press the button again instead of copying. */
export function keepFocus(event: MouseEvent): void {
  if (!(event.target as Element).closest('dialog, .number-field')) event.preventDefault();
}

function LiveButton({ command }: { command: Command }): ReactNode {
  const enabled = useEditing(() => command.enabled?.() ?? true);
  return <CommandButton command={command} disabled={!enabled} />;
}

export function Buttons({ commands }: { commands: readonly Command[] }): ReactNode {
  return commands.map((command) => <LiveButton key={command.id} command={command} />);
}

/** What differs between a snip's tools and a recording's. */
export interface ToolSet {
  readonly common: readonly Tool[];
  readonly steps: readonly Command[];
  readonly commandOf: (tool: Tool) => Command;
}

const SNIP_TOOLS: ToolSet = { common: COMMON_TOOLS, steps: STEP_COMMANDS, commandOf: toolCommand };

export function ToolButtons({ tools = SNIP_TOOLS }: { tools?: ToolSet }): ReactNode {
  const chosen = useEditing((state) => state.tool);
  const button = (tool: Tool): ReactNode => (
    <CommandButton key={tool.id} command={tools.commandOf(tool)} pressed={tool === chosen} />
  );
  const rare = RARE_TOOLS.includes(chosen);
  return (
    <>
      <div className="toolbar-group">{POINTER_TOOLS.map(button)}</div>
      <div className="toolbar-group">
        {tools.common.map(button)}
        <MenuButton
          label={t('tool.more')}
          icon={rare ? chosen.icon : ChevronDown}
          lit={rare}
          commands={[...RARE_TOOLS.map(tools.commandOf), PASTE]}
        />
      </div>
      <div className="toolbar-group">
        <Buttons commands={tools.steps} />
      </div>
    </>
  );
}

interface ActionButtonsProps {
  readonly actions: ActionCommands;
  /** These join the menu. */
  readonly more: readonly Command[];
  /** These follow the buttons. */
  readonly children?: ReactNode;
}

export function ActionButtons({ actions, more, children }: ActionButtonsProps): ReactNode {
  const sendTo = useSendTo(finish);
  return (
    <div className="toolbar-group actions">
      <MenuButton label={t('reading.menu')} icon={ScanText} commands={RECOGNITION_COMMANDS} />
      <MenuButton
        label={t('editor.more')}
        icon={Ellipsis}
        commands={[...actions.menu, ...more, SHOW_SHEET, ...sendTo]}
      />
      <Buttons commands={actions.button} />
      {actions.main.map((command) => (
        <CommandButton key={command.id} command={command} primary />
      ))}
      {children}
    </div>
  );
}
