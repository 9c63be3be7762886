import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { done, isDoneOrThrow } from '../../../../core/result.ts';
import type { ClickThroughPins } from '../../services/commands.ts';
import { NO_HOST, type Action } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';
import { snipOfPicture } from '../../services/capture/snip.ts';
import { Pin, type PinNeeds } from './pin.ts';

/** Opens pins, and knows those that are open. */
export class Pins implements ClickThroughPins {
  readonly changes = new Listeners();
  private readonly open = new Set<Pin>();

  constructor(private readonly services: PinNeeds & Needs<'clipboard'>) {}

  readonly action: Action = async (snip) => {
    const pin = new Pin(this.services, snip);
    this.open.add(pin);
    pin.clickThrough.changes.add(() => this.changes.tell());
    void pin.closed.then(() => this.open.delete(pin));
    if (!(await pin.painted)) throw new ExplainedError(msg('problem.pinNotDrawn'));
    return done({ window: pin });
  };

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
    const pinned = await delivery.deliver(
      snip,
      { id: snip.id, origin: snip.origin, picture },
      ['pin'],
      NO_HOST,
    );
    if (isDoneOrThrow(pinned)) delivery.announce(pinned.value);
  }
}
