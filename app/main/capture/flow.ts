import { placedBounds } from '../../../core/pixels/bitmap.ts';
import type { CaptureMode } from '../../../core/tables/modes.ts';
import { bareDocument } from '../../../core/document/document.ts';
import { messageOf } from '../../../core/errors.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { collectGarbage } from '../../files/collect-garbage.ts';
import { finishSnip } from '../output/deliver.ts';
import { STAYING_HOST } from '../output/snip.ts';
import { isScrolling } from '../scrolling/start.ts';
import { remember } from '../state.ts';
import { grabActiveWindow, withWindowOnTop } from './active-window.ts';
import { isRegion, resolveArea } from './area.ts';
import { countDown } from './countdown.ts';
import { originOf, sourceOf, type FrozenDesktop } from './frozen-desktop.ts';
import { jobFor, type Finisher, type SnipJob, type SnipResult } from './job.ts';
import { offerIfMonitorWent } from './lost-monitor.ts';
import type { Overlay, OverlayTask } from './overlay.ts';
import { closeScreenCapture, otherProgramsWindows, freezeDesktop, screenCapture } from './screen-reader.ts';
import { deliverWholePicture } from './whole-picture.ts';

/** Long enough for the history to be written, and for a run of snips to keep its windows. */
const REST_MS = 5000;
/** An overlay that has shown this many pixels holds on to over 50 MB, which only a new one is free of. */
const PIXELS_WORTH_NEW_WINDOWS = 3_000_000;

async function finishUnseen(finisher: Finisher, desktop: FrozenDesktop, crop: Rect): Promise<SnipResult> {
  const document = bareDocument(crop);
  const snip = finishSnip(sourceOf(desktop), { document, patches: [] }, originOf(desktop, crop));
  const confirm = await finisher(snip, STAYING_HOST);
  confirm?.();
  return confirm && crop;
}

/** From a hotkey or a script to a finished snip. */
export class CaptureFlow {
  /** Jobs take turns, so that scripts started together all get their picture. */
  private turn: Promise<unknown> = Promise.resolve();
  private jobs = 0;
  private closed = false;
  private overlayOpen = false;
  private shownPixels = 0;
  private resting: NodeJS.Timeout | undefined;

  constructor(private readonly overlay: Overlay) {}

  /** Readies the overlay for the monitors as they are now. */
  async warm(): Promise<void> {
    const monitors = await (await screenCapture()).monitors();
    // Binds the native calls now, not in the first snip.
    await otherProgramsWindows();
    if (this.jobs === 0) await this.overlay.warm(monitors);
    if (this.jobs === 0) collectGarbage();
  }

  /** For a hotkey or the tray. While a snip is under way it does nothing. */
  async snip(mode: CaptureMode, delayMs = 0): Promise<void> {
    if ((await countDown(delayMs)) && this.jobs === 0 && !isScrolling()) await this.run(jobFor(mode));
  }

  run(job: SnipJob): Promise<SnipResult> {
    if (this.overlayOpen || isScrolling()) return Promise.reject(new Error('Another snip is under way.'));
    this.jobs++;
    const result = this.turn
      .then(() => this.carryOut(job))
      .finally(() => {
        this.jobs--;
        clearTimeout(this.resting);
        this.resting = setTimeout(() => this.rest(), REST_MS).unref();
      });
    this.turn = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.closed = true;
    this.overlay.close();
    closeScreenCapture();
  }

  private rest(): void {
    if (this.jobs > 0 || this.closed) return;
    if (this.shownPixels >= PIXELS_WORTH_NEW_WINDOWS) this.overlay.discardWindows();
    this.shownPixels = 0;
    // A failure shows when the next snip tries again.
    this.warm().catch(() => undefined);
  }

  private async carryOut(job: SnipJob): Promise<SnipResult> {
    const desktop = await freezeDesktop();
    if (job.area === 'activeWindow') return this.snipActiveWindow(job, desktop);
    const result = await this.finish(job, desktop, job.area ? resolveArea(job.area, desktop) : null);
    if (result && isRegion(job.area)) remember({ lastRegion: result });
    return result;
  }

  private async snipActiveWindow(job: SnipJob, desktop: FrozenDesktop): Promise<SnipResult> {
    const window = await grabActiveWindow(desktop);
    const uncovered = withWindowOnTop(desktop, window);
    if (uncovered) return this.finish(job, uncovered, placedBounds(window));
    await deliverWholePicture(window.bitmap, { takenAt: desktop.takenAt, windowTitle: window.title });
    return placedBounds(window);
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
    this.shownPixels = desktop.pictures.reduce((sum, { bitmap }) => sum + bitmap.width * bitmap.height, 0);
    const task: OverlayTask = { job, desktop, selection, problem, work: {} };
    const result = await this.overlay.run(task).finally(() => (this.overlayOpen = false));
    if (!result && !this.closed) await offerIfMonitorWent(desktop, task.work.draft);
    return result;
  }
}
