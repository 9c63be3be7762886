import {
  bottom,
  centre,
  contains,
  containsRect,
  right,
  type Point,
  type Rect,
} from '../../pixels/geometry.ts';
import { partOf, wholeOf, type Text } from './texts.ts';
import { gapTo, type View } from './view.ts';

export interface Found {
  readonly named?: Text;
  readonly control?: Rect;
}

/** In pixels at 100%. */
export const TALLEST_CONTROL = 84;
const ROOM_IN_BUTTON = 110;

export const nearest = (point: Point, texts: readonly Text[]): Text | undefined =>
  texts.toSorted((a, b) => gapTo(point, a.box) - gapTo(point, b.box))[0];

/** The texts around a click, by where they stand. Gaps are in heights of a tall letter. */
export class Around {
  constructor(
    readonly texts: readonly Text[],
    readonly view: View,
  ) {}

  /** A label is in the same panel as its control. */
  within(panel: Rect | undefined): Around {
    return panel ? new Around(this.inside(panel), this.view) : this;
  }

  inside(box: Rect): Text[] {
    return this.texts.flatMap((text) => partOf(text, (word) => contains(box, centre(word))) ?? []);
  }

  /** Where `box` holds one label and little else. */
  labelOfButton(box: Rect): Text | undefined {
    const inside = this.inside(box);
    const whole = inside[0] && wholeOf(inside[0], inside, true);
    const isAll = whole && inside.every((text) => containsRect(whole.box, text.box));
    return isAll && box.width < whole.box.width + this.view.px(ROOM_IN_BUTTON) ? inside[0] : undefined;
  }

  beside(area: Rect, side: 'left' | 'right', widestGap: number): Text | undefined {
    const middle = centre(area);
    const inRow = this.texts.filter(({ box, letterHeight }) => {
      const gap = side === 'left' ? area.x - right(box) : box.x - right(area);
      // A word's box may take in a sign that was not read.
      return (
        gap >= -1.2 * letterHeight &&
        gap <= widestGap * letterHeight &&
        Math.abs(centre(box).y - middle.y) <= 1.2 * letterHeight
      );
    });
    const text = nearest(middle, inRow);
    return text && !this.view.isWalled(text.box, area, centre(text.box).y) ? text : undefined;
  }

  centredBelow(area: Rect, widestGap: number): Text | undefined {
    return this.texts.find(({ box, letterHeight }) => {
      const gap = box.y - bottom(area);
      return (
        gap >= -2 &&
        gap <= widestGap * letterHeight &&
        Math.abs(centre(box).x - centre(area).x) <= Math.max(0.6 * letterHeight, area.width / 4)
      );
    });
  }

  /** The icon, tick box or switch at `point`. */
  signAt(point: Point, room: Rect): Rect | undefined {
    const words = this.texts.map(({ box }) => box);
    return this.view.signAt(point, room, words);
  }
}
