import { shell } from 'electron';
import { mkdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { streamBmp } from '../../../core/formats/bmp/encode.ts';
import { BMP_KIND_INFO, losesColours } from '../../../core/formats/bmp/kinds.ts';
import { formatOfGuide, type GuideFormat } from '../../../core/guide/formats.ts';
import type { DepthChoice } from '../../../core/ipc/settings.ts';
import { msg, verbatim } from '../../../core/language/message.ts';
import { pictureOf } from '../../../core/pixels/raster/picture.ts';
import { expandTemplate, usesCounter, type NameFacts } from '../../../core/settings/file-name.ts';
import { RANGES } from '../../../core/settings/schema.ts';
import { encodeImage } from '../../files/encode.ts';
import { IMAGE_FORMATS, type ImageFormat } from '../../files/formats.ts';
import { createNewFile, type Contents } from '../../files/write.ts';
import { chosenPaper } from '../shell/paper.ts';
import { snipFolder } from '../shell/paths.ts';
import type { Released, ReleasedGuide } from './release/gate.ts';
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

/** The folder, the name and the encoding that the settings give a saved picture. A recording or a guide has its own format. */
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
    return released.kind === 'picture' ? IMAGE_FORMATS[format].extensions[0]! : released.format;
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

  /** The path that the template gives, from the snip folder, or a guide's title. It leaves the counter as it is. */
  proposedName(released: Released, extension = this.extensionOf(released)): string {
    const title = released.kind === 'guide' && released.files.stored.title.trim();
    if (title) return `${expandTemplate('{title}', { ...this.factsOf(released), title })[0]}.${extension}`;
    return `${join(...expandTemplate(this.settings.now.nameTemplate, this.factsOf(released)))}.${extension}`;
  }

  /** The same, for `sharedFormat`. */
  sharedName(released: Released): string {
    const extension = this.extensionOf(released, this.sharedFormat);
    return this.proposedName(released, extension === 'md' ? 'html' : extension);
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
    if (released.kind === 'guide') return this.encodeGuide(released, released.format);
    const { picture } = released;
    const bmp = { ...BMP_KIND_INFO[bmpDepth].options, dither: bmpDither && losesColours(bmpDepth) };
    if (format === 'bmp') return streamBmp(pictureOf(picture), bmp);
    return encodeImage(picture, format, { quality: this.settings.now.jpegQuality });
  }

  /** As one file. Markdown is a folder as well, so HTML stands in for it. */
  private encodeGuide({ files }: ReleasedGuide, format: GuideFormat): Promise<Contents> {
    return files.contents(format === 'md' ? 'html' : format, chosenPaper(this.settings.now.paper));
  }

  /** In the format that `path` ends in. Unless it `replaces` a file, a name that is taken gets a number. Returns the path used. */
  async writeGuide(released: ReleasedGuide, path: string, replaces: boolean): Promise<string> {
    const format = formatOfGuide(path)!;
    if (!replaces && format !== 'md') return createNewFile(path, await this.encodeGuide(released, format));
    // Markdown names its folder after the file, so that name must be settled first.
    const used = replaces ? path : await createNewFile(path, new Uint8Array());
    await released.files
      .write(used, format, chosenPaper(this.settings.now.paper))
      .catch(async (error: unknown) => {
        if (!replaces) await rm(used, { force: true });
        throw error;
      });
    return used;
  }

  async openFolder(): Promise<void> {
    const { folder } = this;
    await mkdir(folder, { recursive: true });
    const failure = await shell.openPath(folder);
    if (failure) throw new Error(`${folder}: ${failure}`);
  }
}
