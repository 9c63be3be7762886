import { contains, type Point, type Rect } from '../../../core/geometry.ts';
import type { Painted } from '../../../core/ipc/snip.ts';
import type { SnipAction } from '../../../core/snip-actions.ts';
import type { Focus, Monitor, MonitorPicture, WindowId } from '../../../native/types.ts';
import { editingHandlers } from '../editor/handlers.ts';
import { deliverSnip, finishSnip } from '../output/deliver.ts';
import type { Snip } from '../output/snip.ts';
import { windowBoundsOn } from './displays.ts';
import { OverlayWindows } from './overlay-windows.ts';

export interface FrozenDesktop {
  readonly pictures: readonly MonitorPicture[];
  readonly pointer: Point;
  readonly takenAt: Date;
}

interface OpenSnip {
  readonly id: number;
  readonly desktop: FrozenDesktop;
  readonly previousFocus: WindowId | null;
  readonly resolve: (snip: Snip | null) => void;
  readonly reject: (error: Error) => void;
  delivering: boolean;
}

/** Takes the user from a frozen desktop to a delivered snip. */
export class Overlay {
  private windows: OverlayWindows | null = null;
  private open: OpenSnip | null = null;
  private snipCount = 0;

  constructor(private readonly focus: Focus | null) {}

  /** Has the windows ready and in place, so that a snip need not wait for them. */
  async warm(monitors: readonly Monitor[]): Promise<OverlayWindows> {
    const windows = (this.windows ??= this.createWindows());
    await windows.arrange(monitors.map(windowBoundsOn));
    return windows;
  }

  /** Resolves to null when the user cancels. */
  async run(desktop: FrozenDesktop, selection: Rect | null): Promise<Snip | null> {
    const previousFocus = this.focus?.current() ?? null;
    const { page } = await this.warm(desktop.pictures.map(({ monitor }) => monitor));
    const screens = desktop.pictures.map(({ monitor, bitmap }) => ({
      origin: monitor.bounds,
      bitmap,
      cssWidth: windowBoundsOn(monitor).width,
    }));
    return new Promise((resolve, reject) => {
      const id = ++this.snipCount;
      this.open = { id, desktop, previousFocus, resolve, reject, delivering: false };
      page.send('overlay:start', { snipId: id, screens, pointer: desktop.pointer, selection });
    });
  }

  close(): void {
    this.end()?.resolve(null);
    this.windows?.destroy();
  }

  private createWindows(): OverlayWindows {
    return new OverlayWindows(
      {
        'overlay:painted': (id) => {
          if (id === this.open?.id) this.show(this.open);
        },
        'snip:finish': ({ action, painted }) => this.deliver(action, painted),
        'snip:cancel': () => this.cancel(),
        ...editingHandlers,
      },
      {
        onCloseRequest: () => this.cancel(),
        onLost: () => {
          this.windows = null;
          this.end()?.reject(new Error('The overlay stopped unexpectedly. Press the hotkey to start again.'));
        },
      },
    );
  }

  private show({ desktop: { pictures, pointer } }: OpenSnip): void {
    const underPointer = pictures.findIndex(({ monitor }) => contains(monitor.bounds, pointer));
    const focused = this.windows?.show(Math.max(0, underPointer));
    if (focused !== undefined) this.focus?.give(focused);
  }

  private cancel(): void {
    if (!this.open?.delivering) this.end()?.resolve(null);
  }

  /** The overlay stays, or comes back, until an output has succeeded, so a failure never costs the snip. */
  private async deliver(action: SnipAction, painted: Painted): Promise<void> {
    const open = this.open;
    if (!open || open.delivering) return;
    open.delivering = true;
    let steppedAside = false;
    try {
      const source = open.desktop.pictures.map(({ monitor, bitmap }) => ({ origin: monitor.bounds, bitmap }));
      const snip = finishSnip(source, painted, { takenAt: open.desktop.takenAt, onDesktop: true });
      const confirm = await deliverSnip(snip, action, {
        stepAside: () => {
          steppedAside = true;
          this.windows?.hide();
        },
      });
      if (confirm && this.open === open) this.end()?.resolve(snip);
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
    return open;
  }
}
