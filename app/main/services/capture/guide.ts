import type { Annotation, SnipDocument } from '../../../../core/document/document.ts';
import type { StepAction } from '../../../../core/guide/action.ts';
import { EMPTY_GUIDE, type GuideDocument, type GuideStep } from '../../../../core/guide/document.ts';
import { newEntryId } from '../../../../core/history/entry.ts';
import { Listeners } from '../../../../core/listeners.ts';
import type { Bitmap, PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import { Capture, type Origin } from './capture.ts';
import type { Snip } from './snip.ts';

/** Pixels on disk. */
export interface StoredPicture {
  readonly bounds: Rect;
  read(): Promise<Bitmap>;
}

/** The snip of one step. Its source is in memory only while it is held, and is empty otherwise. */
export class StepSnip {
  readonly snip: Snip;
  private readonly pixels: PlacedBitmap[] = [];
  private loading: Promise<unknown> | undefined;
  private holders = 0;

  constructor(
    id: string,
    readonly picture: StoredPicture,
    document: SnipDocument,
    readonly screenScale: number,
  ) {
    this.snip = new Capture(id, this.pixels, document, {
      takenAt: new Date(),
      onDesktop: false,
      screenScale,
    });
  }

  /** Resolves to the function that lets go. */
  async hold(): Promise<() => void> {
    const letGo = (): void => {
      if (--this.holders === 0) [this.pixels.length, this.loading] = [0, undefined];
    };
    this.holders++;
    const { bounds } = this.picture;
    this.loading ??= this.picture.read().then((bitmap) => this.pixels.push({ origin: bounds, bitmap }));
    await this.loading.catch((error: Error) => (letGo(), Promise.reject(error)));
    return letGo;
  }

  async use<Value>(work: (snip: Snip) => Value | Promise<Value>): Promise<Value> {
    const letGo = await this.hold();
    try {
      return await work(this.snip);
    } finally {
      letGo();
    }
  }
}

/** A list of pictures with documents and captions. As with any capture, a page shows it and proposes changes. */
export class Guide {
  readonly changes = new Listeners();
  /** By id, what was done in the steps that have no caption or marks yet. */
  readonly undescribed = new Map<string, StepAction>();
  /** What the overlay showed, where boxes were drawn on that, until every step has been looked through for it. */
  selection: { readonly picture: StoredPicture; readonly boxes: readonly Annotation[] } | undefined;
  /** No step gets a search unless the settings want one for every capture. */
  keepsSecrets = false;
  /** What was last released of it. Unknown for one that was recovered. */
  released: GuideDocument | 'unknown' | undefined;
  /** By id. Those of deleted steps stay, for undo. */
  private readonly snips = new Map<string, StepSnip>();
  private current = EMPTY_GUIDE;

  /** `id` is also that of its history entry. */
  constructor(
    readonly id = newEntryId(new Date()),
    readonly origin: Origin = { takenAt: new Date(), onDesktop: false },
  ) {}

  get document(): GuideDocument {
    return this.current;
  }

  /** A step that a proposal can then name. */
  newStep(
    picture: StoredPicture,
    screenScale: number,
    { id = newEntryId(new Date()), ...rest }: Partial<GuideStep> & Pick<GuideStep, 'document'>,
  ): GuideStep {
    this.snips.set(id, new StepSnip(id, picture, rest.document, screenScale));
    return { id, caption: '', note: '', ...rest };
  }

  snipOf(id: string): StepSnip {
    const snip = this.snips.get(id);
    if (!snip) throw new Error('The guide has no such step.');
    return snip;
  }

  propose(document: GuideDocument): void {
    const snips = document.steps.map(({ id }) => this.snipOf(id).snip);
    for (const [index, { document: ofStep }] of document.steps.entries())
      if (snips[index]!.document !== ofStep) snips[index]!.propose(ofStep);
    this.current = document;
    this.changes.tell();
  }
}
