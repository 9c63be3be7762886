import type { Clipboard } from './clipboard.ts';
import type { Delivery } from './delivery/delivery.ts';
import type { DesktopKeys } from './desktop-keys.ts';
import type { Shelf } from './history/shelf.ts';
import type { History } from './history/store.ts';
import type { Hotkeys } from './hotkeys.ts';
import type { Languages } from './language.ts';
import type { Log } from './log.ts';
import type { Recognition } from './recognition.ts';
import type { Gate } from './release/gate.ts';
import type { Saving } from './saving.ts';
import type { Screens } from './screen/screens.ts';
import type { SettingsStore } from './settings/store.ts';
import type { StateStore } from './state.ts';
import type { Toasts } from './toasts.ts';

/** All that features share. `main.ts` builds one of each. */
export interface Services {
  readonly log: Log;
  readonly toasts: Toasts;
  readonly state: StateStore;
  readonly settings: SettingsStore;
  readonly languages: Languages;
  readonly hotkeys: Hotkeys;
  readonly desktopKeys: DesktopKeys;
  readonly clipboard: Clipboard;
  readonly screens: Screens;
  readonly saving: Saving;
  readonly recognition: Recognition;
  readonly gate: Gate;
  readonly history: History;
  readonly unfinishedShelf: Shelf;
  readonly pinShelf: Shelf;
  readonly delivery: Delivery;
}

export type Needs<Name extends keyof Services> = Pick<Services, Name>;
