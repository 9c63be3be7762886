import { ExplainedError } from '../../../../core/errors.ts';
import { isSnip } from '../../../../core/history/entry.ts';
import { msg } from '../../../../core/language/message.ts';
import { loadEditable } from '../../services/history/content.ts';
import { withMarks, type GuideStep } from '../../../../core/guide/document.ts';
import { compose, placedBounds, toRgba } from '../../../../core/pixels/bitmap.ts';
import { intersect, union } from '../../../../core/pixels/geometry.ts';
import { Guide, type StoredPicture } from '../../services/capture/guide.ts';
import { screenScaleOf } from '../../services/capture/screen-scale.ts';
import type { Snip } from '../../services/capture/snip.ts';
import type { Needs } from '../../services/index.ts';
import type { ReleasedGuide } from '../../services/release/gate.ts';
import type { GuideWork } from './parts.ts';
import { boxesForSecrets } from './search.ts';

/** A step with the snip's marks, and its secrets covered. Where the search fails, the gate asks for it again. */
export async function stepOfSnip(
  services: Needs<'log' | 'recognition' | 'state'>,
  { guide, draft }: GuideWork,
  snip: Snip,
  caption = '',
  signal?: AbortSignal,
): Promise<GuideStep> {
  const { source, document } = snip;
  const pieces =
    source.length > 1 ? source.filter((piece) => intersect(placedBounds(piece), document.crop)) : source;
  const bounds = union(pieces.map(placedBounds));
  const picture = draft.add(
    pieces.length === 1
      ? pieces[0]!
      : {
          origin: bounds,
          bitmap: compose(
            pieces.map((each) => ({ ...each, bitmap: toRgba(each.bitmap) })),
            bounds,
          ),
        },
  );
  const step = guide.newStep(picture, screenScaleOf(snip), { document, caption });
  // A full disk must be told now, and not when the guide is to leave.
  return guide.snipOf(step.id).use(async () => {
    if (guide.keepsSecrets) return step;
    const boxes = await boxesForSecrets(services, guide.snipOf(step.id), signal).catch((error: unknown) => {
      signal?.throwIfAborted();
      void services.log('A step could not be searched for secrets', error);
      return [];
    });
    return withMarks(step, boxes);
  });
}

/** As it was delivered, with its marks editable. */
export function guideOfRelease({ id, origin, files: { stored, pictures } }: ReleasedGuide): Guide {
  const guide = new Guide(id, origin);
  const steps = stored.steps.map(({ picture, source, screenScale, ...fields }) => {
    const bounds = { x: 0, y: 0, width: source.width, height: source.height };
    const kept: StoredPicture = { bounds, read: () => pictures.read(source) };
    const step = guide.newStep(kept, screenScale, fields);
    guide.snipOf(step.id).snip.asReleased();
    return step;
  });
  guide.propose({ title: stored.title, introduction: stored.introduction, steps });
  guide.released = guide.document;
  return guide;
}

/** With the name that the user gave it, for a caption. */
export function snipOfEntry({ history }: Needs<'history'>, id: string): Promise<[Snip, string | undefined]> {
  return history.inTurn(async () => {
    const entry = history.folder.entry(id);
    if (!entry) throw new ExplainedError(msg('historyStore.joinGone'));
    if (!isSnip(entry)) throw new ExplainedError(msg('guide.snipsOnly'));
    return [await loadEditable(history.folder, id), entry.name];
  });
}
