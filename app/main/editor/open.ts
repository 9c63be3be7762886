import { app, dialog } from 'electron';
import { basename } from 'node:path';
import type { Bitmap, PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import { bareDocument, type SnipDocument } from '../../../core/document/document.ts';
import { messageOf } from '../../../core/errors.ts';
import { decodeImage, readImage } from '../../files/decode.ts';
import { IMAGE_FORMATS } from '../../files/formats.ts';
import type { Handlers } from '../ipc.ts';
import type { SnipOrigin } from '../output/snip.ts';
import { remembered } from '../state.ts';
import { clipboardPicture, editingHandlers } from './handlers.ts';
import { EditorWindow } from './window.ts';

const TITLE = 'Blitsnip editor';

const handlers: Handlers = {
  ...editingHandlers,
  'editor:chooseFile': chooseFileToEdit,
  'editor:openDropped': ({ name, bytes }) => openPicture(name, decodeImage(bytes)),
};

export function openEditor(
  source: readonly PlacedBitmap[],
  document: SnipDocument,
  origin: SnipOrigin,
): void {
  new EditorWindow(TITLE, { source, document, unsaved: origin.historyId === undefined }, origin, handlers);
}

async function openPicture(name: string, reading: Promise<Bitmap>): Promise<void> {
  const bitmap = await reading.catch((error: unknown) => {
    throw new Error(`${name} could not be opened. ${messageOf(error)}`, { cause: error });
  });
  const crop = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  const document = bareDocument(crop);
  const start = { source: [{ origin: crop, bitmap }], document, unsaved: false };
  new EditorWindow(`${name} - ${TITLE}`, start, { takenAt: new Date(), onDesktop: false }, handlers);
}

export const openFileInEditor = (path: string): Promise<void> => openPicture(basename(path), readImage(path));

export async function openClipboardInEditor(): Promise<void> {
  await openPicture('Clipboard', Promise.resolve(await clipboardPicture()));
}

export async function chooseFileToEdit(): Promise<void> {
  const extensions = Object.values(IMAGE_FORMATS).flatMap((format) => format.extensions);
  const { filePaths } = await dialog.showOpenDialog({
    title: 'Open a picture',
    defaultPath: remembered().saveAsFolder ?? app.getPath('home'),
    filters: [
      // GTK matches case, and cameras write upper-case names.
      { name: 'Pictures', extensions: extensions.flatMap((name) => [name, name.toUpperCase()]) },
      { name: 'All files', extensions: ['*'] },
    ],
    properties: ['openFile'],
  });
  if (filePaths[0]) await openFileInEditor(filePaths[0]);
}
