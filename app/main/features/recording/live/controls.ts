import { screen, type Rectangle } from 'electron';
import type { BarCommand, BarState } from '../../../../../core/ipc/recording.ts';
import type { Message } from '../../../../../core/language/message.ts';
import {
  centre,
  inflate,
  intersect,
  project,
  translate,
  union,
  type Rect,
} from '../../../../../core/pixels/geometry.ts';
import { placeBar } from '../../../../../core/recording/bar-place.ts';
import { SWITCH_NAMES, type Switches, type SwitchName } from '../../../../../core/recording/switches.ts';
import { forbidShadow } from '../../../../../native/index.ts';
import type { Monitor } from '../../../../../native/types.ts';
import { windowBoundsOn, windowBoundsOver } from '../../../shell/displays.ts';
import { canExcludeFromCaptures, openFloatingPage } from '../../../shell/floating.ts';
import { Outline } from '../../../shell/outline.ts';
import { nativeId, type Page } from '../../../shell/page.ts';

const BAR = { width: 434, height: 46 };
const WIDTH_WITH_HINT = 594;
const BORDER = 2;
/** Between the area and the border. It covers the rounding of scaled coordinates. */
const GAP = 2;
/** At a fractional scale a window may be so much wider than was asked for. */
const ROUNDING = 2;
const FROM_TOP = 24;
const COLOURS = { countdown: '#6d5efc', recording: '#e5372b', paused: '#f0a000' };

interface BarListener {
  readonly handleCommand: (command: BarCommand) => void;
  readonly toggle: (name: SwitchName) => void;
}

/** `area` in Electron's units. On Wayland those differ from one monitor to the next. */
function placeOf(area: Rect, monitors: readonly Monitor[]): Rectangle {
  if (!monitors[0]?.within) return windowBoundsOver(area);
  return union(
    monitors.flatMap((monitor) => {
      const [part, bounds] = [intersect(area, monitor.bounds), windowBoundsOn(monitor)];
      return part ? translate(project(part, monitor.bounds, bounds), bounds.x, bounds.y) : [];
    }),
  );
}

/** The border and the bar of a recording. Neither is ever in the picture. */
export class Controls {
  /** There is no room outside the area, so the bar shows for the countdown alone. */
  private readonly barMustLeave: boolean;
  private readonly isBarInside: boolean;
  private readonly inside: Rectangle;
  private place: Rectangle;
  private outline: Outline | undefined;
  private bar: Page | undefined;
  private shown = '';

  constructor(
    area: Rect,
    monitors: readonly Monitor[],
    private readonly howToStop: Message,
    private readonly listener: BarListener,
  ) {
    this.inside = inflate(placeOf(area, monitors), GAP);
    const outside = this.placeOutside(BAR.width);
    this.barMustLeave = !outside && !canExcludeFromCaptures();
    this.isBarInside = !outside;
    this.place = outside ?? this.placeInside(this.barMustLeave ? WIDTH_WITH_HINT : BAR.width);
  }

  /** Cheap when nothing has changed. With `switches`, the bar offers them. */
  show(now: Omit<BarState, 'hint' | 'switchedOn'>, switches?: Switches): void {
    const on = switches && SWITCH_NAMES.filter((name) => switches[name]);
    const state = { ...now, switchedOn: on, hint: this.barMustLeave ? this.howToStop : undefined };
    if (JSON.stringify(state) === this.shown) return;
    this.shown = JSON.stringify(state);
    const colour = COLOURS[now.phase];
    (this.outline ??= new Outline(this.inside, BORDER, 'Blitsnip recording border', colour)).show(colour);
    if (this.barMustLeave && now.phase !== 'countdown') return;
    (this.bar ??= this.openBar()).send('recordingBar:state', state);
  }

  /** Closes a bar that lies in the area. False when there was none. */
  async clearTheArea(): Promise<boolean> {
    if (!this.barMustLeave || !this.bar) return false;
    this.bar.close();
    await this.bar.closed;
    return true;
  }

  close(): void {
    this.bar?.close();
    this.outline?.close();
  }

  private placeOutside(width: number): Rectangle | null {
    const displays = screen.getAllDisplays();
    const placeIn = (part: 'workArea' | 'bounds'): Rectangle | null =>
      placeBar(
        inflate(this.inside, BORDER),
        displays.map((display) => display[part]),
        { ...BAR, width },
      );
    // A click on the taskbar raises that over whatever lies on it.
    return placeIn('workArea') ?? placeIn('bounds');
  }

  private placeInside(width: number): Rectangle {
    return { ...BAR, width, x: Math.round(centre(this.inside).x - width / 2), y: this.inside.y + FROM_TOP };
  }

  /** For longer words. It never narrows again, so its buttons stay where they are, and never enters the area. */
  private widenBar(width: number): void {
    if (width <= this.place.width + ROUNDING) return;
    this.place = this.isBarInside ? this.placeInside(width) : (this.placeOutside(width) ?? this.place);
    this.bar?.window.setBounds(this.place);
  }

  private openBar(): Page {
    const { handleCommand, toggle } = this.listener;
    const bar = openFloatingPage('recording-bar', 'Blitsnip recording', this.place, {
      'recordingBar:command': handleCommand,
      'recordingBar:toggle': toggle,
      'page:measured': ({ width }) => this.widenBar(width),
    });
    // Only once it can be pressed.
    void Promise.all([forbidShadow(nativeId(bar.window)), bar.caughtUp()]).then(() => bar.showWithoutFocus());
    return bar;
  }
}
