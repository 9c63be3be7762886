import { ExplainedError, reasonOf } from '../../../../core/errors.ts';
import type { FinishOutcome, Painted } from '../../../../core/ipc/snip.ts';
import { joined, msg } from '../../../../core/language/message.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { attempt, done, isDoneOrThrow, type Result } from '../../../../core/result.ts';
import {
  isOwnAction,
  labelOf,
  ownNameOf,
  takesFiles,
  type ActionId,
  type SeveralActionId,
} from '../../../../core/tables/actions.ts';
import type { Snip } from '../capture/snip.ts';
import { editableOf } from '../history/editable.ts';
import type { History } from '../history/store.ts';
import type { Log } from '../log.ts';
import {
  SearchOwed,
  type EditableCopy,
  type Gate,
  type Released,
  type ReleasedFile,
  type ReleasedGuide,
} from '../release/gate.ts';
import type { Toast, Toasts } from '../toasts.ts';
import { NO_HOST, type ActionChoice, type Actions, type Delivered, type Host } from './action.ts';

export const savedPathIn = (receipts: readonly Delivered[]): string | undefined =>
  receipts.findLast(({ savedAs }) => savedAs)?.savedAs;

export const keptIn = async (receipts: readonly Delivered[]): Promise<void> => receipts.at(-1)?.kept;

/** For the page that asked. A failure is thrown. */
export function outcomeOf(result: Result<unknown>): FinishOutcome {
  if (result.outcome === 'failed' && result.error instanceof SearchOwed) return 'unsearched';
  return isDoneOrThrow(result) ? 'done' : 'cancelled';
}

/** Makes a message the card of a snip or a recording. */
export type CardMaker = (toast: Toast, released: Released, savedAs?: string) => Toast;

/** What is on its way through a list of actions. */
interface DeliveryJob {
  readonly released: Released;
  /** For the editor. Absent for a file, and for a picture that has been delivered before. */
  readonly snip?: Snip;
}

/** There is room for one message, and a problem must not be covered by good news. */
function messageFor(receipts: readonly Delivered[]): Toast | undefined {
  const toasts = receipts.flatMap(({ toast }) => toast ?? []);
  const [problem, last] = [toasts.find(({ tone }) => tone === 'problem'), toasts.at(-1)];
  if (problem || !last || toasts.length === 1) return problem ?? last;
  const lines = [...(last.detail ? [last.detail] : []), ...toasts.slice(0, -1).map(({ title }) => title)];
  const { pngOffer } = toasts.find((toast) => toast.pngOffer) ?? {};
  return { ...last, detail: joined(lines, 'lines'), pngOffer };
}

/** Runs actions on what the gate has released. */
export class Delivery {
  /** Tells the error of each action that fails. */
  readonly failures = new Listeners<unknown>();
  /** Tells of each picture or file that now stands for its capture. */
  readonly finished = new Listeners<Released>();
  private withCard: CardMaker = (toast) => toast;

