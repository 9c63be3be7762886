import { stat } from 'node:fs/promises';
import { msg } from '../../../../core/language/message.ts';
import { encodeImage } from '../../../files/encode.ts';
import { formatOfPath } from '../../../files/formats.ts';
import type { Needs } from '../../services/index.ts';
import type { Released } from '../../services/release/gate.ts';
import type { PngOffer } from '../../services/toast-window.ts';

/** A 5K screen. The save waits for the PNG, so a larger picture leaves the offer to the next one. */
const MAX_PIXELS = 5120 * 2880;

/** For the first BMP that is saved by someone who has chosen neither a format nor a depth. It never rejects. */
export async function pngOfferFor(
  { log, settings, state, toasts }: Needs<'log' | 'settings' | 'state' | 'toasts'>,
  released: Released,
  path: string,
): Promise<PngOffer | undefined> {
  const { format, bmpDepth } = settings.chosen;
  if (state.now.toldOfPng || format || bmpDepth || formatOfPath(path) !== 'bmp') return undefined;
  if (released.kind !== 'picture' || released.size.width * released.size.height > MAX_PIXELS)
    return undefined;

  async function choosePng(): Promise<void> {
    await settings.change({ format: 'png' });
    toasts.show({ tone: 'done', title: msg('pngOffer.chosen'), detail: msg('pngOffer.undo') });
  }

  try {
    const [{ size: bmp }, { length: png }] = await Promise.all([
      stat(path),
      encodeImage(released.picture, 'png'),
    ]);
    if (png >= bmp) return undefined;
    return {
      view: { bmp, png },
      shown: () => void (state.now.toldOfPng || state.remember({ toldOfPng: true })),
      accept: () => toasts.ifFails(msg('pngOffer.notChosen'), choosePng()),
    };
  } catch (error) {
    void log('The size as a PNG could not be found', error);
    return undefined;
  }
}
