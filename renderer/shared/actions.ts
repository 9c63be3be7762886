import { actionsIn, type ActionId, type OfferedAction, type WindowKind } from '../../core/tables/actions.ts';
import type { Command } from './command.ts';
import { ICONS } from './icons.ts';

/** A window's share of the actions table, by how it shows them. */
export type ActionCommands = Readonly<Record<OfferedAction['as'] | 'all', readonly Command[]>>;

export function actionCommands(
  kind: WindowKind,
  run: (action: ActionId) => void,
  enabled?: (action: ActionId) => boolean,
): ActionCommands {
  const shownAs = (wanted: OfferedAction['as']): Command[] =>
    actionsIn(kind)
      .filter(({ as }) => as === wanted)
      .map(({ id, label, keys, icon }) => ({
        id,
        label,
        keys,
        icon: ICONS[icon],
        enabled: enabled && (() => enabled(id)),
        run: () => run(id),
      }));
  const [main, button, menu] = [shownAs('main'), shownAs('button'), shownAs('menu')];
  return { main, button, menu, all: [...main, ...button, ...menu] };
}
