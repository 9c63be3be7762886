import { setTimeout as sleep } from 'node:timers/promises';
import type { Annotation } from '../../../../../core/document/document.ts';
import { ExplainedError } from '../../../../../core/errors.ts';
import type { StepAction } from '../../../../../core/guide/action.ts';
import { MAX_STEPS } from '../../../../../core/guide/document.ts';
import { now } from '../../../../../core/input/clock.ts';
import type { GuideBarCommand } from '../../../../../core/ipc/guide.ts';
import { chordName } from '../../../../../core/language/keys.ts';
import { msg, type Message } from '../../../../../core/language/message.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import { watchInput } from '../../../../../native/index.ts';
import type { InputTrack } from '../../../../../native/types.ts';
import type { StoredPicture } from '../../../services/capture/guide.ts';
import type { Needs } from '../../../services/index.ts';
import { openFrames } from '../../../services/screen/frames.ts';
import { activeWindowOf } from './active-window.ts';
import { GuideBar } from './bar.ts';
import { Listener } from './listener.ts';
import { RecentFrames } from './recent-frames.ts';
import type { StepList } from './steps.ts';

/** How long other programs get to repaint what the overlay or the bar covered, and to answer the last click. */
const REPAINT_MS = 350;
/** A press may be told of so much later than a command that followed it. */
const LATE_INPUT_MS = 60;
/** A Ctrl+C so shortly before a command's stop was that stop. */
const INTERRUPT_MS = 2000;
const NAP_MS = 30;

export interface GuideArea {
  readonly area: Rect;
  /** What was drawn in the overlay. Without it no overlay came before. */
  readonly marks?: readonly Annotation[];
}

/** `interrupt` is a stop by Ctrl+C in a terminal. */
export type SessionCommand = GuideBarCommand | 'interrupt';

/** The taking of one guide, from the bar's coming to its going. */
export class GuideSession {
  private readonly commands: { readonly command: SessionCommand; readonly at: number }[] = [];
  private isPaused = false;
  private isOver = false;
  /** Null where the system tells no program of clicks, and in a pause. */
  private track: InputTrack | null = null;
  private frames: RecentFrames | undefined;
  private listener: Listener | undefined;
  private activeWindow = activeWindowOf(null);
  private bar!: GuideBar;
  /** The screen as a pause found it. What is done in one is no part of the guide. */
  private closing: { picture: StoredPicture; action: StepAction } | undefined;
  private shown = '';

  constructor(
    private readonly services: Needs<'hotkeys' | 'screens'>,
    private readonly plan: GuideArea,
    private readonly steps: StepList,
    /** What is done in the overlay of a snip is no part of the task. */
    private readonly isSnipping: () => boolean,
  ) {}

  /** Commands take their turn with the clicks. */
  readonly handleCommand = (command: SessionCommand): void => void this.commands.push({ command, at: now() });

  /** The steps so far stay, whatever it throws. */
  async run(): Promise<void> {
    const { screens } = this.services;
    const { area, marks } = this.plan;
    const monitors = await (await screens.capture()).monitors();
    this.activeWindow = activeWindowOf(await screens.windows());
    try {
      await Promise.all([screens.clearOfOwnWindows(), marks && sleep(REPAINT_MS)]);
      if ((this.track = await watchInput())) {
        this.frames = new RecentFrames((await openFrames(screens, area))!, area, this.activeWindow);
        await this.frames.read();
      }
      const { frames, activeWindow } = this;
      const bar = (this.bar = new GuideBar(
        area,
        monitors,
        !frames,
        this.handleCommand,
        () => frames?.latest,
      ));
      const isOwnHotkey = (chord: string): boolean => this.services.hotkeys.has(chord);
      this.listener = frames && new Listener(this.steps, { area, frames, bar, activeWindow, isOwnHotkey });
      await this.takeSteps().finally(() => bar.close());
    } finally {
      this.track?.close();
      this.frames?.close();
    }
  }

  private async takeSteps(): Promise<void> {
    const { frames, listener, commands } = this;
    let snippedUntil = -Infinity;
    while (!this.isOver) {
      this.showState();
      await sleep(frames?.restMs ?? NAP_MS);
      const due = commands[0] && now() - commands[0].at >= LATE_INPUT_MS ? commands.shift() : undefined;
      const isEnding = due && due.command !== 'add' && due.command !== 'undo' && due.command !== 'move';
      if (this.isSnipping()) snippedUntil = now() + LATE_INPUT_MS + (frames?.restMs ?? 0);
      for (const input of this.track?.take() ?? [])
        if (input.at > snippedUntil && (!isEnding || input.at <= due.at)) listener!.take(input);
      if (due) await this.carryOut(due.command);
      if (this.steps.count >= MAX_STEPS) throw new ExplainedError(msg('guide.full', { count: MAX_STEPS }));
      if (!this.track || this.isOver) continue;
      await frames!.read();
      listener!.seeFrame();
    }
  }

  private showState(): void {
    const [key] = this.services.hotkeys.status.keys.region;
    const hint: Message | undefined = this.frames
      ? undefined
      : key
        ? msg('guideBar.noClicks.key', { key: chordName(key) })
        : msg('guideBar.noClicks');
    const state = { count: this.steps.count, isPaused: this.isPaused, hint };
    if (JSON.stringify(state) !== this.shown) this.bar.show(state);
    this.shown = JSON.stringify(state);
  }

  private async carryOut(command: SessionCommand): Promise<void> {
    const { steps, listener } = this;
    if (command === 'move') return this.bar.move();
    listener?.interrupt();
    if (command === 'undo') return steps.removeLast();
    if (command === 'pause') return this.isPaused ? this.resume() : this.pause();
    if (command === 'add') {
      const { picture, action } = await this.lookNow('screen');
      return void steps.add(picture, action);
    }
    const { last, lastInputAt = 0 } = listener ?? {};
    const isInterrupt = last?.action.kind === 'shortcut' && last.action.chord === 'Ctrl+C';
    if (command === 'interrupt' && isInterrupt && now() - lastInputAt < INTERRUPT_MS)
      steps.remove((id) => id === last.id);
    if (!this.isPaused) await this.pause();
    // With no click, the last step is the result already.
    if (this.closing && steps.count > 0) steps.add(this.closing.picture, this.closing.action);
    this.isOver = true;
  }

  private async pause(): Promise<void> {
    const { listener } = this;
    this.isPaused = true;
    this.track?.close();
    this.track = null;
    if (!listener?.last) return;
    await sleep(Math.max(0, listener.lastInputAt + REPAINT_MS - now()));
    this.closing = await this.lookNow('result');
  }

  private async resume(): Promise<void> {
    [this.isPaused, this.closing] = [false, undefined];
    if (!this.frames) return;
    await this.frames.startAnew();
    this.track = await watchInput();
  }

  private async lookNow(kind: 'screen' | 'result'): Promise<{ picture: StoredPicture; action: StepAction }> {
    const { frames, bar, steps } = this;
    const action = { kind, window: this.activeWindow() };
    if (frames) {
      await frames.read();
      bar.paintOver(frames.latest);
      return { picture: steps.pictureFor(frames.latest, action), action };
    }
    const { area } = this.plan;
    if (bar.isInPictures && (await bar.hide())) await sleep(REPAINT_MS);
    const bitmap = await (await this.services.screens.capture()).grab(area, { still: true });
    bar.show();
    return { picture: steps.pictureFor({ origin: area, bitmap }, action), action };
  }
}
