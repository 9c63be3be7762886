import { Listeners } from '../../../../core/listeners.ts';
import { attempt, done, wasDone, type Result } from '../../../../core/result.ts';
import type { ActionId } from '../../../../core/tables/actions.ts';
import type { History } from '../history/store.ts';
import type { Log } from '../log.ts';
import { snipOfPicture, type FlatSnip, type Snip } from '../snip/snip.ts';
import type { Toasts } from '../toasts.ts';
import { NO_HOST, type ActionChoice, type Actions, type Delivered, type Host } from './action.ts';

export const savedPathIn = (receipts: readonly Delivered[]): string | undefined =>
  receipts.findLast(({ savedAs }) => savedAs)?.savedAs;

/** Runs actions on a rendered snip. */
export class Delivery {
  /** Tells the error of each action that fails. */
  readonly failures = new Listeners<unknown>();

  /** The table is asked for late, since some actions open windows that deliver in their turn. */
  constructor(
    private readonly actions: () => Actions,
    private readonly history: Pick<History, 'keep'>,
    private readonly toasts: Pick<Toasts, 'show' | 'ifFails'>,
    private readonly log: Log,
  ) {}

  /** In order, up to the first that does not succeed. Nothing shows until `announce` is called. */
  async deliver(
    snip: Snip,
    flat: FlatSnip,
    actions: readonly ActionChoice[],
    host: Host,
  ): Promise<Result<Delivered[]>> {
    const receipts: Delivered[] = [];
    for (const action of actions) {
      const result = await this.run(action, snip, flat, host);
      if (result.outcome !== 'done') {
        for (const { window } of receipts) window?.close();
        return result;
      }
      receipts.push(result.value);
    }
    // A snip that only goes to the editor is not finished yet.
    if (actions.length !== 1 || actions[0] !== 'edit') this.history.keep(snip, flat, savedPathIn(receipts));
    return done(receipts);
  }

  announce(receipts: readonly Delivered[]): void {
    for (const opened of receipts.flatMap(({ window }) => window ?? []))
      this.toasts.ifFails('A window could not be shown', opened.show());
    const toasts = receipts.flatMap(({ toast }) => toast ?? []);
    // There is room for one, and a problem must not be covered by good news.
    const toast = toasts.find(({ tone }) => tone === 'problem') ?? toasts.at(-1);
    if (toast) this.toasts.show(toast);
  }

  /** One more action on a picture that has been delivered before. Rejects when it fails. */
  async deliverAgain(flat: FlatSnip, action: ActionId, host: Host): Promise<void> {
    const result = await this.run(action, snipOfPicture(flat.picture, flat.origin), flat, host);
    if (wasDone(result)) this.announce([result.value]);
  }

  /** Opens the editor on a snip that need not be rendered. Rejects when it fails. */
  async edit(snip: Snip): Promise<void> {
    const result = await this.actions().edit(snip, NO_HOST);
    if (wasDone(result)) this.announce([result.value]);
  }

  private async run(
    action: ActionChoice,
    snip: Snip,
    flat: FlatSnip,
    host: Host,
  ): Promise<Result<Delivered>> {
    const result = await attempt(() => {
      if (typeof action !== 'string') return action.run(flat, host);
      return action === 'edit' ? this.actions().edit(snip, host) : this.actions()[action](flat, host);
    });
    const name = typeof action === 'string' ? action : action.name;
    if (result.outcome === 'failed') {
      void this.log(`The action ${name} failed`, result.error);
      this.failures.tell(result.error);
    }
    return result;
  }
}
