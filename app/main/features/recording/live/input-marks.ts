import { reasonOf } from '../../../../../core/errors.ts';
import type { UserInput } from '../../../../../core/input/events.ts';
import type { BadgeOrder } from '../../../../../core/ipc/recording.ts';
import type { Message } from '../../../../../core/language/message.ts';
import type { Bitmap } from '../../../../../core/pixels/bitmap.ts';
import { translate, type Rect } from '../../../../../core/pixels/geometry.ts';
import { KeyBadge } from '../../../../../core/recording/key-badge.ts';
import { ClickRings } from '../../../../../core/recording/rings.ts';
import { watchInput } from '../../../../../native/index.ts';
import type { InputTrack } from '../../../../../native/types.ts';
import { scaleAt } from '../../../shell/displays.ts';
import type { Plan } from './plan.ts';

interface MarkListeners {
  /** To be answered with `badge.show`. */
  needsBadge(order: BadgeOrder): void;
  /** The recording goes on without marks. */
  lost(reason: Message): void;
}

/** Draws the user's clicks and shortcuts into a recording's frames, as far as its plan asks for them. */
export class InputMarks {
  readonly badge = new KeyBadge();
  private readonly scale: number;
  private readonly rings: ClickRings;
  private track: InputTrack | null = null;

  constructor(
    private readonly plan: Plan,
    private readonly on: MarkListeners,
  ) {
    this.scale = scaleAt(plan.area);
    this.rings = new ClickRings(this.scale);
  }

  async listen(): Promise<void> {
    if (!this.plan.clicks && !this.plan.shortcuts) return;
    this.track = await watchInput().catch((error: unknown) => this.giveUp(error));
  }

  /** What is done before the start, or in a pause, gets no mark. */
  forget(): void {
    this.take();
  }

  /** Takes in what the user has done since the last frame. True when there is a mark to draw. */
  advance(time: number): boolean {
    const { area, clicks, shortcuts } = this.plan;
    for (const input of this.take()) {
      if (clicks && input.kind === 'press') this.rings.start(input.position, time);
      if (shortcuts && input.kind === 'shortcut')
        this.on.needsBadge({ ...this.badge.press(input.keys, time), scale: this.scale, room: area });
    }
    return this.rings.areShowing || this.badge.isShowing;
  }

  /** Gives the parts of the frame that it drew in. */
  draw(bitmap: Bitmap, time: number): Rect[] {
    const { area } = this.plan;
    const rings = this.rings.draw({ origin: area, bitmap }, time);
    return rings.map((box) => translate(box, -area.x, -area.y)).concat(this.badge.draw(bitmap, time) ?? []);
  }

  close(): void {
    this.track?.close();
    this.track = null;
  }

  private take(): UserInput[] {
    try {
      return this.track?.take() ?? [];
    } catch (error) {
      return this.giveUp(error) ?? [];
    }
  }

  private giveUp(error: unknown): null {
    this.close();
    this.on.lost(reasonOf(error));
    return null;
  }
}
