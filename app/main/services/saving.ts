import { shell } from 'electron';
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { streamBmp } from '../../../core/formats/bmp/encode.ts';
import { BMP_KIND_INFO, losesColours } from '../../../core/formats/bmp/kinds.ts';
import type { DepthChoice } from '../../../core/ipc/settings.ts';
import { msg, verbatim } from '../../../core/language/message.ts';
import { pictureOf } from '../../../core/pixels/raster/picture.ts';
import { expandTemplate, usesCounter, type NameFacts } from '../../../core/settings/file-name.ts';
import { RANGES } from '../../../core/settings/schema.ts';
import { encodeImage } from '../../files/encode.ts';
import { IMAGE_FORMATS, type ImageFormat } from '../../files/formats.ts';
import type { Contents } from '../../files/write.ts';
import { snipFolder } from '../shell/paths.ts';
import type { Released } from './release/gate.ts';
import type { SettingsStore } from './settings/store.ts';
import type { Toast, ToastButton, Toasts } from './toasts.ts';

/** `more` come before the button that shows the file. */
export function savedToast(path: string, more: readonly ToastButton[] = []): Toast {
  const buttons = [
    ...more,
    { label: msg('saving.show'), showsFile: true, run: () => shell.showItemInFolder(path) },
  ];
  return { tone: 'done', title: msg('saving.saved'), detail: verbatim(basename(path)), buttons };
}

/** The folder, the name and the encoding that the settings give a saved picture. A recording has its own format. */
export class Saving {
  constructor(
    private readonly settings: SettingsStore,
    private readonly toasts: Toasts,
  ) {}

  get folder(): string {
    return snipFolder(this.settings.now.folder);
  }

  get extension(): string {
    return IMAGE_FORMATS[this.settings.now.format].extensions[0]!;
  }

  extensionOf(released: Released, format = this.settings.now.format): string {
    return released.kind === 'file' ? released.format : IMAGE_FORMATS[format].extensions[0]!;
  }

  /** Of a file that goes to another program. Chat programs refuse BMP, so it takes the user's own choice. */
  get sharedFormat(): ImageFormat {
    return this.settings.chosen.format ?? 'png';
  }

  factsOf({ size: { width, height }, origin }: Released): NameFacts {
    return {
      time: origin.takenAt,
      title: origin.windowTitle,
      width,
      height,
      counter: this.settings.now.counter,
    };
  }

  /** The path that the template gives, from the snip folder. It leaves the counter as it is. */
  proposedName(released: Released, extension = this.extensionOf(released)): string {
    return `${join(...expandTemplate(this.settings.now.nameTemplate, this.factsOf(released)))}.${extension}`;
  }

  /** The same, for `sharedFormat`. */
  sharedName(released: Released): string {
    return this.proposedName(released, this.extensionOf(released, this.sharedFormat));
  }

  /** Call once a proposed name has been used. `wasUsedElsewhere` moves it on though the template has none. */
  advanceCounter(wasUsedElsewhere = false): void {
    const { nameTemplate, counter } = this.settings.now;
    if (!wasUsedElsewhere && !usesCounter(nameTemplate)) return;
    const writing = this.settings.change({ counter: (counter % RANGES.counter.max) + 1 });
    this.toasts.ifFails(msg('saving.counterNotSaved'), writing);
  }

  /** A BMP comes in bands, so that one is written while the next is made. */
  async encode(
    released: Released,
    format: ImageFormat = this.settings.now.format,
    { bmpDepth, bmpDither }: DepthChoice = this.settings.now,
  ): Promise<Contents> {
    if (released.kind === 'file') return (await released.files.output()).parts();
    const { picture } = released;
    const bmp = { ...BMP_KIND_INFO[bmpDepth].options, dither: bmpDither && losesColours(bmpDepth) };
    if (format === 'bmp') return streamBmp(pictureOf(picture), bmp);
    return encodeImage(picture, format, { quality: this.settings.now.jpegQuality });
  }

  async openFolder(): Promise<void> {
    const { folder } = this;
    await mkdir(folder, { recursive: true });
    const failure = await shell.openPath(folder);
    if (failure) throw new Error(`${folder}: ${failure}`);
  }
}
