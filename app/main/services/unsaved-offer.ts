import { joined, msg, type Message } from '../../../core/language/message.ts';
import type { Toasts } from './toasts.ts';

export interface UnsavedKind<Work> {
  readonly title: (count: number) => Message;
  readonly detail: (count: number) => Message;
  /** It adds the work again if it cannot open it. */
  readonly open: (work: Work) => Promise<void>;
  readonly discard: (work: Work) => Promise<void> | void;
}

/** Work of one kind that has no window. What is neither opened nor discarded is offered again at the next start. */
export class UnsavedOffer<Work> {
  private readonly all = new Map<string, Work>();
  private withdraw: (() => void) | undefined;

  constructor(
    private readonly toasts: Pick<Toasts, 'ifFails' | 'keep'>,
    private readonly kind: UnsavedKind<Work>,
  ) {}

  add(id: string, work: Work): void {
    this.all.set(id, work);
  }

  /** For work that is opened another way. */
  take(id: string): Work | undefined {
    const work = this.all.get(id);
    if (this.all.delete(id)) this.offer();
    return work;
  }

  offer(problems: readonly Message[] = []): void {
    const { all, kind, toasts } = this;
    this.withdraw?.();
    if (all.size === 0) return;
    const each = (title: Message, run: (work: Work) => Promise<void> | void) => (): void => {
      const taken = [...all.values()];
      all.clear();
      toasts.ifFails(
        title,
        taken.reduce((before: Promise<void>, work) => before.then(() => run(work)), Promise.resolve()),
      );
    };
    this.withdraw = toasts.keep({
      tone: 'problem',
      title: kind.title(all.size),
      detail: joined([...problems, kind.detail(all.size)], 'lines'),
      buttons: [
        { label: msg('recorder.unsaved.open'), run: each(msg('problem.windowNotShown'), kind.open) },
        { label: msg('common.discard'), run: each(msg('problem.notDiscarded'), kind.discard) },
      ],
    });
  }
}
