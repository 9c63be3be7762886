import { reasonOf } from '../../../../core/errors.ts';
import { joined, msg } from '../../../../core/language/message.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { attempt, done, isDoneOrThrow, type Result } from '../../../../core/result.ts';
import { isOwnAction, labelOf, ownNameOf, type ActionId } from '../../../../core/tables/actions.ts';
import { editableOf } from '../history/editable.ts';
import type { History } from '../history/store.ts';
import type { Log } from '../log.ts';
import type { FlatSnip, Snip } from '../capture/snip.ts';
import type { Toast, Toasts } from '../toasts.ts';
import { NO_HOST, type ActionChoice, type Actions, type Delivered, type Host } from './action.ts';

export const savedPathIn = (receipts: readonly Delivered[]): string | undefined =>
  receipts.findLast(({ savedAs }) => savedAs)?.savedAs;

/** Makes a message the card of a snip. */
export type CardMaker = (toast: Toast, flat: FlatSnip, savedAs?: string) => Toast;

/** A snip on its way through a list of actions. */
interface DeliveryJob {
  readonly flat: FlatSnip;
  /** Absent for a picture that has been delivered before. */
  readonly snip?: Snip;
}

/** There is room for one message, and a problem must not be covered by good news. */
function messageFor(receipts: readonly Delivered[]): Toast | undefined {
  const toasts = receipts.flatMap(({ toast }) => toast ?? []);
  const [problem, last] = [toasts.find(({ tone }) => tone === 'problem'), toasts.at(-1)];
  if (problem || !last || toasts.length === 1) return problem ?? last;
  const lines = [...(last.detail ? [last.detail] : []), ...toasts.slice(0, -1).map(({ title }) => title)];
  return { ...last, detail: joined(lines, 'lines') };
}

/** Runs actions on a rendered snip. */
export class Delivery {
  /** Tells the error of each action that fails. */
  readonly failures = new Listeners<unknown>();
  /** Tells of each picture that now stands for its snip. */
  readonly finished = new Listeners<FlatSnip>();
  private withCard: CardMaker = (toast) => toast;

  /** The table is asked for late, since some actions open windows that deliver in their turn. */
  constructor(
    private readonly actions: () => Actions,
    private readonly history: History,
    private readonly toasts: Pick<Toasts, 'show' | 'keep' | 'ifFails'>,
    private readonly log: Log,
  ) {}

  makeCardsWith(maker: CardMaker): void {
    this.withCard = maker;
  }

  /**
   * In order, up to the first that does not succeed. Nothing shows until `announce` is called. A program of the
   * user's may take minutes, so it and all after it start only then, and tell by themselves how they went.
   */
  async deliver(
    snip: Snip,
    flat: FlatSnip,
    actions: readonly ActionChoice[],
    host: Host,
  ): Promise<Result<Delivered[]>> {
    const job = { snip, flat };
    const firstOwn = actions.findIndex(isOwnAction);
    const now = firstOwn < 0 ? actions : actions.slice(0, firstOwn);
    const later = actions.slice(now.length);
    // Nothing runs of a list that names an action which has gone.
    const found = await attempt(() =>
      done(later.filter(isOwnAction).map((id) => this.actions().own(ownNameOf(id)))),
    );
    if (found.outcome !== 'done') return found;

    const receipts: Delivered[] = [];
    for (const action of now) {
      const result = await this.run(action, job, host);
      if (result.outcome !== 'done') {
        for (const { window } of receipts) window?.close();
        return result;
      }
      receipts.push(result.value);
    }
    // A snip that only goes to the editor is not finished yet.
    if (actions.length === 1 && actions[0] === 'edit') return done(receipts);
    this.history.keep(snip, flat, savedPathIn(receipts));
    this.finished.tell(flat);
    const goOn = later.length > 0 ? () => this.goOn(job, later, receipts) : undefined;
    return done([...receipts, { flat, goOn }]);
  }

