import { pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import { clamp, type Rect } from '../pixels/geometry.ts';

const LIFE_SECONDS = 1.6;
const FADE_SECONDS = 0.25;
/** Of the frame's height: above a player's controls. */
const FROM_BOTTOM = 0.09;

/** What a badge shows. `count` is how often the keys were pressed in a row. */
export interface BadgeText {
  readonly keys: readonly string[];
  readonly count: number;
}

/** The badge that shows the last shortcut. It takes a page to paint one, so its picture comes a moment later. */
export class KeyBadge {
  private last: (BadgeText & { readonly time: number }) | undefined;
  private shown: { readonly picture: Bitmap; since?: number } | undefined;

  press(keys: readonly string[], time: number): BadgeText {
    const { last } = this;
    const isAgain = last && time - last.time < LIFE_SECONDS && last.keys.join() === keys.join();
    const text = { keys, count: isAgain ? last.count + 1 : 1 };
    this.last = { ...text, time };
    return text;
  }

  /** `picture` is `rgba`, and no larger than a frame. */
  show(picture: Bitmap): void {
    this.shown = { picture };
  }

  get isShowing(): boolean {
    return this.shown !== undefined;
  }

  /** Into a `bgrx` frame. Gives its box, if it shows. */
  draw(frame: Bitmap, time: number): Rect | undefined {
    if (!this.shown) return undefined;
    const { picture } = this.shown;
    const strength = clamp(((this.shown.since ??= time) + LIFE_SECONDS - time) / FADE_SECONDS, 0, 1);
    if (strength === 0) return void (this.shown = undefined);
    const left = (frame.width - picture.width) >> 1;
    const top = Math.max(0, Math.round(frame.height * (1 - FROM_BOTTOM)) - picture.height);
    pixelWords(picture).forEach((rgba, index) => {
      const cover = ((rgba >>> 24) / 255) * strength;
      const at =
        4 * ((top + Math.floor(index / picture.width)) * frame.width + left + (index % picture.width));
      for (let channel = 0; channel < 3; channel++) {
        const level = frame.data[at + channel]!;
        frame.data[at + channel] = level + (((rgba >> (16 - 8 * channel)) & 0xff) - level) * cover + 0.5;
      }
    });
    return { x: left, y: top, width: picture.width, height: picture.height };
  }
}
