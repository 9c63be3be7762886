import type { Listeners } from '../../../core/listeners.ts';
import type { ModeId } from '../../../core/tables/modes.ts';
import type { SettingsSection } from '../../../core/ipc/settings.ts';

/** What the tray, the hotkeys and the windows can set off. */
export interface AppCommands {
  /** While a recording runs, `record` stops it. */
  capture(mode: ModeId, delayMs?: number): void;
  editFile(): void;
  editClipboard(): void;
  openFolder(): void;
  showHistory(): void;
  showSettings(section?: SettingsSection): void;
  showHome(): void;
  quit(): void;
}

export type RecordingPhase = 'idle' | 'countdown' | 'recording' | 'paused';

/** The recording, for the menus that stand in for its bar. */
export interface RecordingControl {
  readonly phase: RecordingPhase;
  /** Tells when `phase` has changed. */
  readonly changes: Listeners;
  obey(command: 'pause' | 'stop'): void;
}
