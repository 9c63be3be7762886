import type { BarCommand, BarState } from '../../../../../core/ipc/recording.ts';
import type { Message } from '../../../../../core/language/message.ts';
import type { Rect } from '../../../../../core/pixels/geometry.ts';
import { SWITCH_NAMES, type Switches, type SwitchName } from '../../../../../core/recording/switches.ts';
import type { Monitor } from '../../../../../native/types.ts';
import { AreaBar } from '../../../shell/area-bar.ts';
import { canExcludeFromCaptures } from '../../../shell/floating.ts';

const BAR = { width: 434, height: 46 };
const WIDTH_WITH_HINT = 594;
const COLOURS = { countdown: '#6d5efc', recording: '#e5372b', paused: '#f0a000' };

interface BarListener {
  readonly handleCommand: (command: BarCommand) => void;
  readonly toggle: (name: SwitchName) => void;
}

/** The border and the bar of a recording. Neither is ever in the picture. */
export class Controls {
  /** There is no room outside the area, so the bar shows for the countdown alone. */
  private readonly barMustLeave: boolean;
  private readonly bar: AreaBar;
  private shown = '';

  constructor(
    area: Rect,
    monitors: readonly Monitor[],
    private readonly howToStop: Message,
    private readonly listener: BarListener,
  ) {
    this.bar = new AreaBar(area, monitors, BAR, 'top');
    this.barMustLeave = this.bar.isInside && !canExcludeFromCaptures();
    if (this.barMustLeave) this.bar.widen(WIDTH_WITH_HINT);
  }

  /** Cheap when nothing has changed. With `switches`, the bar offers them. */
  show(now: Omit<BarState, 'hint' | 'switchedOn'>, switches?: Switches): void {
    const on = switches && SWITCH_NAMES.filter((name) => switches[name]);
    const state = { ...now, switchedOn: on, hint: this.barMustLeave ? this.howToStop : undefined };
    if (JSON.stringify(state) === this.shown) return;
    this.shown = JSON.stringify(state);
    this.bar.showBorder('Blitsnip recording border', COLOURS[now.phase]);
    if (this.barMustLeave && now.phase !== 'countdown') return;
    const { handleCommand, toggle } = this.listener;
    this.bar
      .open('recording-bar', 'Blitsnip recording', {
        'recordingBar:command': handleCommand,
        'recordingBar:toggle': toggle,
      })
      .send('recordingBar:state', state);
  }

  /** Closes a bar that lies in the area. False when there was none. */
  async clearTheArea(): Promise<boolean> {
    return this.barMustLeave && this.bar.closeBar();
  }

  close(): void {
    this.bar.close();
  }
}
