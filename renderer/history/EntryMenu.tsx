import type { ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { CommandMenu } from '../shared/CommandMenu.tsx';
import { useSendTo } from '../shared/send-to.ts';
import {
  deliver,
  ENTRY_ACTIONS,
  ENTRY_COMMANDS,
  JOIN_COMMANDS,
  RENAME,
  starCommand,
  TICK,
  TICKED_COMMANDS,
} from './commands.ts';
import { selectedEntry, useHistory } from './store.ts';

/** For the ticked entries while there are any, and otherwise for the selected one. */
export function EntryMenu(): ReactNode {
  const { menuAt, ticked } = useHistory();
  const sendTo = useSendTo((action) => deliver(selectedEntry()!.id, action));
  if (!menuAt || !selectedEntry()) return null;
  const commands =
    ticked.length > 0
      ? [TICK, starCommand(), ...JOIN_COMMANDS, ...TICKED_COMMANDS]
      : [...ENTRY_ACTIONS.all, RENAME, starCommand(), TICK, ...ENTRY_COMMANDS, ...sendTo];
  return (
    <CommandMenu
      label={t('history.snips')}
      anchor={menuAt}
      commands={commands}
      onClose={() => useHistory.setState({ menuAt: null })}
    />
  );
}
