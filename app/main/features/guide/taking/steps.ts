import { isHiding } from '../../../../../core/document/annotations.ts';
import { bareDocument, type Annotation } from '../../../../../core/document/document.ts';
import type { StepAction } from '../../../../../core/guide/action.ts';
import { compose, placedBounds, type PlacedBitmap } from '../../../../../core/pixels/bitmap.ts';
import {
  centre,
  contains,
  intersect,
  sameRect,
  type Point,
  type Rect,
} from '../../../../../core/pixels/geometry.ts';
import type { Monitor } from '../../../../../native/types.ts';
import type { Guide, StoredPicture } from '../../../services/capture/guide.ts';
import { scaleAt } from '../../../shell/displays.ts';
import type { GuideDraft } from '../draft/draft.ts';
import type { Describer } from './describer.ts';

/** Puts new steps on disk and in line for their captions. */
export class StepList {
  /** Fast clicks may share a frame. */
  private last: { readonly frame: WeakRef<PlacedBitmap>; readonly picture: StoredPicture } | undefined;
  private lastPoint: Point | undefined;

  /** `marks` were drawn in the overlay. Its boxes go on every step, and the others on the first. */
  constructor(
    private readonly guide: Guide,
    private readonly draft: GuideDraft,
    private readonly describer: Describer,
    private readonly monitors: readonly Monitor[],
    private readonly marks: readonly Annotation[],
  ) {}

  get count(): number {
    return this.guide.document.steps.length;
  }

  /** The part of `frame` that lies on the monitor where it happened. */
  pictureFor(frame: PlacedBitmap, action: StepAction): StoredPicture {
    const area = placedBounds(frame);
    const window = 'window' in action ? action.window : undefined;
    const point = ('at' in action && action.at) || (window && centre(window)) || this.lastPoint;
    const monitor = point && this.monitors.find(({ bounds }) => contains(bounds, point));
    const part = (monitor && intersect(monitor.bounds, area)) ?? area;
    this.lastPoint = point;
    if (this.last?.frame.deref() === frame && sameRect(this.last.picture.bounds, part))
      return this.last.picture;
    const picture = this.draft.add(
      sameRect(part, area) ? frame : { origin: part, bitmap: compose([frame], part) },
    );
    this.last = { frame: new WeakRef(frame), picture };
    return picture;
  }

  /** Gives its id. */
  add(picture: StoredPicture, action: StepAction): string {
    const { guide } = this;
    const bounds: Rect = picture.bounds;
    const annotations = this.marks.filter((mark) => this.count === 0 || isHiding(mark));
    const step = guide.newStep(picture, scaleAt(bounds), {
      document: { ...bareDocument(bounds), annotations },
      ...(action.kind === 'result' && { isResult: true }),
    });
    guide.undescribed.set(step.id, action);
    guide.propose({ ...guide.document, steps: [...guide.document.steps, step] });
    this.describer.wake();
    return step.id;
  }

  amend(id: string, action: StepAction): void {
    const { guide } = this;
    if (!guide.document.steps.some((step) => step.id === id)) return;
    // To the end of the line, since it may be under way just now.
    guide.undescribed.delete(id);
    guide.undescribed.set(id, action);
    guide.changes.tell();
    this.describer.wake();
  }

  remove(isGone: (id: string) => boolean): void {
    const { guide } = this;
    for (const { id } of guide.document.steps) if (isGone(id)) guide.undescribed.delete(id);
    guide.propose({ ...guide.document, steps: guide.document.steps.filter(({ id }) => !isGone(id)) });
  }

  removeLast(): void {
    const last = this.guide.document.steps.at(-1);
    this.remove((id) => id === last?.id);
  }
}
