import { mkdir, open, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { SnipDocument } from '../../../../../core/document/document.ts';
import { showTheSame } from '../../../../../core/document/exposure.ts';
import { storedCopy } from '../../../../../core/document/stored-copy.ts';
import type { GuideStep } from '../../../../../core/guide/document.ts';
import { GUIDE_VERSION, parseGuide, withStoredDocument } from '../../../../../core/guide/stored.ts';
import { Listeners } from '../../../../../core/listeners.ts';
import { placedBounds, type Bitmap, type PlacedBitmap } from '../../../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import { packScreen, type PackedStrip } from '../../../../../core/pixels/packed-screen.ts';
import { replaceFile } from '../../../../files/write.ts';
import { draftIdsIn } from '../../../services/capture/draft-ids.ts';
import type { Guide, StoredPicture } from '../../../services/capture/guide.ts';
import { OpenFile } from '../../../services/capture/open-file.ts';
import { writeError } from '../../../services/capture/write-error.ts';
import { userDataFile } from '../../../shell/paths.ts';
import { appendPicture, readPicture, type PicturePlace } from './picture-file.ts';
import { guideOfRecord, recordSchema, type DraftRecord } from './record.ts';

const root = (): string => userDataFile('guides');
/** While more pictures than this wait in memory, they are stored without compression. */
const BACKLOG = 2;

/** The draft's files between their making and their removal. */
interface Stored {
  readonly file: OpenFile;
  readonly places: WeakMap<StoredPicture, PicturePlace>;
  /** By the id of a step whose own picture is elsewhere. */
  readonly copies: Map<string, { of: SnipDocument; document: SnipDocument; place: PicturePlace }>;
}

/** A guide on disk, from its first step until it is delivered or discarded, and again from its next edit. */
export class GuideDraft {
  /** Tells of each write that fails. */
  readonly failures = new Listeners<Error>();
  private readonly folder: string;
  private stored: Stored | undefined;
  /** They can be read until `close`, also once their names have gone. */
  private readonly files: OpenFile[] = [];
  private readonly inTurn = pLimit(1);
  private readonly unwritten = new Set<StoredPicture>();
  private guide: Guide | undefined;
  private isRecordDue = false;

  constructor(readonly id: string) {
    this.folder = join(root(), id);
  }

  static async all(): Promise<GuideDraft[]> {
    return (await draftIdsIn(root())).map((id) => new GuideDraft(id));
  }

  get recordPath(): string {
    return join(this.folder, 'guide.json');
  }

  /** It holds work that is nowhere else. */
  get exists(): boolean {
    return this.stored !== undefined;
  }

  async load(): Promise<Guide> {
    const record = parseGuide(recordSchema, await readFile(this.recordPath, 'utf8'));
    const { file, places } = await this.openFiles('r+');
    return guideOfRecord(this.id, record, (place) => {
      const picture = { bounds: place.bounds, read: () => readPicture(file, place) };
      places.set(picture, place);
      return picture;
    });
  }

  /** Takes the pixels at once, so their memory may be used again. */
  add(source: PlacedBitmap): StoredPicture {
    const bounds = placedBounds(source);
    const written = this.appendInTurn(bounds, [...packScreen(source.bitmap)]);
    const picture = {
      bounds,
      read: async () => readPicture((await written).stored.file, (await written).place),
    };
    this.unwritten.add(picture);
    written.then(({ stored, place }) => {
      stored.places.set(picture, place);
      this.unwritten.delete(picture);
      if (this.guide) this.keep(this.guide);
    }, this.fail);
    return picture;
  }

  /** Only the latest state is written. */
  keep(guide: Guide): void {
    this.guide = guide;
    if (this.isRecordDue) return;
    this.isRecordDue = true;
    this.inTurn(async () => {
      this.isRecordDue = false;
      const record = await this.recordOf(guide, this.stored ?? (await this.create()));
      await replaceFile(this.recordPath, Buffer.from(JSON.stringify(record)), { mode: 0o600 });
    }).catch(this.fail);
  }

  isWritten(picture: StoredPicture): boolean {
    return !this.unwritten.has(picture);
  }

  /** Once all that was asked for is on disk, or has failed. */
  async settled(): Promise<void> {
    while (this.inTurn.activeCount + this.inTurn.pendingCount > 0)
      await this.inTurn(() => undefined).then(() => nextTurn());
  }

  async remove(): Promise<void> {
    await this.settled();
    await this.inTurn(() => {
      this.stored = undefined;
      return rm(this.folder, { recursive: true, force: true });
    });
  }

  async close(): Promise<void> {
    await this.settled();
    await Promise.all(this.files.splice(0).map((file) => file.close()));
  }

  private readonly fail = (error: unknown): void => this.failures.tell(writeError('guide', error));

  // Apart from `add`, whose closures would keep the strips in memory for as long as the step lives.
  private appendInTurn(
    bounds: Rect,
    strips: PackedStrip[],
  ): Promise<{ stored: Stored; place: PicturePlace }> {
    return this.inTurn(async () => {
      const level = this.unwritten.size > BACKLOG ? 0 : 1;
      const stored = this.stored ?? (await this.create());
      return { stored, place: await appendPicture(stored.file, bounds, strips.splice(0), level) };
    });
  }

  private async create(): Promise<Stored> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    return this.openFiles('w+');
  }

  private async openFiles(flags: string): Promise<Stored> {
    const handle = await open(join(this.folder, 'pictures'), flags, 0o600);
    const file = new OpenFile(handle, (await handle.stat()).size);
    this.files.push(file);
    return (this.stored = { file, places: new WeakMap(), copies: new Map() });
  }

  private async recordOf(guide: Guide, stored: Stored): Promise<DraftRecord> {
    const { document, selection, undescribed } = guide;
    const steps: DraftRecord['steps'] = [];
    const actions = new Map(undescribed);
    for (const step of document.steps) {
      const { picture, snip, screenScale } = guide.snipOf(step.id);
      const [place, action] = [stored.places.get(picture), actions.get(step.id)];
      const facts = { screenScale, action, isSearched: snip.isCleared(step.document) };
      // A picture that is still on its way has this written again, and one that failed is left out.
      if (place) steps.push({ ...step, place, ...facts });
      else if (!this.unwritten.has(picture))
        steps.push({ ...(await this.copyOf(guide, step, stored)), ...facts });
    }
    const place = selection && stored.places.get(selection.picture);
    return {
      ...document,
      version: GUIDE_VERSION,
      takenAt: guide.origin.takenAt.toISOString(),
      steps,
      selection: place && { place, boxes: selection.boxes },
    };
  }

  /** Once a guide has been delivered, nothing that is hidden or cropped away goes to disk again. */
  private async copyOf(
    guide: Guide,
    step: GuideStep,
    stored: Stored,
  ): Promise<GuideStep & { place: PicturePlace }> {
    let known = stored.copies.get(step.id);
    if (known?.of !== step.document)
      known = await guide.snipOf(step.id).use(async ({ source }) => {
        const copy = storedCopy(source, step.document);
        const place =
          known && showTheSame(known.of, step.document)
            ? known.place
            : await appendCopy(stored.file, copy.bitmap);
        return { of: step.document, document: copy.document, place };
      });
    stored.copies.set(step.id, known);
    return { ...withStoredDocument(step, known.document), place: known.place };
  }
}

function appendCopy(file: OpenFile, bitmap: Bitmap): Promise<PicturePlace> {
  const { width, height } = bitmap;
  return appendPicture(file, { x: 0, y: 0, width, height }, [...packScreen(bitmap)], 1);
}
