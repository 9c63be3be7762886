import type { FileFilter } from 'electron';
import { mkdir } from 'node:fs/promises';
import { basename, dirname, extname, join, parse } from 'node:path';
import { t } from '../../../core/language/translate.ts';
import { createNewFile, replaceFile, type Contents } from '../../files/write.ts';
import { askPathToOpen, askPathToSave } from '../shell/dialogs.ts';
import type { Host } from './delivery/action.ts';
import type { Needs } from './index.ts';
import type { Released } from './release/gate.ts';

export interface Destination {
  /** Always ends in an extension of one of the filters. */
  readonly path: string;
  /** Returns the path used. */
  write(bytes: Contents): Promise<string>;
  /** The same, for what is more than one file. */
  writeBy(writer: (path: string, replaces: boolean) => Promise<string>): Promise<string>;
}

const TITLES = {
  picture: 'dialog.saveSnip',
  file: 'dialog.saveRecording',
  guide: 'dialog.saveGuide',
} as const;

async function startingFolder({ saving, state }: Needs<'saving' | 'state'>): Promise<string> {
  const folder = state.now.saveAsFolder ?? saving.folder;
  // A folder that cannot be made only means that the dialog starts elsewhere.
  await mkdir(folder, { recursive: true }).catch(() => undefined);
  return folder;
}

/** For several files, which keep the names that the template gives. */
export async function askFolder(services: Needs<'saving' | 'state'>, host: Host): Promise<string | null> {
  const folder = await askPathToOpen(
    {
      title: t('dialog.saveInFolder'),
      buttonLabel: t('action.save'),
      defaultPath: await startingFolder(services),
      properties: ['openDirectory', 'createDirectory'],
    },
    host.makeWayForDialog(),
  );
  if (folder) services.state.remember({ saveAsFolder: folder });
  return folder;
}

/** Asks for a name in the system's dialog. A name that fits no filter gets the chosen one's extension. */
export async function askDestination(
  { saving, state }: Needs<'saving' | 'state'>,
  released: Released,
  host: Host,
  filters: FileFilter[],
): Promise<Destination | null> {
  const extension = filters[0]!.extensions[0]!;
  const folder = await startingFolder({ saving, state });
  const proposed = basename(saving.proposedName(released, extension));
  const answer = await askPathToSave(
    {
      title: t(TITLES[released.kind]),
      defaultPath: join(folder, proposed),
      types: filters,
    },
    host.makeWayForDialog(),
  );
  if (!answer) return null;

  const { path: filePath, type = filters[0]!, isRenamed } = answer;
  const typed = extname(filePath).slice(1).toLowerCase();
  const complete = filters.some(({ extensions }) => extensions.includes(typed));
  const path = complete ? filePath : `${filePath}.${type.extensions[0]}`;
  const writeBy: Destination['writeBy'] = async (writer) => {
    // The dialog asked about overwriting the name as typed, not about one that we complete or change.
    const used = await writer(path, complete && !isRenamed);
    state.remember({ saveAsFolder: dirname(used) });
    if (parse(path).name === parse(proposed).name) saving.advanceCounter();
    return used;
  };
  return {
    path,
    writeBy,
    write: (bytes) =>
      writeBy((to, replaces) =>
        replaces ? replaceFile(to, bytes).then(() => to) : createNewFile(to, bytes),
      ),
  };
}