  announce(receipts: readonly Delivered[]): void {
    this.showWindows(receipts);
    const { flat, goOn } = receipts.find((receipt) => receipt.flat) ?? {};
    const toast = messageFor(receipts);
    if (goOn) goOn();
    else if (toast) this.toasts.show(flat ? this.withCard(toast, flat, savedPathIn(receipts)) : toast);
  }

  /** One more action on a picture that has been delivered before. Rejects when it fails. */
  async deliverAgain(flat: FlatSnip, action: ActionId, host: Host): Promise<void> {
    if (isOwnAction(action)) return this.goOn({ flat }, [action], []);
    const result = await this.run(action, { flat }, host);
    if (isDoneOrThrow(result)) this.announce([result.value]);
  }

  /** As `deliverAgain`, for the card of a snip, which goes on showing it and knows where it was saved. */
  async deliverFromCard(flat: FlatSnip, action: ActionId, savedAs?: string): Promise<void> {
    if (isOwnAction(action)) return this.goOn({ flat }, [action], [{ savedAs }]);
    const result = await this.run(action, { flat }, NO_HOST);
    if (isDoneOrThrow(result)) this.announce([{ flat, savedAs }, result.value]);
  }

  /** Opens the editor on a snip that need not be rendered. Rejects when it fails. */
  async edit(snip: Snip): Promise<void> {
    const result = await this.actions().edit(snip, NO_HOST);
    if (isDoneOrThrow(result)) this.announce([result.value]);
  }

  private showWindows(receipts: readonly Delivered[]): void {
    for (const opened of receipts.flatMap(({ window }) => window ?? []))
      this.toasts.ifFails(msg('problem.windowNotShown'), opened.show());
  }

  private goOn(job: DeliveryJob, actions: readonly ActionChoice[], earlier: readonly Delivered[]): void {
    this.toasts.ifFails(msg('problem.snipUnfinished'), this.runUnattended(job, actions, earlier));
  }

  /** No window holds the snip any more, so after a failure its card does, until the user has dealt with it. */
  private async runUnattended(
    job: DeliveryJob,
    actions: readonly ActionChoice[],
    earlier: readonly Delivered[],
  ): Promise<void> {
    const { flat } = job;
    const receipts = [...earlier];
    const withCard = (toast: Toast): Toast => this.withCard(toast, flat, savedPathIn(receipts));
    for (const [index, action] of actions.entries()) {
      const result = await this.run(action, job, NO_HOST);
      if (result.outcome === 'done') {
        receipts.push(result.value);
        this.showWindows([result.value]);
        if (result.value.savedAs) this.history.noteSaved(flat.id, result.value.savedAs);
        continue;
      }
      const label = typeof action === 'string' ? labelOf(action) : action.name;
      const buttons = [
        { label: msg('toast.tryAgain'), run: () => this.goOn(job, actions.slice(index), receipts) },
      ];
      const words =
        result.outcome === 'failed'
          ? { title: msg('problem.actionFailed', { action: label }), detail: reasonOf(result.error) }
          : { title: msg('problem.actionCancelled', { action: label }) };
      const card = withCard({ tone: 'problem', ...words, buttons });
      if (result.outcome === 'cancelled' && this.history.wants(flat.id)) this.toasts.show(card);
      else this.toasts.keep(card);
      return;
    }
    const toast = messageFor(receipts);
    if (toast) this.toasts.show(withCard(toast));
  }

  private async run(
    action: ActionChoice,
    { flat, snip }: DeliveryJob,
    host: Host,
  ): Promise<Result<Delivered>> {
    const result = await attempt(async () => {
      if (typeof action !== 'string') return action.run(flat, host);
      const actions = this.actions();
      if (isOwnAction(action)) return actions.own(ownNameOf(action))(flat, host);
      if (action === 'edit') return actions.edit(snip ?? (await editableOf(this.history, flat)), host);
      return actions[action](flat, host);
    });
    if (result.outcome === 'failed') {
      const name = typeof action === 'string' ? action : action.name;
      // The user chose its name, so that stays out of the log.
      void this.log(isOwnAction(action) ? 'An own action failed' : `The action ${name} failed`, result.error);
      this.failures.tell(result.error);
    }
    return result;
  }
}
