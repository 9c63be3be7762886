import { Columns2, FolderSearch, ListX, Rows2, Settings, Trash2, X } from 'lucide-react';
import { msg } from '../../core/language/message.ts';
import { takesFiles, type ActionId } from '../../core/tables/actions.ts';
import { actionCommands } from '../shared/actions.ts';
import { request } from '../shared/ipc.ts';
import type { Command, CommandFace } from '../shared/command.ts';
import { attempt, historyState, selectedEntry, untickAll, useHistory } from './store.ts';

const hasTicks = (): boolean => historyState().ticked.length > 0;

/** While any are ticked, the commands for a single entry rest. */
const hasSelection = (): boolean => selectedEntry() !== undefined && !hasTicks();

export const deliver = (id: string, action: ActionId): void =>
  attempt(request('history:deliver', { id, action }));

export const deleteNow = (ids: readonly string[]): void => attempt(request('history:delete', [...ids]));

export const askToDelete = (doomed: readonly string[]): void => useHistory.setState({ doomed });

function onSelected(face: CommandFace, run: (id: string) => void): Command {
  return { ...face, enabled: hasSelection, run: () => run(selectedEntry()!.id) };
}

export const ENTRY_ACTIONS = actionCommands(
  'history',
  (action) => deliver(selectedEntry()!.id, action),
  (action) => hasSelection() && (!selectedEntry()!.clip || takesFiles(action)),
);

export const ENTRY_COMMANDS: readonly Command[] = [
  onSelected(
    { id: 'reveal', label: msg('common.showInFolder'), keys: ['Ctrl+R'], icon: FolderSearch },
    (id) => attempt(request('history:reveal', id)),
  ),
  onSelected({ id: 'delete', label: msg('common.delete'), keys: ['Delete'], icon: Trash2 }, (id) =>
    askToDelete([id]),
  ),
];

export const DELETE_AT_ONCE = onSelected(
  { id: 'deleteAtOnce', label: msg('history.deleteAtOnce'), keys: ['Shift+Delete'] },
  (id) => deleteNow([id]),
);

export const DELETE_SHOWN: Command = {
  id: 'deleteShown',
  label: msg('history.deleteShown'),
  keys: ['Ctrl+Shift+Delete'],
  icon: ListX,
  enabled: () => historyState().shown.length > 0,
  run: () => askToDelete(historyState().shown.map(({ id }) => id)),
};

function joinCommand(face: CommandFace, side: 'right' | 'below'): Command {
  return {
    ...face,
    enabled: () => historyState().ticked.length > 1,
    run: () => attempt(request('history:join', { ids: [...historyState().ticked], side }).then(untickAll)),
  };
}

export const JOIN_COMMANDS: readonly Command[] = [
  joinCommand(
    { id: 'joinSideBySide', label: msg('history.joinSideBySide'), keys: ['Ctrl+J'], icon: Columns2 },
    'right',
  ),
  joinCommand(
    { id: 'joinStacked', label: msg('history.joinStacked'), keys: ['Ctrl+Shift+J'], icon: Rows2 },
    'below',
  ),
];

export const TICKED_COMMANDS: readonly Command[] = [
  {
    id: 'deleteTicked',
    label: msg('history.deleteTicked'),
    keys: ['Delete'],
    icon: Trash2,
    enabled: hasTicks,
    run: () => askToDelete(historyState().ticked),
  },
  {
    id: 'untickAll',
    label: msg('history.untickAll'),
    keys: ['Esc'],
    icon: X,
    enabled: hasTicks,
    run: untickAll,
  },
];

export const SHOW_SETTINGS: Command = {
  id: 'historySettings',
  label: msg('history.settings'),
  keys: ['Ctrl+,'],
  icon: Settings,
  run: () => attempt(request('history:showSettings', undefined)),
};
