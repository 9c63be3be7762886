import {
  Copy,
  FolderSearch,
  ListX,
  Pencil,
  Pin,
  Printer,
  Save,
  Settings,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import type { EntryCommand } from '../../core/ipc/history.ts';
import { request } from '../shared/ipc.ts';
import type { Command } from '../shared/command.ts';
import { attempt, historyState, selectedEntry, useHistory } from './store.ts';

const hasSelection = (): boolean => selectedEntry() !== undefined;

export const runOn = (id: string, command: EntryCommand): void =>
  attempt(request('history:run', { id, command }));

export const deleteNow = (ids: readonly string[]): void => attempt(request('history:delete', [...ids]));

export const askToDelete = (doomed: readonly string[]): void => useHistory.setState({ doomed });

function onSelected(label: string, keys: string[], icon: LucideIcon, run: (id: string) => void): Command {
  return { label, keys, icon, enabled: hasSelection, run: () => run(selectedEntry()!.id) };
}

export const EDIT = onSelected('Edit', ['Enter'], Pencil, (id) => runOn(id, 'edit'));

export const ENTRY_BUTTONS: readonly Command[] = [
  onSelected('Copy', ['Ctrl+C'], Copy, (id) => runOn(id, 'copy')),
  onSelected('Pin', ['Ctrl+T'], Pin, (id) => runOn(id, 'pin')),
  onSelected('Save as…', ['Ctrl+S', 'Ctrl+Shift+S'], Save, (id) => runOn(id, 'saveAs')),
  onSelected('Print…', ['Ctrl+P'], Printer, (id) => runOn(id, 'print')),
  onSelected('Show in folder', ['Ctrl+R'], FolderSearch, (id) => runOn(id, 'reveal')),
  onSelected('Delete', ['Delete'], Trash2, (id) => askToDelete([id])),
];

export const DELETE_AT_ONCE = onSelected('Delete without asking', ['Shift+Delete'], Trash2, (id) =>
  deleteNow([id]),
);

export const DELETE_SHOWN: Command = {
  label: 'Delete all that are shown',
  keys: ['Ctrl+Shift+Delete'],
  icon: ListX,
  enabled: hasSelection,
  run: () => askToDelete(historyState().shown.map(({ id }) => id)),
};

export const SHOW_SETTINGS: Command = {
  label: 'History settings',
  keys: ['Ctrl+,'],
  icon: Settings,
  run: () => attempt(request('history:showSettings', undefined)),
};
