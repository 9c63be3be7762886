import type { CaptureMode } from '../../core/capture-modes.ts';

/** What the tray, the hotkeys and the home window can set off. */
export interface AppCommands {
  capture(mode: CaptureMode, delayMs?: number): void;
  openFolder(): void;
  showHome(): void;
  quit(): void;
}
