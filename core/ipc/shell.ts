import * as v from 'valibot';
import { CAPTURE_MODES, type HotkeyMap } from '../capture-modes.ts';
import { answering, nothing } from './request.ts';

export interface Toast {
  readonly tone: 'done' | 'problem';
  readonly title: string;
  readonly detail?: string;
  /** The label of the toast's one button. */
  readonly action?: string;
}

export interface HotkeyStatus {
  /** The keys that work now. */
  readonly keys: HotkeyMap;
  /** One sentence for each key that could not be had. */
  readonly problems: readonly string[];
}

export const shellRequests = {
  /** The page listens for events from now on. */
  'page:ready': answering().to(nothing),
  'toast:measured': answering().to(v.pipe(v.number(), v.minValue(1), v.maxValue(2000))),
  'toast:answer': answering().to(v.picklist(['action', 'dismiss'])),
  'home:capture': answering().to(v.picklist(CAPTURE_MODES)),
  'home:command': answering().to(v.picklist(['openFolder', 'quit', 'close'])),
};

export interface ShellEvents {
  'toast:show': Toast;
  'home:hotkeys': HotkeyStatus;
}
