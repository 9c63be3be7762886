import { mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { DIM_OPACITY } from '../../../core/pixels/dimming.ts';
import { bottom, centre, right, type Rect, type Size } from '../../../core/pixels/geometry.ts';
import { startDesktop, type Desktop } from '../../support/desktops/desktop.ts';
import { QUICK_NODE_START } from '../../support/system/processes.ts';
import { BLITSNIP, FLAMESHOT, savedFolder, type Program } from './programs.ts';
import { momentOf, Screen, until } from '../../support/hands/screen.ts';
import { untilQuiet } from './usage.ts';
import { allPatches, centrePatch, cornerPatches } from './wallpapers.ts';

const DIMMED = 1 - DIM_OPACITY;
/** A mouse reports 125 times a second. */
export const MOVE_GAP_MS = 8;
const DRAG_PATIENCE_MS = 4000;
/** People snip minutes apart. By this time Blitsnip has given back what the last snip used. */
const REST_MS = 7000;

/** A snipping program, alone on a desktop of its own. */
export class Session {
  /** A typical selection: a sixth of the screen, around the centre patch. */
  readonly region: Rect;
  private usedAt = performance.now();

  constructor(
    readonly program: Program,
    readonly desktop: Desktop,
    readonly screen: Screen,
    readonly size: Size,
    readonly pid: number,
  ) {
    const { width, height } = size;
    this.region = { x: 0.3 * width, y: 0.15 * height, width: 0.4 * width, height: 0.4 * height };
  }

  startResting(): void {
    this.usedAt = performance.now();
  }

  async rest(): Promise<void> {
    await sleep(this.usedAt + REST_MS - performance.now());
  }

  async prepare(wallpaper: Bitmap): Promise<void> {
    await this.screen.setWallpaper(wallpaper);
    this.screen.moveTo({ x: this.size.width / 5, y: this.size.height / 2 });
    await this.until('the wallpaper', () => this.isClosed());
    await untilQuiet(this.pid);
  }

  /** Presses the hotkey. Gives the moments of the press and of the dimmed, frozen picture. */
  async open(): Promise<{ pressed: number; frozen: number }> {
    const patches = allPatches(this.size);
    const pressed = performance.now();
    this.screen.press('Print');
    return { pressed, frozen: await this.until('the overlay', () => this.screen.shows(patches, DIMMED)) };
  }

  /** The moment at which something of the program's own covers the frozen picture. */
  controlsShown(): Promise<number> {
    const area = this.program.controls(this.size);
    // A blank frame covers it too.
    return this.until(
      'the controls',
      () => this.isCovered(area) && this.screen.shows([centrePatch(this.size)], DIMMED),
    );
  }

  /** The moment at which the tools show under `region`. Only the page can draw Blitsnip's. */
  toolsShown(): Promise<number> {
    const area = { x: centre(this.region).x - 32, y: bottom(this.region) + 24, width: 64, height: 8 };
    return this.until(
      'the tools',
      () => this.isCovered(area) && this.screen.shows([centrePatch(this.size)], 1),
    );
  }

  /** A snip, after a rest, that is only looked at. Gives the milliseconds from the key to each stage. */
  async timeOverlay(wallpaper: Bitmap): Promise<{ frozen: number; controls: number }> {
    await this.rest();
    await this.prepare(wallpaper);
    const { pressed, frozen } = await this.open();
    const controls = await this.controlsShown();
    await this.cancel();
    return { frozen: frozen - pressed, controls: controls - pressed };
  }

  /** Drags over `region`, and gives the moment at which the selection shows. NaN if the drag was lost. */
  async select(): Promise<number> {
    const { screen, region, size } = this;
    const end = { x: right(region) - 1, y: bottom(region) - 1 };
    screen.holdAt(region);
    screen.moveTo(end);
    // A hand keeps moving, and a program may draw only when it does.
    let step = 0;
    const hand = setInterval(() => screen.moveTo({ ...end, x: end.x - (++step % 8) }), MOVE_GAP_MS);
    const shown = await momentOf(
      () => screen.shows([centrePatch(size)], 1) && screen.shows(cornerPatches(size), DIMMED),
      DRAG_PATIENCE_MS,
    ).finally(() => clearInterval(hand));
    screen.moveTo(end);
    // Flameshot ignores a move that comes with the release.
    await sleep(4 * MOVE_GAP_MS);
    screen.release();
    return shown;
  }

  /** Escape may only drop the selection, or come before the overlay has the keyboard. */
  async cancel(): Promise<void> {
    for (let tries = 0; tries < 20; tries++) {
      this.screen.press('Escape');
      if (Number.isNaN(await momentOf(() => this.isClosed(), 500))) continue;
      this.startResting();
      return untilQuiet(this.pid);
    }
    throw new Error(`Escape does not close ${this.program.name}.`);
  }

  /** True as well while the whole screen is selected. */
  isClosed(): boolean {
    return this.screen.shows(allPatches(this.size), 1);
  }

  private isCovered(area: Rect): boolean {
    const dimmed = this.screen.matches(area, DIMMED);
    return dimmed.filter(Boolean).length < dimmed.length / 2;
  }

  until(what: string, condition: () => boolean, pollMs?: number): Promise<number> {
    return until(`${what} (${this.program.name})`, condition, pollMs);
  }
}

/** The desktop has no window manager yet. */
export async function withDesktop<T>(
  { width, height }: Size,
  task: (desktop: Desktop, screen: Screen) => Promise<T>,
): Promise<T> {
  const desktop = await startDesktop({ width, height, windowManager: false });
  Object.assign(desktop.env, QUICK_NODE_START);
  try {
    const screen = new Screen(desktop);
    return await task(desktop, screen).finally(() => screen.x.close());
  } finally {
    await desktop.stop();
  }
}

export function withSession<T>(
  program: Program,
  size: Size,
  task: (session: Session) => Promise<T>,
): Promise<T> {
  return withDesktop(size, async (desktop, screen) => {
    mkdirSync(savedFolder(desktop), { recursive: true });
    // The first fake key makes the server swap keyboards, which every program would answer during its first snip.
    screen.press('Ctrl');
    const pid = await program.start(desktop);
    // Twice, since a start has lulls.
    await untilQuiet(pid);
    await untilQuiet(pid);
    return task(new Session(program, desktop, screen, size, pid));
  });
}

export function withRivals<T>(
  size: Size,
  task: (ours: Session, theirs: Session) => Promise<T>,
  [blitsnip, flameshot] = [BLITSNIP, FLAMESHOT],
): Promise<T> {
  return withSession(flameshot, size, (theirs) => withSession(blitsnip, size, (ours) => task(ours, theirs)));
}
