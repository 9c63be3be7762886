import type { Listeners } from '../../../core/listeners.ts';
import type { OwnActionId } from '../../../core/tables/actions.ts';
import type { ModeId } from '../../../core/tables/modes.ts';
import type { SettingsSection } from '../../../core/ipc/settings.ts';

/** What the tray, the hotkeys and the windows can set off. */
export interface AppCommands {
  /** A mode that is running stops. While a guide is being taken, `region` adds a step. */
  capture(mode: ModeId, delayMs?: number): void;
  /** A region, for one of the user's own actions. */
  captureFor(action: OwnActionId): void;
  editFile(): void;
  editClipboard(): void;
  pinClipboard(): void;
  openFolder(): void;
  /** Of these history entries. */
  makeGuide(ids: readonly string[]): Promise<void>;
  showHistory(): void;
  showSettings(section?: SettingsSection): void;
  showHome(): void;
  quit(): void;
}

/** The pins that let clicks through, for the menu that is a way back. */
export interface ClickThroughPins {
  readonly areAny: boolean;
  /** Tells when `areAny` may have changed. */
  readonly changes: Listeners;
  takeClicksAgain(): void;
}

/** The guide that is being taken, for the menus. */
export interface GuideControl {
  readonly isTaking: boolean;
  readonly changes: Listeners;
}

export type RecordingPhase = 'idle' | 'countdown' | 'recording' | 'paused';

/** The recording, for the menus that stand in for its bar. */
export interface RecordingControl {
  readonly phase: RecordingPhase;
  /** Tells when `phase` has changed. */
  readonly changes: Listeners;
  handleCommand(command: 'pause' | 'stop'): void;
}
