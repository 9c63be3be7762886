// What a click was on, from the words, the edges and the icons around it.
import {
  centre,
  contains,
  containsRect,
  inflate,
  intersect,
  right,
  type Point,
  type Rect,
} from '../../pixels/geometry.ts';
import type { Row } from '../../recognition/types.ts';
import type { Quote } from '../document.ts';
import { Around, nearest, TALLEST_CONTROL, type Found } from './around.ts';
import { asField, TALLEST_FIELD } from './field.ts';
import { asSign, signBefore } from './sign.ts';
import { linkIn, quoteOf, textsOf, titleOf, wholeOf, type Text } from './texts.ts';
import { gapTo, spotAt, type View } from './view.ts';

export interface Target {
  readonly label?: Quote;
  /** The control, where it has edges, or else its icon. */
  readonly control?: Rect;
}

/** In pixels at 100%. */
const REACH_BELOW = 90;
const LARGEST_TILE = 150;
const SMALLEST_KEY = 20;
const BORDER = 4;
/** A word's confidence. */
const SURE = 95;

const isShortcut = ({ text }: Text): boolean =>
  /^(?:(?:Ctrl|Strg|Alt|Shift|Umschalt|Maj|Meta|Super|Win|Cmd) ?\+.*|F\d\d?)$/i.test(text);

/** Where the label of a click at `point` may stand. Its lines are whole, so those that were read once are known. */
function areaToRead(point: Point, view: View): Rect {
  const [above, below] = [view.px(TALLEST_FIELD), view.px(REACH_BELOW)];
  return intersect({ ...view.bounds, y: point.y - above, height: above + below }, view.bounds)!;
}

/** For a click on the blank part of a row that has no edges. Such a row reaches far to the right of its words. */
function labelOfRow(point: Point, { texts, view }: Around): Text | undefined {
  const inRow = texts.filter(
    (text) =>
      !isShortcut(text) &&
      Math.abs(centre(text.box).y - point.y) <= 1.4 * text.letterHeight &&
      text.box.x - point.x <= 6 * text.letterHeight &&
      !view.isWalled(text.box, spotAt(point), centre(text.box).y),
  );
  const offset = ({ box, letterHeight }: Text): number => Math.abs(box.y + 0.55 * letterHeight - point.y);
  const [closest] = inRow.toSorted((a, b) => offset(a) - offset(b));
  const cost = ({ box }: Text): number =>
    Math.max(0, point.x - right(box)) / 6 + Math.max(0, box.x - point.x);
  return inRow
    .filter((text) => Math.abs(text.box.y - closest!.box.y) <= 0.6 * text.letterHeight)
    .sort((a, b) => cost(a) - cost(b))[0];
}

function find(point: Point, all: Around, isTyping: boolean): Found {
  const { view } = all;
  // A Chinese character can be a box, and so can the room between two words.
  const isInText = (box: Rect): boolean =>
    all.texts.some(
      (text) =>
        (text.box.width > 1.5 * box.width && containsRect(inflate(text.box, 2), box)) ||
        (box.height <= text.box.height + view.px(4) && box.x > text.box.x && intersect(text.box, box)),
    );
  const elements = view.elementsAt(point).filter((box) => !isInText(box));
  const [box, holder] = elements.filter(
    ({ width, height }) =>
      height <= view.px(TALLEST_CONTROL) || Math.max(width, height) <= view.px(LARGEST_TILE),
  );
  const [smallest] = elements;
  const panel = elements.find(({ height }) => height > 1.5 * smallest!.height);
  const field = smallest && asField(smallest, panel, all, isTyping);
  const isLabelled = (found?: Found): found is Found =>
    !!found?.named && !contains(found.control!, centre(found.named.box));
  if (isLabelled(field)) return field;
  // The arrows of a spin box or a drop-down, or the patch in a colour's button.
  const outer =
    box && holder && holder.height < 1.8 * box.height
      ? asField(holder, elements[2], all, isTyping)
      : undefined;
  if (isLabelled(outer)) return outer;
  if (field ?? isTyping) return field ?? {};

  const around = all.within(smallest);
  if (box && around.texts.length === 0) return asSign(box, true, holder, all.within(panel));
  const under = nearest(
    point,
    around.texts.filter((text) => gapTo(point, text.box) <= 0.5 * text.letterHeight),
  );
  const named = under && !isShortcut(under) ? under : box && around.labelOfButton(box);
  if (named) return { named, control: box };
  const sign = around.signAt(point, smallest ? inflate(smallest, -view.px(1)) : view.bounds);
  if (sign) return asSign(sign, false, box, around);
  const names = around.texts.filter((text) => !isShortcut(text));
  return { named: box ? nearest(point, names) : labelOfRow(point, around), control: box };
}

function targetAmong(point: Point, view: View, rows: readonly Row[], isTyping: boolean): Target {
  const around = new Around(textsOf(rows), view);
  const { named, control } = find(point, around, isTyping);
  if (!named) return { control };
  const enclosure = control && contains(control, centre(named.box)) ? control : undefined;
  const { texts } = around.within(enclosure);
  const whole = wholeOf(named, texts, !!enclosure);
  const isOnIt = gapTo(point, whole.box) <= named.letterHeight;
  const link = isOnIt && linkIn(whole, point, view);
  if (link) return { label: quoteOf(link) };
  const title = titleOf(whole, texts, view, isOnIt ? undefined : control);
  const label = title && (!isOnIt || (control && contains(control, centre(title.box)))) ? title : whole;
  const isOther = (text: Text): boolean =>
    !isShortcut(text) &&
    ![label, whole].some(({ box }) => intersect(text.box, inflate(box, named.letterHeight)));
  // A bar or a list with other names in it is not the control.
  const isOwn = control && !(contains(control, centre(label.box)) && around.inside(control).some(isOther));
  const sign = isOwn ? undefined : signBefore(label, control ?? view.bounds, around);
  return { label: quoteOf(label), control: isOwn ? control : sign };
}

/** `read` gives the rows in an area. All is in the coordinates of `view`. */
export async function targetAt(
  point: Point,
  view: View,
  read: (area: Rect) => Promise<readonly Row[]>,
  isTyping = false,
): Promise<Target> {
  const target = targetAmong(point, view, await read(areaToRead(point, view)), isTyping);
  const { label, control } = target;
  const caret = label && control && contains(control, centre(label.box)) && view.caretBefore(label.box);
  if (caret) {
    // It runs into a placeholder's first letter, and makes another of it.
    const rest = inflate(label.box, view.px(BORDER));
    const [text] = textsOf(await read({ ...rest, x: right(caret), width: right(rest) - right(caret) }));
    return { label: text ? quoteOf(text) : label, control };
  }
  if (label || !control || isTyping || Math.min(control.width, control.height) < view.px(SMALLEST_KEY))
    return target;
  // Among many frames, as on a keypad, a short label is found only when its button is read alone.
  const [text, other] = textsOf(await read(inflate(control, -view.px(BORDER))));
  const isSure =
    text &&
    !other &&
    /^(\d|\S{2,})$/.test(text.text) &&
    text.words.every(({ confidence }) => confidence >= SURE);
  const isCentred = isSure && Math.abs(centre(text.box).x - centre(control).x) <= text.letterHeight / 2;
  return isCentred ? { label: quoteOf(text), control } : target;
}
