import { FolderSearch, ListX, Settings, Trash2 } from 'lucide-react';
import type { ActionId } from '../../core/tables/actions.ts';
import { actionCommands } from '../shared/actions.ts';
import { request } from '../shared/ipc.ts';
import type { Command, CommandFace } from '../shared/command.ts';
import { attempt, historyState, selectedEntry, useHistory } from './store.ts';

const hasSelection = (): boolean => selectedEntry() !== undefined;

export const deliver = (id: string, action: ActionId): void =>
  attempt(request('history:deliver', { id, action }));

export const deleteNow = (ids: readonly string[]): void => attempt(request('history:delete', [...ids]));

export const askToDelete = (doomed: readonly string[]): void => useHistory.setState({ doomed });

function onSelected(face: CommandFace, run: (id: string) => void): Command {
  return { ...face, enabled: hasSelection, run: () => run(selectedEntry()!.id) };
}

const FOR_RECORDINGS: readonly ActionId[] = ['edit', 'copy', 'saveAs'];

export const ENTRY_ACTIONS = actionCommands(
  'history',
  (action) => deliver(selectedEntry()!.id, action),
  (action) => hasSelection() && (!selectedEntry()!.clip || FOR_RECORDINGS.includes(action)),
);

export const ENTRY_COMMANDS: readonly Command[] = [
  onSelected({ id: 'reveal', label: 'Show in folder', keys: ['Ctrl+R'], icon: FolderSearch }, (id) =>
    attempt(request('history:reveal', id)),
  ),
  onSelected({ id: 'delete', label: 'Delete', keys: ['Delete'], icon: Trash2 }, (id) => askToDelete([id])),
];

export const DELETE_AT_ONCE = onSelected(
  { id: 'deleteAtOnce', label: 'Delete without asking', keys: ['Shift+Delete'] },
  (id) => deleteNow([id]),
);

export const DELETE_SHOWN: Command = {
  id: 'deleteShown',
  label: 'Delete all that are shown',
  keys: ['Ctrl+Shift+Delete'],
  icon: ListX,
  enabled: hasSelection,
  run: () => askToDelete(historyState().shown.map(({ id }) => id)),
};

export const SHOW_SETTINGS: Command = {
  id: 'historySettings',
  label: 'History settings',
  keys: ['Ctrl+,'],
  icon: Settings,
  run: () => attempt(request('history:showSettings', undefined)),
};
