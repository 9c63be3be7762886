import { randomUUID } from 'node:crypto';
import { ofKind, redactionOf } from '../../../../core/document/annotations.ts';
import { bareDocument, type AnnotationOf } from '../../../../core/document/document.ts';
import type { Luma } from '../../../../core/motion/frame.ts';
import { createBitmap, pixelWords, type Bitmap } from '../../../../core/pixels/bitmap.ts';
import { translate } from '../../../../core/pixels/geometry.ts';
import type { Secret } from '../../../../core/recognition/types.ts';
import { readablePicture } from '../../../../core/recognition/visible.ts';
import { clipDocument } from '../../../../core/recording/clip.ts';
import type { Recording } from '../../services/capture/recording.ts';
import type { Watching } from '../../services/release/encoder-jobs.ts';
import type { Follower } from '../../services/release/follower.ts';

type Box = AnnotationOf<'redact'>;

function greyPicture(plane: Luma): Bitmap {
  const picture = createBitmap(plane, 'rgba');
  const words = pixelWords(picture);
  for (let at = 0; at < words.length; at++) words[at] = 0xff000000 | (plane.luma[at]! * 0x010101);
  return picture;
}

/**
 * Boxes for the secrets in every frame of a recording, whatever is cut or hidden so far, and in its pasted pictures. The
 * search counts for the gate once they are all in its document.
 */
export async function boxesForSecrets(
  recording: Recording,
  follower: Follower,
  find: (picture: Bitmap) => Promise<Secret[]>,
  watching: Watching,
  style?: Pick<Box, 'colour' | 'look'>,
): Promise<Box[]> {
  const images = ofKind(recording.document.annotations, 'image');
  const found = await follower.secrets((band) => find(greyPicture(band)), watching);
  const boxes = found.map(({ kind, rect, time }): Box => ({
    ...redactionOf(randomUUID(), rect, style),
    follows: time,
    secret: kind,
  }));
  for (const image of images) {
    const { rect, during } = image;
    for (const { kind, box } of await find(
      readablePicture([], { ...bareDocument(rect), annotations: [image] }),
    ))
      boxes.push({
        ...redactionOf(randomUUID(), translate(box, rect.x, rect.y), style),
        during,
        secret: kind,
      });
  }
  recording.noteSearch(
    clipDocument(recording.source.facts, { annotations: images }),
    boxes.map(({ id }) => id),
  );
  return boxes;
}
