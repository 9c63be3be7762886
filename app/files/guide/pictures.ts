import type { FinishedGuide, FinishedStep } from '../../../core/guide/finished.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { encodeImage } from '../encode.ts';

export interface Progress {
  readonly signal?: AbortSignal;
  /** Told how many steps have been written. */
  readonly onStep?: (done: number) => void;
}

/** One at a time: the next is made only when the caller has finished with this one. */
export async function* picturesOf(
  { steps }: FinishedGuide,
  { signal, onStep }: Progress,
): AsyncGenerator<{ step: FinishedStep; index: number; picture: Bitmap }> {
  for (const [index, step] of steps.entries()) {
    signal?.throwIfAborted();
    yield { step, index, picture: await step.picture() };
    onStep?.(index + 1);
  }
  signal?.throwIfAborted();
}

export async function* pngsOf(
  guide: FinishedGuide,
  progress: Progress,
): AsyncGenerator<{ step: FinishedStep; index: number; png: Uint8Array }> {
  for await (const { picture, ...place } of picturesOf(guide, progress))
    yield { ...place, png: await encodeImage(picture, 'png', { isSmall: true }) };
}

export const dataUrlOf = (png: Uint8Array): string =>
  `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