  /** The table is asked for late, since some actions open windows that deliver in their turn. */
  constructor(
    private readonly actions: () => Actions,
    private readonly gate: Gate,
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
  deliverSnip(
    snip: Snip,
    painted: Painted,
    actions: readonly ActionChoice[],
    host: Host,
  ): Promise<Result<Delivered[]>> {
    return attempt(async () => {
      // Nothing leaves, and the snip is not finished yet.
      if (actions.length === 1 && actions[0] === 'edit') {
        const opened = await this.logged('edit', () => this.actions().edit.picture(snip, host));
        return opened.outcome === 'done' ? done([opened.value]) : opened;
      }
      const { released, editable } = this.gate.picture(snip, painted);
      return this.deliver({ released, snip }, actions, host, editable);
    });
  }

  /** As `deliverSnip`, for a recording or a guide. A recording's files must stay open until `keptIn` the receipts has settled. */
  deliverFile(
    released: ReleasedFile | ReleasedGuide,
    actions: readonly ActionChoice[],
    host: Host,
  ): Promise<Result<Delivered[]>> {
    return attempt(() => this.deliver({ released }, actions, host));
  }

  announce(receipts: readonly Delivered[]): void {
    this.showWindows(receipts);
    const { released, goOn } = receipts.find((receipt) => receipt.released) ?? {};
    const toast = messageFor(receipts);
    if (goOn) goOn();
    else if (toast)
      this.toasts.show(released ? this.withCard(toast, released, savedPathIn(receipts)) : toast);
  }

  /** One more action on what has been delivered before. Rejects when it fails. */
  async deliverAgain(released: Released, action: ActionId, host: Host): Promise<void> {
    if (isOwnAction(action)) return this.goOn({ released }, [action], []);
    const result = await this.run(action, { released }, host);
    if (isDoneOrThrow(result)) this.announce([result.value]);
  }

  /** As `deliverAgain`, for several. They come one at a time, so that they need not all be in memory. */
  async deliverSeveral(
    releases: AsyncIterable<Released>,
    action: SeveralActionId,
    host: Host,
  ): Promise<void> {
    const result = await this.logged({ name: action }, () => this.actions()[action](releases, host));
    if (isDoneOrThrow(result)) this.announce([result.value]);
  }

  /** As `deliverAgain`, for a card, which goes on showing it and knows where it was saved. */
  async deliverFromCard(released: Released, action: ActionId, savedAs?: string): Promise<void> {
    if (isOwnAction(action)) return this.goOn({ released }, [action], [{ savedAs }]);
    const result = await this.run(action, { released }, NO_HOST);
    if (isDoneOrThrow(result)) this.announce([{ released, savedAs }, result.value]);
  }

  /** Opens the editor. Rejects when that fails. */
  async edit(snip: Snip): Promise<void> {
    const result = await this.actions().edit.picture(snip, NO_HOST);
    if (isDoneOrThrow(result)) this.announce([result.value]);
  }

  private async deliver(
    job: DeliveryJob,
    actions: readonly ActionChoice[],
    host: Host,
    editable?: EditableCopy,
  ): Promise<Result<Delivered[]>> {
    const { released } = job;
    const firstOwn = actions.findIndex(isOwnAction);
    const now = firstOwn < 0 ? actions : actions.slice(0, firstOwn);
    const later = actions.slice(now.length);
    // Nothing runs of a list that names an action which has gone.
    for (const id of later.filter(isOwnAction)) this.actions().own(ownNameOf(id));

    const receipts: Delivered[] = [];
    for (const action of now) {
      const result = await this.run(action, job, { ...host, editable });
      if (result.outcome !== 'done') {
        for (const { window } of receipts) window?.close();
        return result;
      }
      receipts.push(result.value);
    }
    if (released.kind === 'file') await released.files.output();
    // First, so that the files of an earlier version go before this one needs their room.
    this.finished.tell(released);
    const kept = this.history.keep(released, editable, savedPathIn(receipts));
    const goOn = later.length > 0 ? () => this.goOn(job, later, receipts) : undefined;
    return done([...receipts, { released, kept, goOn }]);
  }

  private showWindows(receipts: readonly Delivered[]): void {
    for (const opened of receipts.flatMap(({ window }) => window ?? []))
      this.toasts.ifFails(msg('problem.windowNotShown'), opened.show());
  }

  private goOn(job: DeliveryJob, actions: readonly ActionChoice[], earlier: readonly Delivered[]): void {
    this.toasts.ifFails(msg('problem.snipUnfinished'), this.runUnattended(job, actions, earlier));
  }

  /** No window may hold the capture any more, so after a failure its card does, until the user has dealt with it. */
  private async runUnattended(
    job: DeliveryJob,
    actions: readonly ActionChoice[],
    earlier: readonly Delivered[],
  ): Promise<void> {
    const { released } = job;
    const receipts = [...earlier];
    const withCard = (toast: Toast): Toast => this.withCard(toast, released, savedPathIn(receipts));
    for (const [index, action] of actions.entries()) {
      const result = await this.run(action, job, NO_HOST);
      if (result.outcome === 'done') {
        receipts.push(result.value);
        this.showWindows([result.value]);
        if (result.value.savedAs) this.history.noteSaved(released.id, result.value.savedAs);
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
      if (result.outcome === 'cancelled' && this.history.wants(released.id)) this.toasts.show(card);
      else this.toasts.keep(card);
      return;
    }
    const toast = messageFor(receipts);
    if (toast) this.toasts.show(withCard(toast));
  }

  private run(action: ActionChoice, { released, snip }: DeliveryJob, host: Host): Promise<Result<Delivered>> {
    return this.logged(action, async () => {
      if (typeof action !== 'string') return action.run(released, host);
      const actions = this.actions();
      if (isOwnAction(action)) return actions.own(ownNameOf(action))(released, host);
      if (action === 'edit') {
        if (released.kind === 'guide') return actions.edit.guide(released, host);
        if (released.kind === 'file') return actions.edit.file(released, host);
        return actions.edit.picture(snip ?? (await editableOf(this.history, released)), host);
      }
      if (released.kind === 'picture') return actions[action](released, host);
      if (takesFiles(action)) return actions[action](released, host);
      throw new ExplainedError(
        msg(released.kind === 'file' ? 'problem.notForRecordings' : 'problem.notForGuides', {
          action: labelOf(action),
        }),
      );
    });
  }

  private async logged(
    action: ActionId | { readonly name: string },
    work: () => Promise<Result<Delivered>>,
  ): Promise<Result<Delivered>> {
    const result = await attempt(work);
    if (result.outcome === 'failed') {
      const name = typeof action === 'string' ? action : action.name;
      // The user chose its name, so that stays out of the log.
      void this.log(isOwnAction(action) ? 'An own action failed' : `The action ${name} failed`, result.error);
      this.failures.tell(result.error);
    }
    return result;
  }
}
