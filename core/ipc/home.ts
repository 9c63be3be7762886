import * as v from 'valibot';
import { MODE_IDS, type ModeId } from '../tables/modes.ts';
import { answering, nothing } from './request.ts';
import type { HotkeyStatus } from './settings.ts';

const HOME_COMMANDS = [
  'editFile',
  'editClipboard',
  'pinClipboard',
  'showHistory',
  'showSettings',
  'openFolder',
  'quit',
] as const;

export type HomeCommand = (typeof HOME_COMMANDS)[number];

export interface HomeKeys extends HotkeyStatus {
  /** Where programs grab no keys: the command for the user to bind. */
  readonly commandToBind?: string;
  /** These modes are running, and their buttons stop them. */
  readonly running: readonly ModeId[];
  /** Those that work on this desktop. */
  readonly modes: readonly ModeId[];
  readonly isInTray: boolean;
}

export const homeRequests = {
  'home:capture': answering().to(v.picklist(MODE_IDS)),
  'home:keyboardSettings': answering().to(nothing),
  'home:command': answering().to(v.picklist(HOME_COMMANDS)),
};

export interface HomeEvents {
  'home:hotkeys': HomeKeys;
}
