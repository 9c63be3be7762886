import { shell, type FileFilter } from 'electron';
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { BMP_KIND_INFO } from '../../../core/formats/bmp/kinds.ts';
import { messageOf } from '../../../core/errors.ts';
import type { Toast } from '../../../core/ipc/shell.ts';
import { formatOfPath, IMAGE_FORMATS, type ImageFormat } from '../../files/formats.ts';
import { createNewFile, replaceFile } from '../../files/write.ts';
import { snipFolder } from '../paths.ts';
import { settings } from '../settings/store.ts';
import { showProblem, showToast } from '../windows/toast.ts';
import { copyPicture } from './copy.ts';
import { askDepth } from './depth.ts';
import { encodeWithSettings } from './encoding.ts';
import { advanceCounter, proposedFileName } from './naming.ts';
import { askDestination } from './save-dialog.ts';
import type { Delivery, FlatSnip, Output } from './snip.ts';

export function confirmSaved(path: string, toast: Partial<Toast> = {}, onOtherAction?: () => void): void {
  const saved: Toast = { tone: 'done', title: 'Saved', detail: basename(path), action: 'Show' };
  showToast({ ...saved, ...toast }, () => shell.showItemInFolder(path), onOtherAction);
}

/** The file is safe by now, so a copy that fails is told and fails nothing. */
async function copyIfWanted({ picture }: FlatSnip): Promise<Partial<Toast>> {
  if (!settings().copyAfterSave) return {};
  return copyPicture(picture).then(
    () => ({ title: 'Saved and copied' }),
    (error: unknown) => ({ tone: 'problem', title: 'Saved, but not copied', detail: messageOf(error) }),
  );
}

async function delivered(snip: FlatSnip, path: string): Promise<Delivery> {
  const toast = await copyIfWanted(snip);
  return { savedAs: path, confirm: () => confirmSaved(path, toast) };
}

async function changeDepth({ picture }: FlatSnip, path: string): Promise<void> {
  const depth = await askDepth(picture, path);
  if (!depth) return;
  await replaceFile(path, await encodeWithSettings(picture, 'bmp', depth));
  confirmSaved(path, { title: `Saved with ${BMP_KIND_INFO[depth.bmpDepth].label}` });
}

/** The system's dialog cannot tell which filter was chosen, so the depths are offered after it. */
async function deliveredWithDepths(snip: FlatSnip, path: string): Promise<Delivery> {
  const toast = { ...(await copyIfWanted(snip)), otherAction: 'Depth…' };
  const change = (): void =>
    void changeDepth(snip, path).catch((error: unknown) => showProblem('The depth was not changed', error));
  return { savedAs: path, confirm: () => confirmSaved(path, toast, change) };
}

function filterFor(format: ImageFormat): FileFilter {
  const { label, extensions } = IMAGE_FORMATS[format];
  return { name: label, extensions };
}

export const saveSnip: Output = async (snip) => {
  const { folder, format } = settings();
  const bytes = await encodeWithSettings(snip.picture, format);
  const path = await createNewFile(join(snipFolder(folder), proposedFileName(snip)), bytes);
  advanceCounter();
  return delivered(snip, path);
};

export const saveSnipAs: Output = async (snip, host) => {
  const formats = new Set([settings().format, ...(Object.keys(IMAGE_FORMATS) as ImageFormat[])]);
  const destination = await askDestination(snip, host, [...formats].map(filterFor));
  if (!destination) return null;
  const format = formatOfPath(destination.path)!;
  const path = await destination.write(await encodeWithSettings(snip.picture, format));
  return format === 'bmp' ? deliveredWithDepths(snip, path) : delivered(snip, path);
};

export const saveSnipAsBmp: Output = async (snip, host) => {
  const destination = await askDestination(snip, host, [filterFor('bmp')]);
  const depth = destination && (await askDepth(snip.picture, destination.path));
  if (!destination || !depth) return null;
  return delivered(snip, await destination.write(await encodeWithSettings(snip.picture, 'bmp', depth)));
};

export async function openSnipFolder(): Promise<void> {
  const folder = snipFolder(settings().folder);
  await mkdir(folder, { recursive: true });
  const failure = await shell.openPath(folder);
  if (failure) throw new Error(`${folder}: ${failure}`);
}
