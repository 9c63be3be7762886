import { setImmediate as nextTurn } from 'node:timers/promises';
import { deferred, type Deferred } from '../../../../core/deferred.ts';
import type { Styles } from '../../../../core/document/styles.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import type { PayloadOf } from '../../../../core/ipc/contract.ts';
import type { FinishOutcome, Painted } from '../../../../core/ipc/snip.ts';
import { msg } from '../../../../core/language/message.ts';
import { rounded } from '../../../../core/pixels/dimming.ts';
import { contains } from '../../../../core/pixels/geometry.ts';
import { packScreen } from '../../../../core/pixels/packed-screen.ts';
import { CANCELLED, done, failed, type Result } from '../../../../core/result.ts';
import { outcomeOf } from '../../services/delivery/delivery.ts';
import type { Asked, Choice, OpenOverlay, OverlayTask } from '../../services/taking/overlay.ts';
import { windowBoundsOn } from '../../shell/displays.ts';
import { STOPPED, type OverlayWindows } from './windows.ts';

export interface SessionParts {
  /** Tells this session's messages from a late one of the session before. */
  readonly serial: number;
  /** In place on the frozen monitors. */
  readonly windows: () => Promise<OverlayWindows>;
  readonly styles: () => Styles;
  readonly hidesHint: boolean;
  readonly onShown: () => void;
  readonly onClose: () => void;
}

/** The overlay from opening to closing, for one frozen desktop. */
export class OverlaySession implements OpenOverlay {
  hasPainted = false;
  private windows: OverlayWindows | null = null;
  /** Set while the flow waits for the user. */
  private choosing: Deferred<Result<Choice>> | null = null;
  private isShown = false;
  private losses = 0;
  private closed = false;

  constructor(
    readonly task: OverlayTask,
    private readonly parts: SessionParts,
  ) {
    task.signal?.addEventListener('abort', () => this.cancel());
  }

  get hasKeyboard(): boolean {
    return this.isShown && this.windows !== null && this.windows.hasKeyboard;
  }

  nextChoice(): Promise<Result<Choice>> {
    if (this.closed || this.task.signal?.aborted) return Promise.resolve(CANCELLED);
    const { promise } = (this.choosing = deferred());
    if (!this.windows) this.start();
    else if (!this.isShown) this.show();
    return promise;
  }

  makeWayForDialog(): undefined {
    this.hide();
  }

  raise(): void {
    if (this.isShown) this.show();
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.cancel();
    this.hide();
    this.windows?.page.send('overlay:clear', null);
    this.parts.onClose();
  }

  /** Cancelled too while another choice is still being delivered. */
  async choose(asked: Asked, painted: Painted): Promise<FinishOutcome> {
    if (!this.choosing) return 'cancelled';
    const answer = deferred<Result<unknown>>();
    this.endChoosing(done({ painted, asked, answer: answer.resolve }));
    return outcomeOf(await answer.promise);
  }

  /** Has no effect on a choice that is being delivered. */
  cancel(): void {
    this.endChoosing(CANCELLED);
  }

  onControls({ serial, screen, panels, radius }: PayloadOf<'overlay:controls'>): void {
    if (serial !== this.parts.serial) return;
    this.windows?.showThroughCurtain(
      screen,
      panels.flatMap((panel) => rounded(panel, radius)),
    );
  }

  onPainted(serial: number): void {
    if (serial !== this.parts.serial) return;
    if (this.choosing && !this.isShown) this.show();
    this.windows?.liftCurtain();
    this.hasPainted = true;
  }

  /** The frozen screen outlives the page, so the snip gets one more try on a new one. */
  onWindowsLost(): void {
    if (!this.windows) return;
    this.windows = null;
    this.isShown = false;
    this.losses++;
    if (this.choosing) this.start();
  }

  private endChoosing(result: Result<Choice>): void {
    this.choosing?.resolve(result);
    this.choosing = null;
  }

  private start(): void {
    if (this.losses > 1) return this.endChoosing(failed(new ExplainedError(STOPPED)));
    this.startPage().catch((error: unknown) => this.endChoosing(failed(error)));
  }

  /** The pixels follow the rest, so that the page takes a drag while they are still on their way. */
  private async startPage(): Promise<void> {
    const windows = await this.parts.windows();
    if (this.closed) return;
    this.windows = windows;
    const { desktop, snip, selection, acceptOnSelect, prompt, confirm, hidesSecretsFirst, problem } =
      this.task;
    windows.page.send('overlay:start', {
      serial: this.parts.serial,
      styles: this.parts.styles(),
      screens: desktop.pictures.map(({ monitor }) => ({
        bounds: monitor.bounds,
        cssWidth: windowBoundsOn(monitor).width,
      })),
      pointer: desktop.pointer,
      selection,
      workingDocument: snip.isEdited ? snip.document : undefined,
      acceptOnSelect: acceptOnSelect && selection === null && !snip.isEdited,
      targets: desktop.windows.flatMap(({ controls, frame }) => [...controls, frame]),
      prompt,
      hidesHint: this.parts.hidesHint && !prompt,
      confirm,
      hidesSecretsFirst,
      reportsControls: windows.curtain.showsScreen,
      problem: this.losses > 0 ? msg('problem.overlayRestarted') : problem,
    });
    const takesInput = windows.page.caughtUp();
    // Lets the messages leave, so that the page works while the curtain is hung.
    await windows.page.ready;
    // By a second try, the screen no longer shows what was frozen.
    const behind = this.losses > 0 ? { ...desktop, curtains: [] } : desktop;
    const covered = windows.hangCurtain(behind, selection);
    const showing = takesInput.then((takes) => {
      if (!takes || this.closed || !covered) return;
      this.show();
      windows.onShownBehindCurtain(desktop);
    });
    // A curtain that shows the screen goes first. Behind a clear one, the user sees nothing until the pixels are there.
    if (windows.curtain.showsScreen) await showing;
    await Promise.all([showing, this.sendPixels(windows)]);
  }

  /** In strips, so that this process follows the pointer meanwhile, and the page unpacks one while we pack the next. */
  private async sendPixels(windows: OverlayWindows): Promise<void> {
    const { serial } = this.parts;
    for (const [screen, { bitmap }] of this.task.desktop.pictures.entries()) {
      for (const strip of packScreen(bitmap)) {
        if (this.closed || this.windows !== windows) return;
        windows.page.send('overlay:pixels', { serial, screen, strip });
        await nextTurn();
      }
    }
    windows.page.send('overlay:paint', serial);
  }

  private show(): void {
    const { pictures, pointer } = this.task.desktop;
    const underPointer = pictures.findIndex(({ monitor }) => contains(monitor.bounds, pointer));
    this.windows?.show(Math.max(0, underPointer));
    this.isShown = true;
    this.parts.onShown();
  }

  private hide(): void {
    this.windows?.hide();
    this.isShown = false;
  }
}
