import { placedBounds } from '../../../core/bitmap.ts';
import type { CaptureMode } from '../../../core/capture-modes.ts';
import { DOCUMENT_VERSION } from '../../../core/document.ts';
import { messageOf } from '../../../core/errors.ts';
import { sameRect, union, type Rect } from '../../../core/geometry.ts';
import { openEditor } from '../editor/open.ts';
import { finishSnip } from '../output/deliver.ts';
import { isScrolling } from '../scrolling/start.ts';
import { remember } from '../state.ts';
import { showToast } from '../windows/toast.ts';
import { grabActiveWindow, withWindowOnTop } from './active-window.ts';
import { isRegion, resolveArea } from './area.ts';
import { countDown } from './countdown.ts';
import { originOf, sourceOf, type FrozenDesktop } from './frozen-desktop.ts';
import { jobFor, type Finisher, type SnipJob, type SnipResult } from './job.ts';
import type { Overlay } from './overlay.ts';
import { closeScreenCapture, desktopWindows, freezeDesktop, screenCapture } from './screen-reader.ts';
import { deliverWholePicture } from './whole-picture.ts';

async function finishUnseen(finisher: Finisher, desktop: FrozenDesktop, crop: Rect): Promise<SnipResult> {
  const document = { version: DOCUMENT_VERSION, crop, annotations: [] } as const;
  const snip = finishSnip(sourceOf(desktop), { document, patches: [] }, originOf(desktop, crop));
  const confirm = await finisher(snip, { stepAside: () => undefined });
  confirm?.();
  return confirm && crop;
}

/** What was frozen on a monitor that has gone is out of the overlay's reach, but not of the editor's. */
async function offerIfMonitorWent(desktop: FrozenDesktop): Promise<void> {
  const frozen = desktop.pictures.map(({ monitor }) => monitor.bounds);
  const monitors = await (await screenCapture()).monitors();
  if (frozen.every((bounds) => monitors.some((monitor) => sameRect(monitor.bounds, bounds)))) return;
  const crop = union(frozen);
  const document = { version: DOCUMENT_VERSION, crop, annotations: [] } as const;
  showToast(
    {
      tone: 'problem',
      title: 'The monitors changed',
      detail: 'The frozen screen can still be edited.',
      action: 'Edit',
    },
    () => openEditor(sourceOf(desktop), document, { takenAt: desktop.takenAt, onDesktop: false }),
  );
}

/** From a hotkey or a script to a finished snip. */
export class CaptureFlow {
  /** Jobs take turns, so that scripts started together all get their picture. */
  private turn: Promise<unknown> = Promise.resolve();
  private jobs = 0;
  private overlayOpen = false;
  private monitorsChanged = false;

  constructor(private readonly overlay: Overlay) {}

  /** Readies the overlay for the monitors as they are now. */
  async warm(): Promise<void> {
    const monitors = await (await screenCapture()).monitors();
    await desktopWindows();
    if (this.jobs === 0) await this.overlay.warm(monitors);
    else this.monitorsChanged = true;
  }

  /** For a hotkey or the tray. While a snip is under way it does nothing. */
  async snip(mode: CaptureMode, delayMs = 0): Promise<void> {
    if ((await countDown(delayMs)) && this.jobs === 0 && !isScrolling()) await this.run(jobFor(mode));
  }

  run(job: SnipJob): Promise<SnipResult> {
    if (this.overlayOpen || isScrolling()) return Promise.reject(new Error('Another snip is under way.'));
    this.jobs++;
    const result = this.turn.then(() => this.carryOut(job)).finally(() => this.jobs--);
    this.turn = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.overlay.close();
    closeScreenCapture();
  }

  private async carryOut(job: SnipJob): Promise<SnipResult> {
    this.monitorsChanged = false;
    const desktop = await freezeDesktop();
    if (job.area === 'activeWindow') return this.snipActiveWindow(job, desktop);
    const result = await this.finish(job, desktop, job.area ? resolveArea(job.area, desktop) : null);
    if (!result && this.monitorsChanged) await offerIfMonitorWent(desktop);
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
    return this.overlay.run({ job, desktop, selection, problem }).finally(() => (this.overlayOpen = false));
  }
}
