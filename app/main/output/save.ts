import { shell, type FileFilter } from 'electron';
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf } from '../../../core/errors.ts';
import type { Toast } from '../../../core/ipc/shell.ts';
import { formatOfPath, IMAGE_FORMATS, type ImageFormat } from '../../files/formats.ts';
import { createNewFile } from '../../files/write.ts';
import { snipFolder } from '../paths.ts';
import { settings } from '../settings/store.ts';
import { showToast } from '../windows/toast.ts';
import { copyPicture } from './copy.ts';
import { encodeWithSettings } from './encoding.ts';
import { advanceCounter, proposedFileName } from './naming.ts';
import { askDestination } from './save-dialog.ts';
import type { Delivery, FlatSnip, Output } from './snip.ts';

function filterFor(format: ImageFormat): FileFilter {
  const { label, extensions } = IMAGE_FORMATS[format];
  return { name: label, extensions };
}

/** The file is safe by now, so a copy that fails is told and fails nothing. */
async function afterSaving({ picture }: FlatSnip, path: string): Promise<Toast> {
  const saved: Toast = { tone: 'done', title: 'Saved', detail: basename(path), action: 'Show' };
  if (!settings().copyAfterSave) return saved;
  return copyPicture(picture).then(
    () => ({ ...saved, title: 'Saved and copied' }),
    (error: unknown) => ({
      ...saved,
      tone: 'problem',
      title: 'Saved, but not copied',
      detail: messageOf(error),
    }),
  );
}

async function savedAs(snip: FlatSnip, path: string): Promise<Delivery> {
  const toast = await afterSaving(snip, path);
  return { savedAs: path, confirm: () => showToast(toast, () => shell.showItemInFolder(path)) };
}

export const saveSnip: Output = async (snip) => {
  const { folder, format } = settings();
  const bytes = await encodeWithSettings(snip.picture, format);
  const path = await createNewFile(join(snipFolder(folder), proposedFileName(snip)), bytes);
  advanceCounter();
  return savedAs(snip, path);
};

export const saveSnipAs: Output = async (snip, host) => {
  const formats = new Set([settings().format, ...(Object.keys(IMAGE_FORMATS) as ImageFormat[])]);
  const destination = await askDestination(snip, host, [...formats].map(filterFor));
  if (!destination) return null;
  const bytes = await encodeWithSettings(snip.picture, formatOfPath(destination.path)!);
  return savedAs(snip, await destination.write(bytes));
};

export async function openSnipFolder(): Promise<void> {
  const folder = snipFolder(settings().folder);
  await mkdir(folder, { recursive: true });
  const failure = await shell.openPath(folder);
  if (failure) throw new Error(`${folder}: ${failure}`);
}
