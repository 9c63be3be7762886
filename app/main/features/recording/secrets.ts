import { randomUUID } from 'node:crypto';
import { ofKind, redactionOf } from '../../../../core/document/annotations.ts';
import { bareDocument, type AnnotationOf } from '../../../../core/document/document.ts';
import { translate } from '../../../../core/pixels/geometry.ts';
import { readablePicture } from '../../../../core/recognition/visible.ts';
import { clipDocument } from '../../../../core/recording/clip.ts';
import type { Recording } from '../../services/capture/recording.ts';
import type { Reading, Watching } from '../../services/release/encoder-jobs.ts';
import type { Needs } from '../../services/index.ts';
import type { Follower } from '../../services/release/follower.ts';

type Box = AnnotationOf<'redact'>;

/**
 * Boxes for the secrets in every frame of a recording, whatever is cut or hidden so far, and in its pasted pictures. The
 * search counts for the gate once they are all in its document.
 */
export async function boxesForSecrets(
  recording: Recording,
  follower: Follower,
  find: Reading,
  watching: Watching,
  style?: Pick<Box, 'colour' | 'look'>,
): Promise<Box[]> {
  const images = ofKind(recording.document.annotations, 'image');
  const found = await follower.secrets(find, watching);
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

/** As the settings and the redact tool have it. */
export function boxesAsChosen(
  { recognition, state }: Needs<'recognition' | 'state'>,
  recording: Recording,
  follower: Follower,
  watching: Watching = {},
): Promise<Box[]> {
  const { redactionColour: colour, look } = state.now.styles;
  const find: Reading = (picture) => recognition.secrets(picture, { signal: watching.signal });
  return boxesForSecrets(recording, follower, find, watching, { colour, look });
}
