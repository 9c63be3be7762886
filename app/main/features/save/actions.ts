import type { FileFilter } from 'electron';
import { basename, join } from 'node:path';
import { reasonOf } from '../../../../core/errors.ts';
import { BMP_KIND_INFO } from '../../../../core/formats/bmp/kinds.ts';
import type { DepthChoice } from '../../../../core/ipc/settings.ts';
import { msg } from '../../../../core/language/message.ts';
import { english } from '../../../../core/language/translate.ts';
import { CANCELLED, done, type Done } from '../../../../core/result.ts';
import { formatOfPath, IMAGE_FORMATS, type ImageFormat } from '../../../files/formats.ts';
import { createNewFile, replaceFile } from '../../../files/write.ts';
import { NO_HOST, type Actions, type Delivered, type Host } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import { askDestination } from '../../services/save-dialog.ts';
import { savedToast } from '../../services/saving.ts';
import type { FlatSnip } from '../../services/capture/snip.ts';
import type { Toast, ToastButton } from '../../services/toasts.ts';
import { askDepth } from './depth.ts';

function filterFor(format: ImageFormat): FileFilter {
  const { label, extensions } = IMAGE_FORMATS[format];
  return { name: label, extensions };
}

export function saveActions(
  services: Needs<'clipboard' | 'log' | 'saving' | 'settings' | 'state' | 'toasts'>,
): Pick<Actions, 'save' | 'saveAs' | 'saveAsBmp'> {
  const { clipboard, log, saving, settings, toasts } = services;

  /** The file is safe by now, so a copy that fails is told and fails nothing. */
  async function copyIfWanted({ picture }: FlatSnip): Promise<Partial<Toast>> {
    if (!settings.now.copyAfterSave) return {};
    try {
      await clipboard.writePicture(picture);
      return { title: msg('saving.savedAndCopied') };
    } catch (error) {
      const title = msg('saving.savedNotCopied');
      void log(english(title), error);
      return { tone: 'problem', title, detail: reasonOf(error) };
    }
  }

  async function saved(snip: FlatSnip, path: string, buttons?: ToastButton[]): Promise<Done<Delivered>> {
    return done({ savedAs: path, toast: { ...savedToast(path, buttons), ...(await copyIfWanted(snip)) } });
  }

  function chooseDepth(
    { picture: { width, height } }: FlatSnip,
    path: string,
    host: Host,
  ): Promise<DepthChoice | null> {
    const { bmpDepth, bmpDither } = settings.now;
    return askDepth(
      { bmpDepth, bmpDither, width, height, fileName: basename(path) },
      host.makeWayForDialog(),
    );
  }

  async function changeDepth(snip: FlatSnip, path: string): Promise<void> {
    const depth = await chooseDepth(snip, path, NO_HOST);
    if (!depth) return;
    await replaceFile(path, await saving.encode(snip.picture, 'bmp', depth));
    toasts.show({
      ...savedToast(path),
      title: msg('saving.savedWithDepth', { depth: BMP_KIND_INFO[depth.bmpDepth].label }),
    });
  }

  return {
    async save(snip) {
      const bytes = await saving.encode(snip.picture);
      const path = await createNewFile(join(saving.folder, saving.proposedName(snip)), bytes);
      saving.advanceCounter();
      return saved(snip, path);
    },

    async saveAs(snip, host) {
      const formats = new Set([settings.now.format, ...(Object.keys(IMAGE_FORMATS) as ImageFormat[])]);
      const destination = await askDestination(services, snip, host, [...formats].map(filterFor));
      if (!destination) return CANCELLED;
      const format = formatOfPath(destination.path)!;
      const path = await destination.write(await saving.encode(snip.picture, format));
      // The system's dialog cannot tell which filter was chosen, so the depths are offered after it.
      const run = (): void => toasts.ifFails(msg('saving.depthUnchanged'), changeDepth(snip, path));
      return saved(snip, path, format === 'bmp' ? [{ label: msg('saving.changeDepth'), run }] : []);
    },

    async saveAsBmp(snip, host) {
      const destination = await askDestination(services, snip, host, [filterFor('bmp')]);
      const depth = destination && (await chooseDepth(snip, destination.path, host));
      if (!destination || !depth) return CANCELLED;
      return saved(snip, await destination.write(await saving.encode(snip.picture, 'bmp', depth)));
    },
  };
}
