import {
  dialog,
  type BrowserWindow,
  type OpenDialogOptions,
  type SaveDialogOptions,
  type WebContentsPrintOptions,
} from 'electron';
import { stayingAwake } from './event-loop.ts';

// The system's dialogs. `parent` takes no input while one is open. Null means that the user backed out.

export async function askPathToSave(
  options: SaveDialogOptions,
  parent?: BrowserWindow,
): Promise<string | null> {
  const asking = parent ? dialog.showSaveDialog(parent, options) : dialog.showSaveDialog(options);
  const { canceled, filePath } = await stayingAwake(asking);
  return (!canceled && filePath) || null;
}

export async function askPathToOpen(
  options: OpenDialogOptions,
  parent?: BrowserWindow,
): Promise<string | null> {
  const asking = parent ? dialog.showOpenDialog(parent, options) : dialog.showOpenDialog(options);
  return (await stayingAwake(asking)).filePaths[0] ?? null;
}

/** Resolves to null once printed, and otherwise to Chromium's reason. */
export function askToPrint(window: BrowserWindow, options: WebContentsPrintOptions): Promise<string | null> {
  return stayingAwake(
    new Promise((resolve) => {
      window.once('closed', () => resolve('cancelled'));
      window.webContents.print(options, (printed, reason) => resolve(printed ? null : reason));
    }),
  );
}

/** Blocks the app, so it is only for when the app cannot run at all. */
export function showFatalError(title: string, message: string): void {
  dialog.showErrorBox(title, message);
}
