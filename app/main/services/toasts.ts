import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '../../../core/errors.ts';
import type { Message } from '../../../core/language/message.ts';
import { english } from '../../../core/language/translate.ts';
import { Listeners } from '../../../core/listeners.ts';
import type { Log } from './log.ts';
import { ToastWindow, type Toast } from './toast-window.ts';

export type { Card, Toast, ToastButton } from './toast-window.ts';

/** Long enough for another process to read the screen. */
const ASIDE_MS = 2000;

/** Messages in a window of our own: a desktop without a notification service would stall or drop the system's. */
export class Toasts {
  /** How long other programs get to repaint what a toast covered. */
  readonly repaintMs = 80;
  /** Tells when `hasCard` may have changed. */
  readonly changes = new Listeners();
  private asideFor = 0;
  private isClosed = false;
  private current: ToastWindow | null = null;
  /** Those that are still on the screen, though their turn is over. */
  private readonly leaving = new Set<ToastWindow>();
  private closedAt = -Infinity;
  /** These come back whenever the corner is free, the newest first. */
  private lasting: Toast[] = [];
  /** The latest card that came while none could show. */
  private waiting: Toast | undefined;
  private readonly reasonsToWait: (() => boolean)[] = [];

  constructor(private readonly log: Log) {}

  get isShowing(): boolean {
    return this.current !== null;
  }

  /** Also while one is on its way to the screen, or off it. */
  get hasCard(): boolean {
    return [this.current, ...this.leaving].some((window) => window?.toast.card);
  }

  show(toast: Toast): void {
    if (toast.card && this.cardsMustWait) this.waiting = toast;
    else this.present(toast);
  }

  /** Other messages and snips only put it aside. It ends when the user answers it, or with the returned function. */
  keep(toast: Toast): () => void {
    const kept = { ...toast, stays: true };
    this.lasting.push(kept);
    if (!this.cardsMustWait) this.present(kept);
    return () => this.withdraw((each) => each === kept);
  }

  withdraw(isOver: (toast: Toast) => boolean): void {
    this.lasting = this.lasting.filter((toast) => !isOver(toast));
    const shown = this.current?.toast;
    // What follows it at once can then take over its window.
    if (shown && isOver(shown)) setImmediate(() => this.current?.toast === shown && this.current.leave());
  }

  /** No card shows while `isCapturing`, which is asked again at each of the `changes`. */
  keepCardsBack(isCapturing: () => boolean, changes: Listeners): void {
    this.reasonsToWait.push(isCapturing);
    changes.add(() => this.resume());
  }

  /** Shows what has been waiting or was put aside, if its time has come. */
  resume(): void {
    if (this.cardsMustWait) return;
    const { current, waiting } = this;
    // Good news does not cover a problem.
    if (waiting && current?.toast.tone !== 'problem') {
      this.waiting = undefined;
      this.present(waiting);
    } else if (!current && this.lasting.length > 0) this.present(this.lasting.at(-1)!);
  }

  /** `title` is logged too, so it must hold nothing of the user's. */
  warn(title: Message, detail: Message, error?: unknown): void {
    void this.log(english(title), error);
    this.show({ tone: 'problem', title, detail });
  }

  /** As `warn`, for anything that was thrown. */
  problem(title: Message, error: unknown): void {
    this.warn(title, reasonOf(error), error);
  }

  /** For work that nobody waits for. */
  ifFails(title: Message, work: Promise<unknown>): void {
    work.catch((error: unknown) => this.problem(title, error));
  }

  /** Says whether a toast was on the screen until just now. */
  dismiss(): boolean {
    const { current } = this;
    this.current = null;
    current?.leave();
    return this.leaving.size > 0 || performance.now() - this.closedAt < this.repaintMs;
  }

  /** For a capture by another process. Resolves once the corner is clear. */
  async stepAside(): Promise<void> {
    this.asideFor++;
    setTimeout(() => {
      this.asideFor--;
      this.resume();
    }, ASIDE_MS).unref();
    if (this.dismiss()) await sleep(this.repaintMs);
  }

  /** For a quit, which a new window would hold up for as long as it stays. */
  close(): void {
    this.isClosed = true;
  }

  private get cardsMustWait(): boolean {
    return this.asideFor > 0 || this.reasonsToWait.some((applies) => applies());
  }

  private forget(toast: Toast): void {
    this.lasting = this.lasting.filter((each) => each !== toast);
  }

  private present(toast: Toast): void {
    const { current } = this;
    if (this.isClosed) return;
    if (toast.card && toast.card.subject === current?.toast.card?.subject) return current.change(toast);
    this.dismiss();
    const window: ToastWindow = new ToastWindow(toast, {
      answered: (answered) => this.forget(answered),
      leaves: () => this.onLeaving(window),
    });
    this.current = window;
    this.changes.tell();
  }

  private onLeaving(window: ToastWindow): void {
    if (window.hasShown) this.leaving.add(window);
    void window.closed.then(() => {
      if (this.leaving.delete(window)) this.closedAt = performance.now();
      this.changes.tell();
    });
    if (window !== this.current) return;
    this.current = null;
    this.resume();
  }
}
