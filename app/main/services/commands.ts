import type { ModeId } from '../../../core/tables/modes.ts';
import type { SettingsSection } from '../../../core/ipc/settings.ts';

/** What the tray, the hotkeys and the windows can set off. */
export interface AppCommands {
  capture(mode: ModeId, delayMs?: number): void;
  editFile(): void;
  editClipboard(): void;
  openFolder(): void;
  showHistory(): void;
  showSettings(section?: SettingsSection): void;
  showHome(): void;
  quit(): void;
}
