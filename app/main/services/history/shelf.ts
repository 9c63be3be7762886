import type { SnipDocument } from '../../../../core/document/document.ts';
import { showTheSame } from '../../../../core/document/exposure.ts';
import type { EntryFacts } from '../../../../core/history/entry.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { encodeCompactPng } from '../../../files/encode.ts';
import { packEntry } from '../entries/entry-file.ts';
import type { EntryFolder } from '../entries/folder.ts';
import type { Log } from '../log.ts';
import type { EditableCopy, ReleasedPicture } from '../release/gate.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { WorkQueue } from '../work-queue.ts';
import { factsOf } from './content.ts';

const NONE = Uint8Array.of();
const NO_PARTS = { thumbnail: NONE, picture: NONE, document: NONE, source: NONE };

/** One entry for each open window of a kind, so that it outlasts the app. With the history off, it takes nothing. */
export class Shelf {
  /** By id, what is still to be written. Only the latest is. */
  private readonly waiting = new Map<string, () => Promise<Uint8Array>>();
  /** By id, so that a new mark or a move does not cost the encoding of a long page. */
  private readonly encoded = new Map<
    string,
    { readonly of?: SnipDocument; readonly picture?: Bitmap; readonly png: Uint8Array }
  >();

  constructor(
    readonly folder: EntryFolder,
    private readonly inTurn: WorkQueue,
    private readonly settings: SettingsStore,
    private readonly log: Log,
  ) {}

  /** What earlier runs left, oldest first. */
  left(): Promise<string[]> {
    return this.inTurn(async () => {
      await this.folder.sweep();
      return (await this.folder.ids()).reverse();
    });
  }

  putUnfinished(id: string, captureId: string, copy: EditableCopy): void {
    this.put(id, async () => {
      const stored = copy.make();
      const { document } = stored;
      const known = this.encoded.get(id);
      const source =
        known?.of && showTheSame(known.of, copy.drawn) ? known.png : await encodeCompactPng(stored.picture);
      this.encoded.set(id, { of: copy.drawn, png: source });
      const parts = { ...NO_PARTS, source, document: Buffer.from(JSON.stringify(document)) };
      return packEntry({ ...factsOf(copy.origin, document.crop), captureId }, parts);
    });
  }

  putPin(
    id: string,
    { id: captureId, origin, size, picture }: ReleasedPicture,
    pin: EntryFacts['pin'],
  ): void {
    this.put(id, async () => {
      const known = this.encoded.get(id);
      const png = known?.picture === picture ? known.png : await encodeCompactPng(picture);
      this.encoded.set(id, { picture, png });
      return packEntry({ ...factsOf(origin, size), captureId, pin }, { ...NO_PARTS, picture: png });
    });
  }

  remove(id: string): void {
    this.waiting.delete(id);
    void this.inTurn(() => this.drop(id));
  }

  private put(id: string, pack: () => Promise<Uint8Array>): void {
    this.waiting.set(id, pack);
    void this.inTurn(async () => {
      const latest = this.waiting.get(id);
      this.waiting.delete(id);
      if (!latest) return;
      // An older version may show what has been hidden since, so it never stays in place of a newer one.
      if (!this.settings.now.history) return this.drop(id);
      await latest()
        .then((bytes) => this.folder.write(id, bytes))
        .catch((error: unknown) =>
          this.log('Open work could not be stored', error).then(() => this.drop(id)),
        );
    });
  }

  private async drop(id: string): Promise<void> {
    this.encoded.delete(id);
    await this.folder
      .remove(id)
      .catch((error: unknown) => this.log('Stored work could not be removed', error));
  }
}
