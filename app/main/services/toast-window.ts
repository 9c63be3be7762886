import type { BrowserWindow } from 'electron';
import type { CardCommand, CardView, PngOfferView, ToastView } from '../../../core/ipc/toast.ts';
import type { Message } from '../../../core/language/message.ts';
import { inCorner, openFloatingPage } from '../shell/floating.ts';
import type { Page } from '../shell/page.ts';

const WIDTH = 400;
const LIFETIME_MS = { done: 3000, card: 6000, choice: 7000, offer: 12_000, problem: 15_000 };

export interface ToastButton {
  readonly label: Message;
  readonly run: () => void;
  /** It shows a file in its folder. */
  readonly showsFile?: boolean;
}

/** A snip, and what can be done with it. None of these rejects. */
export interface Card {
  /** Cards with the same subject follow each other in one window. */
  readonly subject: { readonly id: string };
  readonly view: CardView;
  /** Resolves to whether the card has done its job. */
  run(command: CardCommand): Promise<boolean>;
  sendTo(name: string): Promise<void>;
  drag(from: BrowserWindow): Promise<void>;
  /** Its time ran out, with nobody using it. */
  expired(): void;
}

export interface PngOffer {
  readonly view: PngOfferView;
  shown(): void;
  accept(): void;
}

export interface Toast extends Omit<ToastView, 'buttons' | 'card' | 'pngOffer'> {
  readonly buttons?: readonly ToastButton[];
  /** It does not leave by itself. */
  readonly stays?: boolean;
  readonly card?: Card;
  readonly pngOffer?: PngOffer;
}

interface Watcher {
  /** The user has dealt with this message. */
  answered(toast: Toast): void;
  leaves(): void;
}

function lifetimeOf({ tone, card, pngOffer, buttons = [] }: Toast): number {
  if (pngOffer) return LIFETIME_MS.offer;
  if (buttons.length > 1) return LIFETIME_MS.choice;
  if (tone === 'problem') return LIFETIME_MS.problem;
  if (!card) return LIFETIME_MS.done;
  return buttons.length > 0 ? LIFETIME_MS.choice : LIFETIME_MS.card;
}

/** One message in the corner of the screen. */
export class ToastWindow {
  readonly closed: Promise<void>;
  hasShown = false;
  private readonly page: Page;
  private timer: NodeJS.Timeout | undefined;
  private isHovered = false;
  private isDragged = false;
  private isLeaving = false;

  constructor(
    public toast: Toast,
    private readonly watcher: Watcher,
  ) {
    this.page = openFloatingPage(
      'toast',
      'Blitsnip message',
      { width: WIDTH, height: 80 },
      {
        'page:measured': ({ height }) => this.fit(height),
        'page:close': () => this.answer(),
        'toast:hover': (isHovered) => {
          this.isHovered = isHovered;
          this.countDown();
        },
        'toast:press': (index) => {
          const button = this.toast.buttons?.[index];
          this.answer();
          button?.run();
        },
        'toast:choosePng': () => {
          const { pngOffer } = this.toast;
          this.answer();
          pngOffer?.accept();
        },
        'card:run': (command) => this.run(command),
        'card:sendTo': (name) => this.sendTo(name),
        'card:drag': () => this.drag(),
      },
    );
    this.closed = this.page.closed;
    // A page that dies whenever it loads must not be brought back for ever.
    void this.closed.then(() => this.isLeaving || this.answer());
    this.change(toast);
  }

  change(toast: Toast): void {
    this.toast = toast;
    const { tone, title, detail, buttons = [], card, pngOffer } = toast;
    const labels = buttons.map(({ label }) => label);
    this.page.send('toast:show', {
      tone,
      title,
      detail,
      buttons: labels,
      card: card?.view,
      pngOffer: pngOffer?.view,
    });
    this.countDown();
  }

  leave(): void {
    if (this.isLeaving) return;
    this.isLeaving = true;
    clearTimeout(this.timer);
    this.page.close();
    this.watcher.leaves();
  }

  private answer(): void {
    this.watcher.answered(this.toast);
    this.leave();
  }

  private fit(height: number): void {
    this.page.window.setBounds(inCorner({ width: WIDTH, height }));
    this.page.window.showInactive();
    this.hasShown = true;
    this.toast.pngOffer?.shown();
    this.countDown();
  }

  private countDown(): void {
    clearTimeout(this.timer);
    if (!this.hasShown || this.isLeaving || this.isHovered || this.isDragged || this.toast.stays) return;
    this.timer = setTimeout(() => {
      this.leave();
      this.toast.card?.expired();
    }, lifetimeOf(this.toast)).unref();
  }

  private async run(command: CardCommand): Promise<void> {
    const { toast } = this;
    // Whatever becomes of the command has a card of its own.
    this.watcher.answered(toast);
    if ((await toast.card?.run(command)) && this.toast === toast) this.leave();
  }

  private async sendTo(name: string): Promise<void> {
    this.watcher.answered(this.toast);
    await this.toast.card?.sendTo(name);
  }

  private async drag(): Promise<void> {
    this.isDragged = true;
    this.countDown();
    await this.toast.card?.drag(this.page.window);
    // The page hears nothing of a pointer that leaves it in a drag.
    this.isDragged = this.isHovered = false;
    this.countDown();
  }
}
