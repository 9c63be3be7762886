import {
  dialog,
  type BrowserWindow,
  type OpenDialogOptions,
  type SaveDialogOptions,
  type WebContentsPrintOptions,
} from 'electron';
import { retyped } from '../../../core/formats/file-type.ts';
import { askDesktopToSave, followDialogType } from '../../../native/index.ts';
import type { SaveAnswer, SaveQuestion } from '../../../native/types.ts';
import { dialogPortalVersion } from './electron-compat.ts';
import { stayingAwake } from './event-loop.ts';
import { nativeId } from './page.ts';

// The system's dialogs. `parent` takes no input while one is open. Null means that the user backed out.

export interface PathToSave extends SaveAnswer {
  /** The path is not the one that the dialog saw, so nobody has agreed to replace its file. */
  readonly isRenamed?: boolean;
}

async function askElectronToSave(
  { title, defaultPath, types }: SaveQuestion,
  parent?: BrowserWindow,
): Promise<string | null> {
  const options: SaveDialogOptions = {
    title,
    defaultPath,
    filters: [...types],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  };
  const asking = parent ? dialog.showSaveDialog(parent, options) : dialog.showSaveDialog(options);
  const { canceled, filePath } = await stayingAwake(asking);
  return (!canceled && filePath) || null;
}

/** Undefined where Electron would not use the portal either. */
async function askPortalToSave(
  question: SaveQuestion,
  parent?: BrowserWindow,
): Promise<PathToSave | null | undefined> {
  // The dialog is another program's.
  parent?.setEnabled(false);
  const answer = await askDesktopToSave(question, dialogPortalVersion(), parent && nativeId(parent));
  if (parent?.isDestroyed() === false) parent.setEnabled(true);
  if (!answer?.type) return answer;
  // GNOME's leaves the proposed extension in the name, whatever type is chosen.
  const path = retyped(answer.path, question.types[0]!, answer.type);
  return { ...answer, path, isRenamed: path !== answer.path };
}

/**
 * Electron never tells which type was chosen. On Windows and macOS the dialog puts it in the name. On Linux it does
 * not, so there the portal is asked directly, or GTK's dialog is watched.
 */
export async function askPathToSave(
  question: SaveQuestion,
  parent?: BrowserWindow,
): Promise<PathToSave | null> {
  const ask = (): Promise<string | null> => askElectronToSave(question, parent);
  const hidesType = process.platform === 'linux' && question.types.length > 1;
  const answer = hidesType ? await askPortalToSave(question, parent) : undefined;
  if (answer !== undefined) return answer;
  const [path, type] = hidesType ? await followDialogType(question.types, ask) : [await ask()];
  return path ? { path, type } : null;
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
