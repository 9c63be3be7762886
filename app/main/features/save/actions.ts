import type { FileFilter } from 'electron';
import { basename, join } from 'node:path';
import { reasonOf } from '../../../../core/errors.ts';
import { BMP_KIND_INFO } from '../../../../core/formats/bmp/kinds.ts';
import { EDITABLE_EXTENSION, hasEditableName } from '../../../../core/formats/editable-file.ts';
import { GUIDE_FORMAT_LABELS, GUIDE_FORMATS } from '../../../../core/guide/formats.ts';
import type { DepthChoice } from '../../../../core/ipc/settings.ts';
import { msg, verbatim } from '../../../../core/language/message.ts';
import { english, t } from '../../../../core/language/translate.ts';
import { FORMAT_LABELS } from '../../../../core/recording/formats.ts';
import { CANCELLED, done, type Done } from '../../../../core/result.ts';
import { formatOfPath, IMAGE_FORMATS, type ImageFormat } from '../../../files/formats.ts';
import { createNewFile, replaceFile } from '../../../files/write.ts';
import { NO_HOST, type Actions, type Delivered, type Host } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import { askDestination, askFolder } from '../../services/save-dialog.ts';
import { savedToast } from '../../services/saving.ts';
import type { Released } from '../../services/release/gate.ts';
import type { Toast } from '../../services/toasts.ts';
import { askDepth } from './depth.ts';
import { pngOfferFor } from './png-offer.ts';

function filterFor(format: ImageFormat): FileFilter {
  const { label, extensions } = IMAGE_FORMATS[format];
  return { name: label, extensions };
}

function filtersFor(released: Released, usual: ImageFormat): FileFilter[] {
  if (released.kind === 'picture')
    return [...new Set([usual, ...(Object.keys(IMAGE_FORMATS) as ImageFormat[])])].map(filterFor);
  if (released.kind === 'guide')
    return [...new Set([released.format, ...GUIDE_FORMATS])].map((format) => ({
      name: GUIDE_FORMAT_LABELS[format],
      extensions: [format],
    }));
  return [{ name: FORMAT_LABELS[released.format], extensions: [released.format] }];
}

export function saveActions(
  services: Needs<'clipboard' | 'history' | 'log' | 'saving' | 'settings' | 'state' | 'toasts'>,
): Pick<Actions, 'save' | 'saveAs' | 'saveAsBmp' | 'saveSeveral'> {
  const { clipboard, log, saving, settings, toasts } = services;

  /** The file is safe by now, so a copy that fails is told and fails nothing. */
  async function copyIfWanted(released: Released, path: string): Promise<Partial<Toast>> {
    if (!settings.now.copyAfterSave) return {};
    try {
      await (released.kind !== 'picture'
        ? clipboard.writeFiles([path])
        : clipboard.writePicture(released.picture));
      return { title: msg('saving.savedAndCopied') };
    } catch (error) {
      const title = msg('saving.savedNotCopied');
      void log(english(title), error);
      return { tone: 'problem', title, detail: reasonOf(error) };
    }
  }

  async function saved(
    released: Released,
    path: string,
    { buttons, pngOffer }: Pick<Toast, 'buttons' | 'pngOffer'> = {},
  ): Promise<Done<Delivered>> {
    return done({
      savedAs: path,
      toast: { ...savedToast(path, buttons), pngOffer, ...(await copyIfWanted(released, path)) },
    });
  }

  function chooseDepth(
    { size: { width, height } }: Released,
    path: string,
    host: Host,
  ): Promise<DepthChoice | null> {
    const { bmpDepth, bmpDither } = settings.now;
    return askDepth(
      { bmpDepth, bmpDither, width, height, fileName: basename(path) },
      host.makeWayForDialog(),
    );
  }

  async function changeDepth(released: Released, path: string): Promise<void> {
    const depth = await chooseDepth(released, path, NO_HOST);
    if (!depth) return;
    await replaceFile(path, await saving.encode(released, 'bmp', depth));
    toasts.show({
      ...savedToast(path),
      title: msg('saving.savedWithDepth', { depth: BMP_KIND_INFO[depth.bmpDepth].label }),
    });
  }

  async function saveNew(released: Released, path: string): Promise<string> {
    const used = await (released.kind === 'guide'
      ? saving.writeGuide(released, path, false)
      : createNewFile(path, await saving.encode(released)));
    saving.advanceCounter();
    return used;
  }

  return {
    async save(released) {
      const path = await saveNew(released, join(saving.folder, saving.proposedName(released)));
      return saved(released, path, { pngOffer: await pngOfferFor(services, released, path) });
    },

    async saveAs(released, host) {
      const destination = await askDestination(services, released, host, [
        ...filtersFor(released, settings.now.format),
        { name: t('editableFile.type'), extensions: [EDITABLE_EXTENSION] },
      ]);
      if (!destination) return CANCELLED;
      if (hasEditableName(destination.path)) {
        const { editableFileOf } = await import('./editable-file.ts');
        return saved(
          released,
          await destination.write(await editableFileOf(services.history, released, host.editable)),
        );
      }
      if (released.kind === 'guide')
        return saved(
          released,
          await destination.writeBy((...place) => saving.writeGuide(released, ...place)),
        );
      const format = formatOfPath(destination.path) ?? undefined;
      const path = await destination.write(await saving.encode(released, format));
      // The system's dialog has no room for them, so the depths are offered after it.
      const run = (): void => toasts.ifFails(msg('saving.depthUnchanged'), changeDepth(released, path));
      return saved(released, path, {
        buttons: format === 'bmp' ? [{ label: msg('saving.changeDepth'), run }] : [],
        pngOffer: await pngOfferFor(services, released, path),
      });
    },

    async saveSeveral(releases, host) {
      const folder = await askFolder(services, host);
      if (!folder) return CANCELLED;
      const paths: string[] = [];
      for await (const released of releases) {
        paths.push(await saveNew(released, join(folder, basename(saving.proposedName(released)))));
      }
      const title = msg('saving.savedFiles', { count: paths.length });
      return done({ toast: { ...savedToast(paths[0]!), title, detail: verbatim(folder) } });
    },

    async saveAsBmp(released, host) {
      const destination = await askDestination(services, released, host, [filterFor('bmp')]);
      const depth = destination && (await chooseDepth(released, destination.path, host));
      if (!destination || !depth) return CANCELLED;
      return saved(released, await destination.write(await saving.encode(released, 'bmp', depth)));
    },
  };
}
