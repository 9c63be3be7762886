import type { IconName } from './icons.ts';

/** The windows that offer actions. */
export type Place = 'overlay' | 'editor' | 'history' | 'pin';

interface Face {
  readonly label: string;
  readonly icon: IconName;
  /** The first is the one shown. */
  readonly keys: readonly string[];
}

/** How one window offers an action. `main` is its one filled button. */
interface Offer extends Partial<Face> {
  readonly as: 'main' | 'button' | 'menu';
}

/** One way to deliver a snip. */
export interface ActionRow extends Face {
  readonly offers: Partial<Record<Place, Offer>>;
  /** Its name among the choices for what follows a capture. */
  readonly afterCapture?: string;
  /** Its flag on `gui`, `full` and `screen`. */
  readonly flag?: { readonly name: string; readonly short?: string; readonly help: string };
}

const BUTTON = { as: 'button' } as const;
const MENU = { as: 'menu' } as const;

const ROWS = {
  copy: {
    label: 'Copy',
    icon: 'copy',
    keys: ['Ctrl+C'],
    offers: {
      overlay: { as: 'main', keys: ['Enter', 'Ctrl+C'] },
      editor: { as: 'main', keys: ['Enter', 'Ctrl+C'] },
      history: BUTTON,
      pin: BUTTON,
    },
    afterCapture: 'Copy at once',
    flag: { name: 'clipboard', short: 'c', help: 'copy to the clipboard' },
  },
  pin: {
    label: 'Pin',
    icon: 'pin',
    keys: ['Ctrl+T'],
    offers: { overlay: BUTTON, editor: BUTTON, history: BUTTON },
    afterCapture: 'Pin at once',
    flag: { name: 'pin', help: 'pin the snip on top of other windows' },
  },
  save: {
    label: 'Save',
    icon: 'download',
    keys: ['Ctrl+S'],
    offers: { overlay: BUTTON, editor: BUTTON, pin: MENU },
    afterCapture: 'Save at once',
  },
  edit: {
    label: 'Open in editor',
    icon: 'window',
    keys: ['Ctrl+E'],
    offers: { overlay: MENU, history: { as: 'main', label: 'Edit', icon: 'pencil', keys: ['Enter'] } },
    afterCapture: 'Open the editor',
  },
  saveAs: {
    label: 'Save as…',
    icon: 'disk',
    keys: ['Ctrl+Shift+S'],
    offers: {
      overlay: MENU,
      editor: MENU,
      history: { as: 'button', keys: ['Ctrl+S', 'Ctrl+Shift+S'] },
      pin: MENU,
    },
  },
  saveAsBmp: {
    label: 'Save as BMP…',
    icon: 'fileImage',
    keys: ['Ctrl+Shift+B'],
    offers: { overlay: MENU, editor: MENU },
  },
  savePdf: {
    label: 'Save as PDF…',
    icon: 'fileText',
    keys: ['Ctrl+Shift+P'],
    offers: { overlay: MENU, editor: MENU },
  },
  print: {
    label: 'Print…',
    icon: 'printer',
    keys: ['Ctrl+P'],
    offers: { overlay: MENU, editor: MENU, history: BUTTON },
  },
} as const satisfies Record<string, ActionRow>;

export type ActionId = keyof typeof ROWS;

type IdWith<Field extends keyof ActionRow> = {
  [Id in ActionId]: Field extends keyof (typeof ROWS)[Id] ? Id : never;
}[ActionId];

/** The toolbars, the history, pins, the settings and the command line all read this table, in this order. */
export const ACTIONS: Readonly<Record<ActionId, ActionRow>> = ROWS;

export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[];

export const AFTER_CAPTURE_IDS = ACTION_IDS.filter(
  (id) => ACTIONS[id].afterCapture,
) as IdWith<'afterCapture'>[];

export type ActionFlag = (typeof ROWS)[IdWith<'flag'>]['flag']['name'];

export const ACTION_FLAGS = ACTION_IDS.flatMap((id) => {
  const { flag } = ACTIONS[id];
  return flag ? [{ ...flag, id, name: flag.name as ActionFlag }] : [];
});

export function forEachFlag<Value>(valueOf: (flag: ActionFlag) => Value): Record<ActionFlag, Value> {
  return Object.fromEntries(ACTION_FLAGS.map(({ name }) => [name, valueOf(name)])) as Record<
    ActionFlag,
    Value
  >;
}

export interface OfferedAction extends Face, Pick<Offer, 'as'> {
  readonly id: ActionId;
}

export function actionsIn(place: Place): OfferedAction[] {
  return ACTION_IDS.flatMap((id) => {
    const { label, icon, keys, offers } = ACTIONS[id];
    const offer = offers[place];
    return offer ? [{ id, label, icon, keys, ...offer }] : [];
  });
}
