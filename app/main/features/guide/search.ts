// A step is read whole, whatever its crop: a secret may reach past that, and the crop can be widened.
import { canvasArea } from '../../../../core/document/combine.ts';
import type { Annotation, SnipDocument } from '../../../../core/document/document.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { ScreenText } from '../../../../core/recognition/screen-text.ts';
import { readablePicture } from '../../../../core/recognition/visible.ts';
import type { ReadingOptions } from '../../../recognition/index.ts';
import type { StepSnip } from '../../services/capture/guide.ts';
import { boxesFor } from '../../services/editing/document-handlers.ts';
import type { Needs } from '../../services/index.ts';

type Reading = Needs<'recognition' | 'state'>;

function readWhole<Found>(
  step: StepSnip,
  signal: AbortSignal | undefined,
  read: (picture: Bitmap, options: ReadingOptions) => Promise<Found>,
): Promise<{ found: Found; whole: SnipDocument }> {
  return step.use(async ({ source, document }) => {
    const whole = { ...document, crop: canvasArea(document, step.picture.bounds), outline: undefined };
    // Nobody else has this picture, so the reader need not copy it.
    return { found: await read(readablePicture(source, whole), { signal, lend: () => undefined }), whole };
  });
}

/** The search counts once these boxes are in the step's document. */
export async function boxesForSecrets(
  services: Reading,
  step: StepSnip,
  signal?: AbortSignal,
): Promise<Annotation[]> {
  const { found, whole } = await readWhole(step, signal, (...args) => services.recognition.secrets(...args));
  const boxes = boxesFor(services, found, whole).map(({ box }) => box);
  step.snip.noteSearch(
    whole,
    boxes.map(({ id }) => id),
  );
  return boxes;
}

export async function boxesForWord(
  services: Reading,
  step: StepSnip,
  word: string,
  signal: AbortSignal,
): Promise<Annotation[]> {
  const { found, whole } = await readWhole(step, signal, (...args) => services.recognition.words(...args));
  const places = new ScreenText(found).find(word).flat();
  return boxesFor(
    services,
    places.map((box) => ({ kind: 'pattern', box })),
    whole,
  ).map(({ box }) => box);
}
