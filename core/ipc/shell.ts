import * as v from 'valibot';
import { CAPTURE_MODES } from '../tables/modes.ts';
import { historyRequests, type HistoryEvents } from './history.ts';
import { pinRequests, type PinEvents } from './pin.ts';
import { printRequests, type PrintEvents } from './print.ts';
import { answering, nothing } from './request.ts';
import { settingsRequests, type HotkeyStatus, type SettingsEvents } from './settings.ts';

export interface Toast {
  readonly tone: 'done' | 'problem';
  readonly title: string;
  readonly detail?: string;
  /** The label of the toast's button. */
  readonly action?: string;
  /** The label of a second one. */
  readonly otherAction?: string;
}

export const HOME_COMMANDS = [
  'editFile',
  'editClipboard',
  'showHistory',
  'showSettings',
  'openFolder',
  'quit',
] as const;

export type HomeCommand = (typeof HOME_COMMANDS)[number];

export const shellRequests = {
  /** The page listens for events from now on. */
  'page:ready': answering().to(nothing),
  /** The height that the page needs. */
  'page:measured': answering().to(v.pipe(v.number(), v.minValue(1), v.maxValue(4000))),
  'page:close': answering().to(nothing),
  'toast:answer': answering().to(v.picklist(['action', 'otherAction'])),
  'toast:hover': answering().to(v.boolean()),
  'home:capture': answering().to(v.picklist(CAPTURE_MODES)),
  'home:command': answering().to(v.picklist(HOME_COMMANDS)),
  ...historyRequests,
  ...pinRequests,
  ...printRequests,
  ...settingsRequests,
};

export interface HomeKeys extends HotkeyStatus {
  /** Where programs get no hotkeys: the command for the user to bind. */
  readonly commandToBind?: string;
}

export interface ShellEvents extends HistoryEvents, PinEvents, PrintEvents, SettingsEvents {
  'toast:show': Toast;
  'home:hotkeys': HomeKeys;
}
