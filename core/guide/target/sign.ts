// Icons, tick boxes and switches, which have their label beside them or have none.
import { centre, inflate, right, type Rect } from '../../pixels/geometry.ts';
import type { Around, Found } from './around.ts';
import type { Text } from './texts.ts';
import { gapTo } from './view.ts';

/** In pixels at 100%. */
const TALLEST_SWITCH = 36;
const WIDEST_SWITCH = 80;
const LARGEST_TICK = 23;

/** `isFramed` is for one that has edges of its own, and `holder` is the button or row that it is in. */
export function asSign(sign: Rect, isFramed: boolean, holder: Rect | undefined, around: Around): Found {
  const { view } = around;
  const isSwitch = (box: Rect): boolean =>
    box.height <= view.px(TALLEST_SWITCH) &&
    box.width <= view.px(WIDEST_SWITCH) &&
    box.width > (view.isRound(box) ? 1.3 : 1.55) * box.height;
  // Its knob.
  if (holder && isSwitch(holder) && around.inside(holder).length === 0)
    return asSign(holder, true, undefined, around);
  const ofButton = holder && around.labelOfButton(holder);
  // Not so a tab's close button, nor the next button of a group.
  const isPart =
    ofButton &&
    !(isFramed && sign.x >= right(ofButton.box)) &&
    !view.isWalled(sign, ofButton.box, centre(sign).y);
  if (isPart) return { named: ofButton, control: holder };
  if (ofButton) return { control: sign };
  const after = around.beside(sign, 'right', 2.2);
  if (isSwitch(sign)) return { named: after ?? around.beside(sign, 'left', 100), control: sign };
  if (sign.height <= view.px(LARGEST_TICK))
    return {
      named: after ?? around.centredBelow(sign, 2) ?? around.beside(sign, 'left', 1.3),
      control: sign,
    };
  // A toolbar's button has nothing to do with the words around it, nor a logo with the links after it.
  const icon = isFramed && around.signAt(centre(sign), inflate(sign, -view.px(3)));
  if (icon && gapTo(centre(sign), icon) === 0) return { control: sign };
  const isOwn = after && !isFramed && !around.beside(after.box, 'right', 3);
  return { named: around.centredBelow(sign, 3.5) ?? (isOwn ? after : undefined), control: sign };
}

/** The tick box or icon that stands before `label`. */
export function signBefore({ box, letterHeight }: Text, room: Rect, around: Around): Rect | undefined {
  const sign = around.signAt(
    { x: box.x - Math.round(1.3 * letterHeight), y: box.y + (letterHeight >> 1) },
    room,
  );
  const fits =
    sign && right(sign) <= box.x && sign.height >= 0.8 * letterHeight && sign.height < 3 * letterHeight;
  return fits ? sign : undefined;
}
