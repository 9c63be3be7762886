import { dialog, shell } from 'electron';
import { mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { encodeImage } from '../../files/encode.ts';
import { formatOfPath, IMAGE_FORMATS } from '../../files/formats.ts';
import { createNewFile, replaceFile } from '../../files/write.ts';
import { snipFolder } from '../paths.ts';
import { remember, remembered } from '../state.ts';
import { showToast } from '../windows/toast.ts';
import type { Output } from './snip.ts';

function datedName(time: Date): string {
  const twoDigits = (...parts: number[]): string =>
    parts.map((part) => String(part).padStart(2, '0')).join('-');
  const date = twoDigits(time.getFullYear(), time.getMonth() + 1, time.getDate());
  return `Blitsnip_${date}_${twoDigits(time.getHours(), time.getMinutes(), time.getSeconds())}.bmp`;
}

function confirmSaved(path: string): () => void {
  return () =>
    showToast({ tone: 'done', title: 'Saved', detail: basename(path), action: 'Show' }, () =>
      shell.showItemInFolder(path),
    );
}

export const saveSnip: Output = async ({ picture, origin }) => {
  const bytes = await encodeImage(picture, 'bmp');
  return confirmSaved(await createNewFile(join(snipFolder(), datedName(origin.takenAt)), bytes));
};

export const saveSnipAs: Output = async ({ picture, origin }, host) => {
  const folder = remembered().saveAsFolder ?? snipFolder();
  // A folder that cannot be made only means that the dialog starts elsewhere.
  await mkdir(folder, { recursive: true }).catch(() => undefined);
  host.stepAside();
  const { canceled, filePath } = await dialog.showSaveDialog({
    title: 'Save snip',
    defaultPath: join(folder, datedName(origin.takenAt)),
    filters: Object.values(IMAGE_FORMATS).map(({ label, extensions }) => ({
      name: label,
      extensions: [...extensions],
    })),
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return null;

  const format = formatOfPath(filePath);
  const bytes = await encodeImage(picture, format ?? 'bmp');
  let path = filePath;
  // The dialog asked about overwriting the name as typed, not about one that we complete.
  if (format) await replaceFile(path, bytes);
  else path = await createNewFile(`${path}.bmp`, bytes);
  remember({ saveAsFolder: dirname(path) });
  return confirmSaved(path);
};

export async function openSnipFolder(): Promise<void> {
  await mkdir(snipFolder(), { recursive: true });
  const failure = await shell.openPath(snipFolder());
  if (failure) throw new Error(`${snipFolder()}: ${failure}`);
}
