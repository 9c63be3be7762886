// Fields and drop-downs, which are named by a label outside them sooner than by what they hold.
import { contrast } from '../../elements/plane.ts';
import { bottom, right, type Rect } from '../../pixels/geometry.ts';
import { nearest, TALLEST_CONTROL, type Around, type Found } from './around.ts';
import type { Text } from './texts.ts';
import { hueOf } from './view.ts';

/** In pixels at 100%. */
export const TALLEST_FIELD = 200;
const FLUSH = 3;
/** A placeholder stands out by less. */
const FAINT = 150;
/** A ground with more colour is that of a chosen row or of a button. */
const HIGHLIGHT = 80;
const NUMBER = /^[-#]?\d[\d.,: ]*\S{0,3}$/;

/** A small label over the value. */
const isFloating = ([first, second, third]: readonly Text[]): boolean =>
  !!second && !third && second.box.y >= bottom(first!.box) && second.letterHeight > 1.1 * first!.letterHeight;

/** A field's text starts at its left and leaves room, where a button's is in its middle. A row fills its list. */
function isField(box: Rect, panel: Rect | undefined, inside: readonly Text[], { view }: Around): boolean {
  const [text] = inside;
  const isTall = box.height > view.px(TALLEST_CONTROL);
  const isNumber = !!text && NUMBER.test(text.text);
  const narrowest = isNumber ? 1.2 : text || isTall ? 1.5 : 2.7;
  if (box.height > view.px(TALLEST_FIELD) || box.width <= narrowest * box.height) return false;
  if (!text) return !isTall || view.isOutlined(box);
  if (panel && panel.width - box.width <= 2 * view.px(FLUSH)) return false;
  if (contrast(hueOf(view.groundOf(box)), 0) > HIGHLIGHT) return false;
  const isAtLeft = right(box) - right(text.box) > text.box.x - box.x + 1.5 * text.letterHeight;
  return (
    (isAtLeft || isNumber) && (inside.length === 1 || (!isTall && isFloating(inside))) && view.isOutlined(box)
  );
}

function labelAbove(field: Rect, content: Text | undefined, { texts, view }: Around): Text | undefined {
  const flush = texts.filter(({ box, letterHeight }) => {
    const [gap, offset] = [field.y - bottom(box), Math.abs(box.x - field.x)];
    if (gap < -2 || gap > 1.8 * letterHeight || offset > 0.6 * letterHeight) return false;
    // The row or the field above has its text where this one has, and a line may come between.
    const between = { ...box, y: bottom(box) + view.px(3), height: gap - view.px(7) };
    return offset < Math.abs(box.x - (content?.box.x ?? Infinity)) && view.detailIn(between) < box.width / 2;
  });
  return nearest(field, flush);
}

function namesFieldBelow(text: Text, around: Around): boolean {
  const { box, letterHeight } = text;
  const [field] = around.view.elementsAt({ x: box.x + 2 * letterHeight, y: bottom(box) + 2 * letterHeight });
  return !!field && labelAbove(field, undefined, around) === text;
}

function labelOf(field: Rect, content: Text | undefined, around: Around): Text | undefined {
  const { view } = around;
  const isCell = view.isCell(field);
  const ground = view.groundOf({ ...field, x: field.x - view.px(6), width: view.px(3) });
  // Words on another ground are those of a button or a menu.
  const [above, left] = [
    isCell ? undefined : labelAbove(field, content, around),
    around.beside(field, 'left', 50),
  ].map((text) => (text && contrast(text.background, ground) <= HIGHLIGHT / 2 ? text : undefined));
  if (!left || /[:：]$/.test(left.text)) return left ?? above;
  if (isCell && content) return undefined;
  const x = right(left.box) + 2 * left.letterHeight;
  const isBlankBetween =
    view.detailIn({ ...left.box, x, width: field.x - view.px(5) - x }) < left.letterHeight;
  // Before a search field stands a heading, or the last of a row of links.
  const isOther =
    content &&
    !NUMBER.test(content.text) &&
    (left.letterHeight > 1.25 * content.letterHeight || around.beside(left.box, 'left', 3.5));
  return above ?? (isBlankBetween && !isOther && !namesFieldBelow(left, around) ? left : undefined);
}

/** `panel` is what holds `box`. Where the user types, what the field holds already is no name for it. */
export function asField(
  box: Rect,
  panel: Rect | undefined,
  around: Around,
  isTyping: boolean,
): Found | undefined {
  const inside = around.inside(box);
  if (!isTyping && !isField(box, panel, inside, around)) return undefined;
  const [text] = inside;
  const isHint = text && (!isTyping || isFloating(inside) || around.view.strengthOf(text.box) < FAINT);
  return { named: labelOf(box, text, around.within(panel)) ?? (isHint ? text : undefined), control: box };
}
