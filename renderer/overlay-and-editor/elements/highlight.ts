import { SQUARE } from '../../../core/elements/corners.ts';
import { elementsAt, type Element } from '../../../core/elements/elements.ts';
import { placedBounds } from '../../../core/pixels/bitmap.ts';
import {
  clamp,
  contains,
  containsRect,
  sameRect,
  translate,
  type Point,
} from '../../../core/pixels/geometry.ts';
import { editing, useEditing, type EditingState } from '../store.ts';
import { targetAt } from '../tools/crop.ts';
import { hasAllPixels } from './lookup.ts';

/** A notch of a mouse's wheel is more. A touchpad sends many small steps. */
const WHEEL_STEP = 40;

/** Every change of the store asks again. */
const lastFound = new WeakMap<EditingState['source'], { pointer: Point; elements: Element[] }>();

/** Smallest first. What a plain click selects, or else the monitor, is the last. */
function findElements({ source, pointer, targets, limits }: EditingState): Element[] {
  const piece = source.find((each) => contains(placedBounds(each), pointer));
  if (!piece) return [];
  const { x, y } = piece.origin;
  const found = elementsAt(piece.bitmap, translate(pointer, -x, -y)).map((element) => ({
    ...element,
    bounds: translate(element.bounds, x, y),
  }));
  const outermost = targetAt(targets, pointer, limits) ?? placedBounds(piece);
  const inside = found.filter(({ bounds }) => containsRect(outermost, bounds));
  const last = inside.at(-1);
  return last && sameRect(last.bounds, outermost)
    ? inside
    : [...inside, { bounds: outermost, radii: SQUARE }];
}

function elementsUnderPointer(state: EditingState): Element[] {
  const { source, pointer, steps, selecting, ctrl } = state;
  if (!ctrl || steps.present.crop || selecting.shape === 'freeform' || !hasAllPixels(state)) return [];
  if (lastFound.get(source)?.pointer !== pointer)
    lastFound.set(source, { pointer, elements: findElements(state) });
  return lastFound.get(source)!.elements;
}

/** The first search takes several times as long as the next, so it is made while the user is still looking. */
export function rehearseSearch(): void {
  const state = editing();
  if (!state.active && !state.ctrl && !state.steps.present.crop) findElements(state);
}

/** What a click with Ctrl would select. One that was stepped out to stays while the pointer is in it. */
export function highlightedElement(state: EditingState): Element | null {
  const elements = elementsUnderPointer(state);
  const steppedTo = state.ctrl?.steppedTo;
  return elements.find(({ bounds }) => steppedTo && sameRect(bounds, steppedTo)) ?? elements[0] ?? null;
}

/** 1 steps out to what holds the highlighted element, and -1 back in. */
export function stepElement(direction: number): void {
  const state = editing();
  const [elements, current] = [elementsUnderPointer(state), highlightedElement(state)];
  if (!state.ctrl || !current) return;
  const index = clamp(elements.indexOf(current) + direction, 0, elements.length - 1);
  useEditing.setState({
    ctrl: { ...state.ctrl, steppedTo: index > 0 ? elements[index]!.bounds : undefined },
  });
}

let turned = 0;

export function stepElementByWheel(deltaY: number): void {
  turned = turned * deltaY > 0 ? turned + deltaY : deltaY;
  if (Math.abs(turned) < WHEEL_STEP) return;
  stepElement(-Math.sign(turned));
  turned = 0;
}
