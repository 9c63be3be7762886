import { dialog, type FileFilter } from 'electron';
import { mkdir } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { createNewFile, replaceFile, type Contents } from '../../files/write.ts';
import { snipFolder } from '../paths.ts';
import { settings } from '../settings/store.ts';
import { remember, remembered } from '../state.ts';
import { advanceCounter, proposedFileName } from './naming.ts';
import type { FlatSnip, SnipHost } from './snip.ts';

export interface Destination {
  /** Always ends in an extension of one of the filters. */
  readonly path: string;
  /** Returns the path used. */
  write(bytes: Contents): Promise<string>;
}

/** Asks for a name in the system's dialog. A name that fits no filter gets the first one's extension. */
export async function askDestination(
  snip: FlatSnip,
  host: SnipHost,
  filters: FileFilter[],
): Promise<Destination | null> {
  const extension = filters[0]!.extensions[0]!;
  const folder = remembered().saveAsFolder ?? snipFolder(settings().folder);
  // A folder that cannot be made only means that the dialog starts elsewhere.
  await mkdir(folder, { recursive: true }).catch(() => undefined);
  host.stepAside();
  const proposed = basename(proposedFileName(snip, extension));
  const { canceled, filePath } = await dialog.showSaveDialog({
    title: 'Save snip',
    defaultPath: join(folder, proposed),
    filters,
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return null;

  const typed = extname(filePath).slice(1).toLowerCase();
  const complete = filters.some(({ extensions }) => extensions.includes(typed));
  const path = complete ? filePath : `${filePath}.${extension}`;
  return {
    path,
    async write(bytes) {
      // The dialog asked about overwriting the name as typed, not about one that we complete.
      const used = complete
        ? await replaceFile(path, bytes).then(() => path)
        : await createNewFile(path, bytes);
      remember({ saveAsFolder: dirname(used) });
      if (basename(path) === proposed) advanceCounter();
      return used;
    },
  };
}
