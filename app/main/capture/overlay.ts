import type { SnipDocument } from '../../../core/document/document.ts';
import { contains, type Rect } from '../../../core/pixels/geometry.ts';
import type { Painted } from '../../../core/ipc/snip.ts';
import { packScreen } from '../../../core/pixels/packed-screen.ts';
import type { Focus, Monitor, WindowId } from '../../../native/types.ts';
import { editingHandlers } from '../editor/handlers.ts';
import type { Handlers } from '../ipc.ts';
import { finishSnip } from '../output/deliver.ts';
import { recognitionHandlers } from '../recognition/handlers.ts';
import { windowBoundsOn } from './displays.ts';
import { originOf, sourceOf, type FrozenDesktop } from './frozen-desktop.ts';
import type { Finisher, SnipJob, SnipResult } from './job.ts';
import { OverlayWindows } from './overlay-windows.ts';
import { openVeil } from './veil.ts';

/** A page that dies whenever it loads must not be started for ever. */
const MAX_LOSSES_IN_A_ROW = 3;

export interface OverlayTask {
  readonly job: SnipJob;
  readonly desktop: FrozenDesktop;
  readonly selection: Rect | null;
  /** Shown from the start. */
  readonly problem?: string;
  readonly reopened?: boolean;
  /** What the page last reported. */
  readonly work: { draft?: SnipDocument };
}

interface OpenSnip extends OverlayTask {
  readonly id: number;
  readonly previousFocus: WindowId | null;
  readonly resolve: (result: SnipResult) => void;
  readonly reject: (error: Error) => void;
  shown: boolean;
  delivering: boolean;
}

/** Takes the user from a frozen desktop to a delivered snip. */
export class Overlay {
  private readonly veil = openVeil();
  private windows: OverlayWindows | null = null;
  private open: OpenSnip | null = null;
  private snipCount = 0;
  private losses = 0;
  private closed = false;
  private monitors: readonly Monitor[] = [];

  constructor(private readonly focus: Focus | null) {}

  /** Has the windows ready and in place, so that a snip need not wait for them. */
  async warm(monitors: readonly Monitor[], { forSnip = false } = {}): Promise<OverlayWindows> {
    const veil = await this.veil;
    this.monitors = monitors;
    const windows = (this.windows ??= new OverlayWindows(this.handlers(), veil, {
      onCloseRequest: () => this.cancel(),
      onLost: () => this.recover(),
    }));
    await windows.arrange(monitors, forSnip);
    return windows;
  }

  async run(task: OverlayTask): Promise<SnipResult> {
    const previousFocus = this.focus?.current() ?? null;
    const windows = await this.warm(
      task.desktop.pictures.map(({ monitor }) => monitor),
      { forSnip: true },
    );
    if (task.job.signal?.aborted) return null;
    return new Promise((resolve, reject) => {
      const open = {
        ...task,
        id: ++this.snipCount,
        previousFocus,
        resolve,
        reject,
        shown: false,
        delivering: false,
      };
      const covered = windows.cover(task.selection);
      this.open = open;
      task.job.signal?.addEventListener('abort', () => this.open === open && this.cancel());
      this.startPage(windows, open);
      if (covered) this.show(open);
    });
  }

  /** Closes the idle windows, and with them all that Chromium keeps of the screens that they showed. */
  discardWindows(): void {
    if (!this.open) this.windows?.destroy();
  }

  close(): void {
    this.closed = true;
    this.end()?.resolve(null);
    this.windows?.destroy();
  }

  /** The frozen screen outlives the page, so a snip gets one more try on it. */
  private recover(): void {
    this.windows = null;
    const open = this.end();
    if (this.closed) return;
    if (open && !open.reopened && !open.delivering) {
      const problem = 'The overlay had to restart. Your snip is as you left it.';
      this.run({ ...open, problem, reopened: true }).then(open.resolve, open.reject);
      return;
    }
    open?.reject(new Error('The overlay stopped unexpectedly. Press the hotkey to start again.'));
    // Should this fail, the next snip tries again and reports it.
    if (++this.losses <= MAX_LOSSES_IN_A_ROW) this.warm(this.monitors).catch(() => undefined);
  }

