import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sameRect, spanning, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { parseHotkey, type Hotkey } from '../../../core/settings/hotkey.ts';
import type { Monitor, PatternPart, Robot, ScreenCapture } from '../../../native/types.ts';
import { decodeImage } from '../../files/decode.ts';
import { formatRegion } from '../arguments.ts';
import type { TestedApp } from './app.ts';
import { differenceFrom, shareShowing } from './pattern.ts';
import type { Round } from './plan.ts';
import { until, type Steps } from './steps.ts';

/** A drag takes its time and passes through the places between, as a hand's does. */
const DRAG = { moves: 6, pauseMs: 15 };
const LEAST_SHARE_SHOWING = 0.5;
const KEYS: Record<Round['finish'], Hotkey> = {
  copy: { modifiers: [], key: 'Enter' },
  save: { modifiers: ['Ctrl'], key: 'S' },
};

export interface Bench {
  readonly robot: Robot;
  readonly screen: ScreenCapture;
  readonly monitors: readonly Monitor[];
  readonly app: TestedApp;
  readonly steps: Steps;
  readonly signal: AbortSignal;
}

/** One snip from the hotkey to its pixels. No click or key is sent unless the overlay is there to take it. */
export class RoundRun {
  private readonly area: Rect;

  constructor(
    private readonly bench: Bench,
    private readonly round: Round,
    private readonly pattern: readonly PatternPart[],
  ) {
    this.area = spanning(round.from, round.to);
  }

  /** False when no other round could fare better. */
  async run(): Promise<boolean> {
    const { steps, app } = this.bench;
    const { title, finish } = this.round;
    steps.snip = title;
    if (!(await this.freezePattern()) || !(await steps.passes('overlay', () => this.seeOverlay())))
      return false;
    if (await steps.passes('drag', () => this.drag()))
      await steps.passes(finish, () => (finish === 'copy' ? this.copy() : this.save()));
    // An app that has gone is reported by the step that needs it next.
    await app.cancelSnip().catch(() => undefined);
    return true;
  }

  /** The pattern goes as soon as the overlay has opened, so whatever comes of the snip is from the frozen screen. */
  private async freezePattern(): Promise<boolean> {
    const { steps, robot } = this.bench;
    let remove = (): void => undefined;
    try {
      const shown = await steps.passes('pattern', async () => {
        remove = robot.showPattern(this.pattern);
        return this.seePattern();
      });
      return shown && (await steps.passes('hotkey', () => this.pressHotkey()));
    } finally {
      remove();
    }
  }

  private async seePattern(): Promise<string> {
    const { screen, signal, monitors, app } = this.bench;
    for (const { name, bounds } of monitors) {
      await until(signal, async () => {
        const difference = differenceFrom(this.pattern, await screen.grab(bounds, { still: true }), bounds);
        // The last round's message may have come up over the pattern.
        if (difference) await app.cancelSnip();
        return difference && `A capture of ${name} ${difference}`;
      });
    }
    return 'captured exactly';
  }

  private async pressHotkey(): Promise<string> {
    const { robot, app, signal } = this.bench;
    const { hotkey } = await app.look();
    const keys = hotkey === null ? null : parseHotkey(hotkey);
    if (!keys) throw new Error('No hotkey starts a region snip. Choose one in the settings.');
    robot.press(keys);
    await until(signal, async () => {
      const { overlayIsOpen, isIdle } = await app.look();
      if (overlayIsOpen) return null;
      return isIdle ? `${hotkey} started no snip. Another program may take the key.` : 'No overlay opened.';
    });
    return hotkey!;
  }

  private async seeOverlay(): Promise<string> {
    const { screen, signal, monitors } = this.bench;
    for (const { name, bounds } of monitors) {
      await until(signal, async () => {
        const share = shareShowing(this.pattern, await screen.grab(bounds), bounds);
        if (share >= LEAST_SHARE_SHOWING) return null;
        return `Only ${Math.round(share * 100)}% of ${name} shows the frozen screen in its place.`;
      });
    }
    await this.waitForKeyboard();
    return 'lines up on every monitor, and has the keyboard';
  }

  private waitForKeyboard(): Promise<void> {
    return until(this.bench.signal, async () =>
      (await this.bench.app.look()).overlayHasKeyboard ? null : 'The overlay does not have the keyboard.',
    );
  }

  private async moveExactlyTo(point: Point): Promise<void> {
    const { robot, screen } = this.bench;
    robot.moveTo(point);
    await sleep(DRAG.pauseMs);
    const at = await screen.pointer();
    if (at && (at.x !== point.x || at.y !== point.y))
      throw new Error(`The pointer is at ${at.x},${at.y}, not ${point.x},${point.y}. Was the mouse moved?`);
  }

  private async drag(): Promise<string> {
    const { robot, app, signal } = this.bench;
    const { from, to } = this.round;
    await this.moveExactlyTo(from);
    robot.setButton(true);
    try {
      for (let move = 1; move < DRAG.moves; move++) {
        await sleep(DRAG.pauseMs);
        const along = (start: number, end: number): number =>
          Math.round(start + ((end - start) * move) / DRAG.moves);
        robot.moveTo({ x: along(from.x, to.x), y: along(from.y, to.y) });
      }
      await this.moveExactlyTo(to);
    } finally {
      robot.setButton(false);
    }
    await until(signal, async () => {
      const { selection } = await app.look();
      if (selection && sameRect(selection, this.area)) return null;
      return `It selected ${selection ? formatRegion(selection) : 'nothing'}, not ${formatRegion(this.area)}.`;
    });
    return formatRegion(this.area);
  }

  private async finish(): Promise<void> {
    const { robot, app, signal } = this.bench;
    await this.waitForKeyboard();
    robot.press(KEYS[this.round.finish]);
    await until(signal, async () => {
      const { isIdle, failure } = await app.look();
      if (failure) throw new Error(failure);
      return isIdle ? null : 'The key did not finish the snip.';
    });
  }

  private async checkPixels(what: string, bytes: Uint8Array): Promise<void> {
    const difference = differenceFrom(this.pattern, await decodeImage(bytes), this.area);
    if (difference) throw new Error(`${what} ${difference}`);
  }

  private async copy(): Promise<string> {
    await this.finish();
    const pasted = await this.bench.robot.paste();
    for (const [format, bytes] of Object.entries(pasted)) {
      if (!bytes) throw new Error(`The clipboard holds no ${format}.`);
      await this.checkPixels(`The clipboard's ${format}`, bytes);
    }
    return `every pixel right in ${Object.keys(pasted).join(' and ')}`;
  }

  private async save(): Promise<string> {
    await this.finish();
    const { folder } = await this.bench.app.look();
    const [name] = (await readdir(folder)).filter((each) => each.endsWith('.bmp'));
    if (!name) throw new Error('No file was saved.');
    const bytes = await readFile(join(folder, name));
    await rm(join(folder, name));
    await this.checkPixels('The file', bytes);
    return 'every pixel right in the BMP';
  }
}
