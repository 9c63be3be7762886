import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ByteSource } from '../../core/pixels/raster/bytes.ts';
import { adjust, type Adjustments } from '../../core/pixels/raster/adjust.ts';
import { lazyPicture, pictureFrom, type Picture } from '../../core/pixels/raster/picture.ts';
import type { RawLayout } from '../../core/formats/raw-layout.ts';
import { SharedProfile } from '../files/colour/shared-profile.ts';
import { inSrgb, profileOf } from '../files/colour/srgb.ts';
import { naming } from '../files/errors.ts';
import { flattened } from '../files/flattened.ts';
import { lossesOf } from '../files/losses.ts';
import { checkStart, formatOfBytes, openPicture, type InputFormat, type OpenPicture } from '../files/open.ts';
import { openSource, Spool, SPOOL_MEMORY_BYTES, streamSource, type OpenSource } from '../files/source.ts';
import { checkWritable, streamImage } from '../files/stream.ts';
import { UsageError } from './exit.ts';
import { interruptible } from './interrupt.ts';
import { finalSize, type Target } from './output-flags.ts';
import { Progress } from './progress.ts';
import { trimmed } from './trim.ts';
import { Warnings } from './warnings.ts';

const isStdin = (path: string): boolean => path === '-' || path === '/dev/stdin';

/** The bytes of a file, or for `-` of standard input. */
export async function openInput(path: string, raw?: RawLayout, signal?: AbortSignal): Promise<OpenSource> {
  const options = { signal, check: (soFar: ByteSource) => checkStart(soFar, raw) };
  if (!isStdin(path)) return openSource(path, options);
  if (process.stdin.isTTY)
    throw new UsageError('A picture cannot be read from a terminal. Name a file, or pipe one in.');
  return streamSource(process.stdin, options);
}

/** One run of a command that reads pictures and writes one: its open files, its progress line and its Ctrl+C. */
export class PictureRun {
  readonly #progress = new Progress();
  /** A pipe gives its bytes once, so they are kept for as long as the run lasts. */
  readonly #piped = new Map<string, OpenSource>();
  readonly #open = new Set<OpenPicture>();
  readonly #spools: Spool[] = [];
  readonly #warnings = new Warnings();
  readonly #shared = new SharedProfile();
  readonly #target: Target;
  #signal: AbortSignal | undefined;
  #writing = false;

  private constructor(target: Target) {
    this.#target = target;
  }

  /** Opens what `build` asks for, then writes the picture that it returns. */
  static async start(target: Target, build: (run: PictureRun) => Promise<Picture>): Promise<void> {
    const run = new PictureRun(target);
    try {
      const [picture, adjustments] = await interruptible(async (signal) => {
        run.#signal = signal;
        const built = await build(run);
        await run.#heedSignal();
        return [built, await run.#adjustmentsFor(built)] as const;
      });
      checkWritable(finalSize(picture, adjustments), target.format, target.encoding);
      await target.stream((signal) => run.#encode(run.#adjusted(picture, adjustments), signal));
    } finally {
      run.#close();
    }
    run.#warnings.print();
  }

  /**
   * Errors name the file. The picture is closed with the run at the latest. Open every input once before reading any:
   * their profiles together decide whether the colours are converted.
   */
  async open(path: string, raw?: RawLayout): Promise<OpenPicture & { readonly format?: InputFormat }> {
    const name = isStdin(path) ? 'standard input' : path;
    const source = this.#piped.get(path) ?? (await naming(name, () => openInput(path, raw, this.#signal)));
    if (!source.reopenable) this.#piped.set(path, source);
    const onProgress = (fraction: number): void => {
      this.#signal?.throwIfAborted();
      if (!this.#writing) this.#progress.show('reading', fraction);
    };
    const bytes = raw ? source : await naming(name, () => flattened(source));
    const stored = await naming(name, () =>
      Promise.resolve().then(() => openPicture(bytes, { raw, onProgress })),
    );
    const picture = await this.#withColours(name, stored);
    const opened = {
      format: raw ? undefined : formatOfBytes(bytes),
      ...pictureFrom(picture, (top, count) => naming(name, () => picture.read(top, count))),
      close: (): void => {
        stored.close();
        if (source.reopenable) source.close();
        this.#open.delete(opened);
      },
    };
    this.#open.add(opened);
    return opened;
  }

  /** Shows how far the work has come, and throws if the user has cancelled it. */
  async step(label: string, fraction: number): Promise<void> {
    this.#progress.show(label, fraction);
    await this.#heedSignal();
  }

  async #withColours(name: string, stored: OpenPicture): Promise<Picture> {
    const { profiles } = this.#target;
    const profile = profiles === 'ignore' ? undefined : await profileOf(stored);
    this.#warnings.add(name, lossesOf(stored, profile));
    if (profiles === 'ignore') return stored;
    if (profiles === 'keep') this.#shared.add(stored, profile);
    return lazyPicture(stored, () => Promise.resolve(this.#shared.bytes ? stored : inSrgb(stored, profile)));
  }

  /** Signals are only heard between turns of the event loop. */
  async #heedSignal(): Promise<void> {
    await nextTurn();
    this.#signal?.throwIfAborted();
  }

  #heeding(picture: Picture): Picture {
    return pictureFrom(picture, async (top, count) => {
      await (this.#writing ? this.#heedSignal() : this.step('reading', top / picture.height));
      return picture.read(top, count);
    });
  }

  async #adjustmentsFor(picture: Picture): Promise<Adjustments> {
    const { adjustments, trim } = this.#target;
    if (!trim) return adjustments;
    // Refuses a crop that reaches outside, before it is read.
    finalSize(picture, { crop: adjustments.crop });
    return trimmed(this.#heeding(picture), adjustments);
  }

  #adjusted(picture: Picture, adjustments: Adjustments): Picture {
    // Turned or shrunk, one band of the result can take the whole picture to make.
    const heeding = this.#heeding(picture);
    return adjust(adjustments.rotate || adjustments.scale ? heeding : picture, adjustments, (bytes) => {
      this.#spools.push(new Spool(bytes <= SPOOL_MEMORY_BYTES ? bytes : 0));
      return this.#spools.at(-1)!;
    });
  }

  async *#encode(picture: Picture, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    const { format, encoding, adjustments, pdf } = this.#target;
    this.#signal = signal;
    // A PNG, JPEG or WebP is decoded on its first read. If it is damaged, not even a header should go down a pipe.
    await picture.read(adjustments.pad ?? 0, 1);
    this.#writing = true;
    let rows = 0;
    const watched = pictureFrom(picture, async (top, count) => {
      const band = await picture.read(top, count);
      const pass = Math.floor(rows / picture.height);
      rows += count;
      await this.step(pass > 0 ? `pass ${pass + 1}` : '', Math.min(1, rows / picture.height - pass));
      return band;
    });
    if (format === 'pdf')
      yield* (await import('./pdf.ts')).streamSearchablePdf(watched, pdf, signal, this.#progress);
    else yield* streamImage(watched, format, encoding, this.#shared.bytes);
    await this.#heedSignal();
    // The output may be one of the inputs, and Windows will not replace an open file.
    this.#close();
  }

  #close(): void {
    this.#progress.clear();
    for (const picture of this.#open) picture.close();
    for (const source of [...this.#piped.values(), ...this.#spools]) source.close();
  }
}
