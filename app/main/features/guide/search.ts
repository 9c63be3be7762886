// A step is read whole, whatever its crop: a secret may reach past that, and the crop can be widened.
import { canvasArea } from '../../../../core/document/combine.ts';
import type { Annotation, SnipDocument } from '../../../../core/document/document.ts';
import type { PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import { translate } from '../../../../core/pixels/geometry.ts';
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
  read: (source: readonly PlacedBitmap[], whole: SnipDocument, options: ReadingOptions) => Promise<Found>,
): Promise<{ found: Found; whole: SnipDocument }> {
  return step.use(async ({ source, document }) => {
    const whole = { ...document, crop: canvasArea(document, step.picture.bounds), outline: undefined };
    // Nobody else has this picture, so the reader need not copy it.
    return { found: await read(source, whole, { signal, lend: () => undefined }), whole };
  });
}

/** The search counts once these boxes are in the step's document. */
export async function boxesForSecrets(
  services: Reading,
  step: StepSnip,
  signal?: AbortSignal,
): Promise<Annotation[]> {
  const { found, whole } = await readWhole(step, signal, (...args) =>
    services.recognition.secretsIn(...args),
  );
  const boxes = boxesFor(services, found).map(({ box }) => box);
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
  const { found, whole } = await readWhole(step, signal, (source, document, options) =>
    services.recognition.words(readablePicture(source, document), options),
  );
  const places = new ScreenText(found).find(word).flat();
  return boxesFor(
    services,
    places.map((box) => ({ kind: 'pattern', box: translate(box, whole.crop.x, whole.crop.y) })),
  ).map(({ box }) => box);
}
