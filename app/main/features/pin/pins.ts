import { setTimeout as sleep } from 'node:timers/promises';
import { ExplainedError } from '../../../../core/errors.ts';
import { newEntryId } from '../../../../core/history/entry.ts';
import type { PinLook } from '../../../../core/layout/pin-pose.ts';
import { msg } from '../../../../core/language/message.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { done, isDoneOrThrow } from '../../../../core/result.ts';
import type { ClickThroughPins } from '../../services/commands.ts';
import { NO_HOST, type Action } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import { snipOfPicture } from '../../services/capture/snip.ts';
import { releasedEntry, type ReleasedPicture } from '../../services/release/gate.ts';
import { Pin, type PinNeeds } from './pin.ts';

/** A drag is stored once. */
const REST_MS = 300;
/** By then a command that started the app has begun its snip. */
const RETURN_MS = 1000;

/** Opens pins, knows those that are open, and brings them back after a restart. */
export class Pins implements ClickThroughPins {
  readonly changes = new Listeners();
  private readonly open = new Set<Pin>();
  private readonly quitting = new Listeners();

  constructor(private readonly services: PinNeeds & Needs<'pinShelf'>) {}

  readonly action: Action<ReleasedPicture> = async (snip) => done({ window: await this.create(snip) });

  /** Those that earlier runs left. Call it before any is opened. They wait while a snip is being taken. */
  async bringBack(snips: { readonly isIdle: boolean }): Promise<void> {
    const { log, pinShelf } = this.services;
    for (const [index, id] of (await pinShelf.left()).entries()) {
      if (index === 0) await sleep(RETURN_MS);
      while (!snips.isIdle) await sleep(REST_MS);
      const look = pinShelf.folder.entry(id)?.pin;
      const snip = await releasedEntry(pinShelf.folder, id).catch((error: unknown) =>
        log('A pin was lost', error),
      );
      if (look && snip?.kind === 'picture') await (await this.create(snip, id, look)).showAgain(look);
      else pinShelf.remove(id);
    }
  }

  /** For a quit, after which they come back. */
  leaveAll(): void {
    this.quitting.tell();
  }

  get areAny(): boolean {
    return [...this.open].some(({ clickThrough }) => clickThrough.isOn);
  }

  takeClicksAgain(): void {
    for (const { clickThrough } of this.open) clickThrough.set(false);
  }

  async pinClipboard(): Promise<void> {
    const { clipboard, delivery } = this.services;
    const picture = await clipboard.readPicture();
    const snip = snipOfPicture(picture, { takenAt: new Date(), isKept: true });
    // It is on the clipboard already, and a pin shows it to the user alone.
    snip.skipSearch();
    const pinned = await delivery.deliverSnip(
      snip,
      { document: snip.document, patches: [] },
      ['pin'],
      NO_HOST,
    );
    if (isDoneOrThrow(pinned)) delivery.announce(pinned.value);
  }

  private async create(snip: ReleasedPicture, id = newEntryId(new Date()), look?: PinLook): Promise<Pin> {
    const pin = new Pin(this.services, snip, look);
    this.open.add(pin);
    pin.clickThrough.changes.add(() => this.changes.tell());
    void pin.closed.then(() => this.open.delete(pin));
    if (!(await pin.painted)) throw new ExplainedError(msg('problem.pinNotDrawn'));
    this.keepStored(pin, id, look !== undefined);
    return pin;
  }

  private keepStored(pin: Pin, id: string, isStored: boolean): void {
    const { delivery, pinShelf } = this.services;
    let resting: NodeJS.Timeout | undefined;
    const store = (): void => pinShelf.putPin(id, pin.snip, pin.frame.look);
    const end = (last: () => void): void => {
      if (stops.length === 0) return;
      for (const stop of stops.splice(0)) stop();
      clearTimeout(resting);
      last();
    };
    const forget = (): void => end(() => pinShelf.remove(id));
    const stops = [
      pin.frame.changes.add(() => {
        clearTimeout(resting);
        resting = setTimeout(store, REST_MS);
      }),
      pin.marks.changes.add(store),
      // The pin stays on the screen, but what has been hidden since must not stay on disk.
      delivery.finished.add(
        (later) => !pin.marks.hasMade(later) && later.id === pin.snip.id && later.hidesMore && forget(),
      ),
      this.quitting.add(() => end(() => resting && store())),
    ];
    void pin.closed.then(() => (pin.page.death ? end(store) : forget()));
    if (!isStored) store();
  }
}
