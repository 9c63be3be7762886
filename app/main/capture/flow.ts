import { setTimeout as sleep } from 'node:timers/promises';
import type { CaptureMode } from '../../../core/capture-modes.ts';
import { DOCUMENT_VERSION } from '../../../core/document.ts';
import { messageOf } from '../../../core/errors.ts';
import type { Rect } from '../../../core/geometry.ts';
import type { AreaChoice } from '../../../core/scripts.ts';
import { finishSnip } from '../output/deliver.ts';
import { settings } from '../settings/store.ts';
import { remember } from '../state.ts';
import { resolveArea } from './area.ts';
import {
  sourceOf,
  usualFinisher,
  type Finisher,
  type FrozenDesktop,
  type SnipJob,
  type SnipResult,
} from './job.ts';
import type { Overlay } from './overlay.ts';
import { ScreenReader } from './screen-reader.ts';

const MODE_AREAS: Partial<Record<CaptureMode, AreaChoice>> = { allScreens: 'all', lastRegion: 'last' };

async function finishUnseen(finisher: Finisher, desktop: FrozenDesktop, crop: Rect): Promise<SnipResult> {
  const document = { version: DOCUMENT_VERSION, crop, annotations: [] } as const;
  const snip = finishSnip(sourceOf(desktop), { document, patches: [] }, desktop.origin);
  const confirm = await finisher(snip, { stepAside: () => undefined });
  confirm?.();
  return confirm && crop;
}

/** From a hotkey or a script to a finished snip. */
export class CaptureFlow {
  private readonly screen = new ScreenReader();
  /** Freezing the screen and showing the overlay, for one job at a time. */
  private turn: Promise<unknown> = Promise.resolve();
  private jobs = 0;
  private overlayOpen = false;

  constructor(private readonly overlay: Overlay) {}

  /** Readies the overlay for the monitors as they are now. */
  async warm(): Promise<void> {
    const monitors = await this.screen.monitors();
    if (this.jobs === 0) await this.overlay.warm(monitors);
  }

  /** For a hotkey or the tray. While a snip is under way it does nothing. */
  async snip(mode: CaptureMode, delayMs = 0): Promise<void> {
    if (delayMs > 0) await sleep(delayMs);
    if (this.jobs > 0) return;
    const { afterCapture } = settings();
    const accept = afterCapture === 'annotate' ? undefined : usualFinisher(afterCapture);
    await this.run({ area: MODE_AREAS[mode], accept, finisherFor: usualFinisher });
  }

  run(job: SnipJob): Promise<SnipResult> {
    if (this.overlayOpen) return Promise.reject(new Error('Another snip is under way.'));
    this.jobs++;
    const result = this.turn.then(() => this.carryOut(job)).finally(() => this.jobs--);
    this.turn = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.overlay.close();
    this.screen.close();
  }

  private async carryOut(job: SnipJob): Promise<SnipResult> {
    const desktop = await this.screen.freeze();
    const selection = job.area ? resolveArea(job.area, desktop) : null;
    const result = await this.finish(job, desktop, selection);
    const isWholeScreen =
      job.area === 'all' || job.area === 'pointer' || (typeof job.area === 'object' && 'screen' in job.area);
    if (result && !isWholeScreen) remember({ lastRegion: result });
    return result;
  }

  private async finish(job: SnipJob, desktop: FrozenDesktop, selection: Rect | null): Promise<SnipResult> {
    let problem: string | undefined;
    try {
      if (job.accept && selection) return await finishUnseen(job.accept, desktop, selection);
    } catch (error) {
      // A script gets its error; a person gets the overlay, to keep the snip another way.
      if (job.signal) throw error;
      problem = messageOf(error);
    }
    this.overlayOpen = true;
    return this.overlay.run({ job, desktop, selection, problem }).finally(() => (this.overlayOpen = false));
  }
}
