import {
  CircleCheck,
  Columns2,
  Files,
  FolderDown,
  FolderSearch,
  ListOrdered,
  ListX,
  Rows2,
  Settings,
  Star,
  StarOff,
  TextCursorInput,
  Trash2,
  X,
} from 'lucide-react';
import { isSnip, type EntryLabels } from '../../core/history/entry.ts';
import { msg } from '../../core/language/message.ts';
import { takesFiles, type ActionId, type SeveralActionId } from '../../core/tables/actions.ts';
import { actionCommands } from '../shared/actions.ts';
import { request } from '../shared/ipc.ts';
import type { Command, CommandFace } from '../shared/command.ts';
import { attempt, historyState, selectedEntry, toggleTick, untickAll, useHistory } from './store.ts';

const hasTicks = (): boolean => historyState().ticked.length > 0;

/** While any are ticked, the commands for a single entry rest. */
const hasSelection = (): boolean => selectedEntry() !== undefined && !hasTicks();

export const deliver = (id: string, action: ActionId): void =>
  attempt(request('history:deliver', { id, action }));

export const deliverTicked = (action: SeveralActionId): void =>
  attempt(request('history:deliverSeveral', { ids: [...historyState().ticked], action }));

export const label = (ids: readonly string[], labels: EntryLabels): void =>
  attempt(request('history:label', { ids: [...ids], labels }));

export const deleteNow = (ids: readonly string[]): void => attempt(request('history:delete', [...ids]));

export const askToDelete = (doomed: readonly string[]): void => useHistory.setState({ doomed });

function onSelected(face: CommandFace, run: (id: string) => void): Command {
  return { ...face, enabled: hasSelection, run: () => run(selectedEntry()!.id) };
}

export const ENTRY_ACTIONS = actionCommands(
  'history',
  (action) => deliver(selectedEntry()!.id, action),
  (action) => hasSelection() && (isSnip(selectedEntry()!) || takesFiles(action)),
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

export const RENAME = onSelected(
  { id: 'rename', label: msg('history.rename'), keys: ['F2'], icon: TextCursorInput },
  () => useHistory.setState({ naming: selectedEntry() }),
);

/** For the ticked entries, or else the selected one. It takes the stars off only when all have one. */
export function starCommand(): Command {
  const { entries, ticked } = historyState();
  const chosen = hasTicks()
    ? entries.filter(({ id }) => ticked.includes(id))
    : [selectedEntry() ?? []].flat();
  const starred = chosen.length === 0 || chosen.some((entry) => !entry.starred);
  return {
    id: 'star',
    label: msg(starred ? 'history.star' : 'history.unstar'),
    keys: ['Ctrl+D'],
    icon: starred ? Star : StarOff,
    run: () =>
      label(
        chosen.map(({ id }) => id),
        { starred },
      ),
  };
}

export const TICK: Command = {
  id: 'tick',
  label: msg('history.tick'),
  keys: ['Space'],
  icon: CircleCheck,
  run: () => toggleTick(historyState().selected),
};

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
    id: 'makeGuide',
    label: msg('history.makeGuide'),
    keys: ['Ctrl+G'],
    icon: ListOrdered,
    enabled: hasTicks,
    run: () => attempt(request('history:guide', [...historyState().ticked]).then(untickAll)),
  },
  {
    id: 'copyTicked',
    label: msg('history.copyTicked'),
    keys: ['Ctrl+C', 'Ctrl+Shift+C'],
    icon: Files,
    enabled: hasTicks,
    run: () => deliverTicked('copySeveral'),
  },
  {
    id: 'saveTicked',
    label: msg('history.saveTicked'),
    keys: ['Ctrl+S', 'Ctrl+Shift+S'],
    icon: FolderDown,
    enabled: hasTicks,
    run: () => deliverTicked('saveSeveral'),
  },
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
