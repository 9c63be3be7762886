import { messageOf } from '../../../core/errors.ts';
import type { ToastView } from '../../../core/ipc/toast.ts';
import { inCorner, openFloatingPage } from '../shell/floating.ts';
import type { Page } from '../shell/page.ts';
import type { Log } from './log.ts';

const WIDTH = 380;
const LIFETIME_MS = { done: 3000, choice: 7000, problem: 15_000 };

export interface ToastButton {
  readonly label: string;
  readonly run: () => void;
}

export interface Toast extends Omit<ToastView, 'buttons'> {
  readonly buttons?: readonly ToastButton[];
  /** It does not leave by itself. */
  readonly stays?: boolean;
}

/** Messages in a window of our own: a desktop without a notification service would stall or drop the system's. */
export class Toasts {
  /** How long other programs get to repaint what a toast covered. */
  readonly repaintMs = 80;
  private current: Page | null = null;
  private closedAt = -Infinity;

  constructor(private readonly log: Log) {}

  get isShowing(): boolean {
    return this.current?.isOpen ?? false;
  }

  show({ buttons = [], stays, ...words }: Toast): void {
    this.dismiss();
    const lifetime = LIFETIME_MS[buttons.length > 1 ? 'choice' : words.tone];
    let timer: NodeJS.Timeout | undefined;
    const countDown = (): void => {
      clearTimeout(timer);
      if (!stays) timer = setTimeout(page.close, lifetime).unref();
    };
    const page: Page = openFloatingPage(
      'toast',
      'Blitsnip message',
      { width: WIDTH, height: 80 },
      {
        'page:measured'(height) {
          page.window.setBounds(inCorner({ width: WIDTH, height: Math.ceil(height) }));
          page.window.showInactive();
          countDown();
        },
        'toast:hover': (hovered) => (hovered ? clearTimeout(timer) : countDown()),
        'toast:press'(index) {
          page.close();
          buttons[index]?.run();
        },
      },
    );
    this.current = page;
    page.window.once('closed', () => (this.closedAt = performance.now()));
    page.send('toast:show', { ...words, buttons: buttons.map(({ label }) => label) });
  }

  /** `title` is logged too, so it must hold nothing of the user's. */
  problem(title: string, error: unknown): void {
    void this.log(title, error);
    this.show({ tone: 'problem', title, detail: messageOf(error) });
  }

  /** For work that nobody waits for. */
  ifFails(title: string, work: Promise<unknown>): void {
    work.catch((error: unknown) => this.problem(title, error));
  }

  /** Says whether a toast was on the screen until just now. */
  dismiss(): boolean {
    const page = this.current;
    const wasVisible = page !== null && page.isOpen && page.window.isVisible();
    page?.close();
    this.current = null;
    return wasVisible || performance.now() - this.closedAt < this.repaintMs;
  }
}
