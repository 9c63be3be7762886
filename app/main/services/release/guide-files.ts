import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SnipDocument } from '../../../../core/document/document.ts';
import { numbersOf, type GuideStep } from '../../../../core/guide/document.ts';
import type { FinishedGuide } from '../../../../core/guide/finished.ts';
import type { GuideFormat } from '../../../../core/guide/formats.ts';
import {
  loadStoredGuide,
  withStoredDocument,
  type ByteRange,
  type StoredGuide,
  type StoredStep,
} from '../../../../core/guide/stored.ts';
import { currentLanguage, t } from '../../../../core/language/translate.ts';
import type { Paper } from '../../../../core/layout/print-layout.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { decodeImage } from '../../../files/decode.ts';
import { encodeImage } from '../../../files/encode.ts';
import type { Origin } from '../capture/capture.ts';
import { OpenFile } from '../capture/open-file.ts';
import { writeError } from '../capture/write-error.ts';
import { readParts, readVideo, unreadable } from '../entries/entry-file.ts';
import type { FileBytes, Making } from './clip-files.ts';

/** Of the progress, what comes before the file is written. */
export const PAINTING_SHARE = 0.5;

export type GuideMaking = Omit<Making, 'wantsVideo'>;

/** The PNGs of a release, one after another in a file that has no name. */
export class GuidePictures implements FileBytes {
  private constructor(private readonly file: OpenFile) {
    // A card or the history may need them long after the window has gone.
    file.keepFor(this);
    void file.close();
  }

  static async create(): Promise<GuidePictures> {
    return new GuidePictures(await OpenFile.scratch(tmpdir()).catch(cannotWrite));
  }

  get size(): number {
    return this.file.size;
  }

  async add(bytes: Uint8Array): Promise<ByteRange> {
    const start = this.size;
    await this.file.write(bytes, start).catch(cannotWrite);
    return { start, end: this.size };
  }

  /** `editable` is what the gate keeps of the step beside its finished picture. */
  async addStep(
    step: GuideStep,
    { picture, origin }: { readonly picture: Bitmap; readonly origin: Origin },
    editable: { readonly bitmap: Bitmap; readonly document: SnipDocument },
  ): Promise<StoredStep> {
    const { id, ...fields } = withStoredDocument(step, editable.document);
    const bitmaps = [picture, editable.bitmap];
    const files = await Promise.all(bitmaps.map((bitmap) => encodeImage(bitmap, 'png')));
    const placed = async (index: number): Promise<StoredStep['picture']> => {
      const { width, height } = bitmaps[index]!;
      return { width, height, ...(await this.add(files[index]!)) };
    };
    return {
      ...fields,
      screenScale: origin.screenScale ?? 1,
      picture: await placed(0),
      source: await placed(1),
    };
  }

  bytesOf({ start, end }: ByteRange): Promise<Uint8Array> {
    return this.file.read(start, end);
  }

  async read(range: ByteRange): Promise<Bitmap> {
    return decodeImage(await this.bytesOf(range));
  }

  async *parts(): AsyncGenerator<Uint8Array> {
    yield* this.file.parts();
  }
}

function cannotWrite(error: unknown): never {
  throw writeError('guide', error);
}

/** What is made of a guide for one release. */
export class GuideFiles {
  /** Two releases of one revision show the same. */
  readonly revision = randomUUID();

  constructor(
    readonly stored: StoredGuide,
    readonly pictures: GuidePictures,
    private readonly making: GuideMaking = {},
  ) {}

  /** A copy, since the entry may be replaced while it is in use. */
  static async ofEntry(path: string): Promise<GuideFiles> {
    const stored = await readParts(path, ['document'])
      .then(({ document }) => loadStoredGuide(new TextDecoder().decode(document)))
      .catch(unreadable);
    const pictures = await GuidePictures.create();
    for await (const part of readVideo(path, 'source')) await pictures.add(part);
    return new GuideFiles(stored, pictures);
  }

  /** In the language of the moment. */
  get finished(): FinishedGuide {
    const { title, introduction, steps } = this.stored;
    const numbers = numbersOf(steps);
    return {
      title: title.trim() || t('guide.untitled'),
      introduction,
      language: currentLanguage().locale,
      steps: steps.map(({ caption, note, picture, screenScale }, index) => ({
        number: numbers[index] ?? null,
        caption,
        note,
        size: { width: picture.width, height: picture.height },
        screenScale,
        picture: () => this.pictures.read(picture),
      })),
      altText: ({ number, caption }) =>
        number === null
          ? caption || t('guide.caption.result')
          : t(caption ? 'guide.alt' : 'guide.alt.bare', { number, caption }),
    };
  }

  async write(path: string, format: GuideFormat, paper: Paper): Promise<void> {
    const { onProgress, signal } = this.making;
    const onStep = (done: number): void =>
      onProgress?.(PAINTING_SHARE + ((1 - PAINTING_SHARE) * done) / this.stored.steps.length);
    const { writeGuide } = await import('../guide-export/write.ts');
    await writeGuide(path, format, this.finished, { paper, signal, onStep });
  }

  /** For a format that is one file. */
  async contents(format: Exclude<GuideFormat, 'md'>, paper: Paper): Promise<AsyncIterable<Uint8Array>> {
    const folder = await mkdtemp(join(tmpdir(), 'blitsnip-')).catch(cannotWrite);
    const path = join(folder, `guide.${format}`);
    const file = await this.write(path, format, paper)
      .then(() => OpenFile.of(path))
      .finally(() => rm(folder, { recursive: true, force: true }));
    const parts = file.parts();
    file.keepFor(parts);
    await file.close();
    return parts;
  }
}