  /** The pixels follow the rest, so that the page takes a drag while they are still on their way. */
  private startPage({ page }: OverlayWindows, open: OpenSnip): void {
    const { id, job, desktop, selection, work, problem } = open;
    page.send('overlay:start', {
      snipId: id,
      screens: desktop.pictures.map(({ monitor }) => ({
        bounds: monitor.bounds,
        cssWidth: windowBoundsOn(monitor).width,
      })),
      pointer: desktop.pointer,
      selection,
      draft: work.draft,
      acceptOnSelect: job.accept !== undefined && selection === null,
      targets: desktop.windows.flatMap(({ controls, frame }) => [...controls, frame]),
      prompt: job.prompt,
      confirmLabel: job.confirmLabel,
      problem,
    });
    // After the windows have been shown, which packing would hold up.
    void page.ready.then(() =>
      page.send(
        'overlay:pixels',
        desktop.pictures.map(({ bitmap }) => packScreen(bitmap)),
      ),
    );
  }

  private handlers(): Handlers {
    return {
      ...editingHandlers,
      ...recognitionHandlers(() => (this.open ? sourceOf(this.open.desktop) : undefined)),
      'overlay:painted': (id) => {
        if (id !== this.open?.id) return;
        this.losses = 0;
        if (!this.open.shown) this.show(this.open);
        this.windows?.uncover();
      },
      'overlay:draft': (draft) => {
        if (this.open) this.open.work.draft = draft;
      },
      'overlay:accept': (document) => this.deliver(this.open?.job.accept, { document, patches: [] }),
      'snip:finish': ({ action, painted }) => this.deliver(this.open?.job.finisherFor(action), painted),
      'snip:edit': (document) => this.deliver(this.open?.job.finisherFor('edit'), { document, patches: [] }),
      'overlay:scroll': (document) =>
        this.deliver(this.open?.job.finisherFor('scroll'), { document, patches: [] }),
      'snip:cancel': () => this.cancel(),
    };
  }

  private show(open: OpenSnip): void {
    const { pictures, pointer } = open.desktop;
    const underPointer = pictures.findIndex(({ monitor }) => contains(monitor.bounds, pointer));
    const focused = this.windows?.show(Math.max(0, underPointer));
    if (focused !== undefined) this.focus?.give(focused);
    open.shown = true;
  }

  private cancel(): void {
    if (!this.open?.delivering) this.end()?.resolve(null);
  }

  /** The overlay stays, or comes back, until an output has succeeded, so a failure never costs the snip. */
  private async deliver(finisher: Finisher | undefined, painted: Painted): Promise<void> {
    const open = this.open;
    if (!open || !finisher || open.delivering) return;
    open.delivering = true;
    let steppedAside = false;
    try {
      const confirm = await finisher(
        finishSnip(sourceOf(open.desktop), painted, originOf(open.desktop, painted.document.crop)),
        {
          stepAside: () => {
            steppedAside = true;
            this.windows?.hide();
          },
        },
      );
      if (confirm && this.open === open) this.end()?.resolve(painted.document.crop);
      confirm?.();
    } finally {
      open.delivering = false;
      if (steppedAside && this.open === open) this.show(open);
    }
  }

  private end(): OpenSnip | null {
    const open = this.open;
    if (!open) return null;
    this.open = null;
    // Before hiding: Windows lets only the foreground program pass the focus on.
    if (open.previousFocus !== null) this.focus?.give(open.previousFocus);
    this.windows?.hide();
    this.windows?.page.send('overlay:clear', null);
    if (this.windows?.ruled) setImmediate(() => this.discardWindows());
    return open;
  }
}
