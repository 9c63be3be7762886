import { parkClipboard } from '../../../../native/index.ts';
import type { Needs } from '../../services/index.ts';

const LOOK_EVERY_MS = 1000;
/** Long enough for a run of snips to find the app still there. */
const IDLE_MS = 10_000;

/** Quits the app once it has had nothing to do for a while, if the settings ask for that. */
export class IdleQuitter {
  private timer: NodeJS.Timeout | undefined;
  private tasks = 0;
  private busyAt = performance.now();

  constructor(
    private readonly services: Needs<'log' | 'settings'>,
    private readonly isBusy: () => boolean,
    private readonly quit: () => void,
  ) {
    services.settings.follow(['quitWhenIdle'], () => this.lookSoon());
  }

  /** Keeps the app running while `task` does. */
  readonly during = <Value>(task: Promise<Value>): Promise<Value> => {
    this.tasks++;
    return task.finally(() => {
      this.tasks--;
      this.busyAt = performance.now();
    });
  };

  private isIdle(): boolean {
    if (this.tasks > 0 || this.isBusy()) this.busyAt = performance.now();
    return this.services.settings.now.quitWhenIdle && performance.now() - this.busyAt >= IDLE_MS;
  }

  private lookSoon(): void {
    clearTimeout(this.timer);
    if (this.services.settings.now.quitWhenIdle)
      this.timer = setTimeout(() => void this.look(), LOOK_EVERY_MS);
  }

  private async look(): Promise<void> {
    if (this.isIdle()) {
      const isParked = await parkClipboard().catch((error: unknown) =>
        this.services.log('The clipboard could not be handed on', error),
      );
      if (isParked && this.isIdle()) return this.quit();
      this.busyAt = performance.now();
    }
    this.lookSoon();
  }
}
