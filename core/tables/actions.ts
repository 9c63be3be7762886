import { msg, verbatim, type Message } from '../language/message.ts';
import type { IconName } from './icons.ts';

/** The windows that offer actions. */
export type WindowKind = 'overlay' | 'editor' | 'review' | 'guide' | 'history' | 'pin';

interface Face {
  readonly label: Message;
  readonly icon: IconName;
  /** The first is the one shown. */
  readonly keys: readonly string[];
}

/** How one window offers an action. `main` is its one filled button. */
interface Offer extends Partial<Face> {
  readonly as: 'main' | 'button' | 'menu';
}

/** One way to deliver a snip or a recording. */
export interface ActionRow extends Face {
  readonly offers: Partial<Record<WindowKind, Offer>>;
  /** It takes a recording or a guide as well as a picture. */
  readonly takesFiles?: true;
  /** Its name among the steps that can follow a capture. */
  readonly afterCapture?: Message;
  /** Its flag on `gui`, `full` and `screen`. */
  readonly flag?: { readonly name: string; readonly short?: string; readonly help: string };
}

const BUTTON = { as: 'button' } as const;
const MENU = { as: 'menu' } as const;

const ROWS = {
  copy: {
    label: msg('action.copy'),
    icon: 'copy',
    keys: ['Ctrl+C'],
    takesFiles: true,
    offers: {
      review: { as: 'button', label: msg('action.copyFile'), keys: ['Ctrl+C', 'Enter'] },
      guide: BUTTON,
      overlay: { as: 'main', keys: ['Enter', 'Ctrl+C'] },
      editor: { as: 'main', keys: ['Enter', 'Ctrl+C'] },
      history: BUTTON,
      pin: BUTTON,
    },
    afterCapture: msg('action.copy'),
    flag: { name: 'clipboard', short: 'c', help: 'copy to the clipboard' },
  },
  pin: {
    label: msg('action.pin'),
    icon: 'pin',
    keys: ['Ctrl+T'],
    offers: { overlay: BUTTON, editor: BUTTON, history: BUTTON },
    afterCapture: msg('action.pin'),
    flag: { name: 'pin', help: 'pin the snip on top of other windows' },
  },
  save: {
    label: msg('action.save'),
    icon: 'download',
    keys: ['Ctrl+S'],
    takesFiles: true,
    offers: { overlay: BUTTON, editor: BUTTON, review: { as: 'main' }, guide: { as: 'main' }, pin: MENU },
    afterCapture: msg('action.save'),
  },
  edit: {
    label: msg('action.edit'),
    icon: 'window',
    keys: ['Ctrl+E'],
    takesFiles: true,
    offers: {
      overlay: MENU,
      history: { as: 'main', label: msg('action.edit.short'), icon: 'pencil', keys: ['Enter'] },
      pin: MENU,
    },
    afterCapture: msg('action.edit.step'),
  },
  copyFile: {
    label: msg('action.copyFile'),
    icon: 'files',
    keys: ['Ctrl+Shift+C'],
    takesFiles: true,
    offers: { overlay: MENU, editor: MENU, guide: BUTTON, pin: MENU },
  },
  saveAs: {
    label: msg('action.saveAs'),
    icon: 'disk',
    keys: ['Ctrl+Shift+S'],
    takesFiles: true,
    offers: {
      overlay: MENU,
      editor: MENU,
      review: BUTTON,
      guide: BUTTON,
      history: { as: 'button', keys: ['Ctrl+S', 'Ctrl+Shift+S'] },
      pin: MENU,
    },
  },
  saveAsBmp: {
    label: msg('action.saveAsBmp'),
    icon: 'fileImage',
    keys: ['Ctrl+Shift+B'],
    offers: { overlay: MENU, editor: MENU },
  },
  savePdf: {
    label: msg('action.savePdf'),
    icon: 'fileText',
    keys: ['Ctrl+Shift+P'],
    offers: { overlay: MENU, editor: MENU },
  },
  print: {
    label: msg('action.print'),
    icon: 'printer',
    keys: ['Ctrl+P'],
    offers: { overlay: MENU, editor: MENU, history: BUTTON },
  },
} as const satisfies Record<string, ActionRow>;

export type RowId = keyof typeof ROWS;

const OWN = 'send:';

/** One of the user's own actions, by its name. */
export type OwnActionId = `${typeof OWN}${string}`;

/** These two hand over a temporary file. They are no rows, since each window has a way of its own to start them. */
export const UNLISTED = { drag: msg('action.drag'), reveal: msg('common.showInFolder') };

export type UnlistedId = keyof typeof UNLISTED;

/** These take several history entries at once, each as a file. */
export const SEVERAL_ACTION_IDS = ['copySeveral', 'dragSeveral', 'saveSeveral'] as const;

export type SeveralActionId = (typeof SEVERAL_ACTION_IDS)[number];

export type ActionId = RowId | OwnActionId | UnlistedId;

const isUnlisted = (id: ActionId): id is UnlistedId => id in UNLISTED;

export const ownActionId = (name: string): OwnActionId => `${OWN}${name}`;

export const ownNameOf = (id: OwnActionId): string => id.slice(OWN.length);

export const isOwnAction = (id: unknown): id is OwnActionId => typeof id === 'string' && id.startsWith(OWN);

type IdWith<Field extends keyof ActionRow> = {
  [Id in RowId]: Field extends keyof (typeof ROWS)[Id] ? Id : never;
}[RowId];

/** The toolbars, the history, pins, the settings and the command line all read this table, in this order. */
export const ACTIONS: Readonly<Record<RowId, ActionRow>> = ROWS;

export const ACTION_IDS = Object.keys(ACTIONS) as RowId[];

export function labelOf(id: ActionId): Message {
  if (isOwnAction(id)) return verbatim(ownNameOf(id));
  return isUnlisted(id) ? UNLISTED[id] : ACTIONS[id].label;
}

export type FileActionId = IdWith<'takesFiles'> | OwnActionId | UnlistedId;

export const takesFiles = (id: ActionId): id is FileActionId =>
  isOwnAction(id) || isUnlisted(id) || ACTIONS[id].takesFiles === true;

export type AfterCaptureId = IdWith<'afterCapture'>;

export const AFTER_CAPTURE_IDS = ACTION_IDS.filter((id) => ACTIONS[id].afterCapture) as AfterCaptureId[];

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
  readonly id: RowId;
}

export function actionsIn(kind: WindowKind): OfferedAction[] {
  return ACTION_IDS.flatMap((id) => {
    const { label, icon, keys, offers } = ACTIONS[id];
    const offer = offers[kind];
    return offer ? [{ id, label, icon, keys, ...offer }] : [];
  });
}
