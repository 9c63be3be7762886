import { boundsAround, LINE_HEIGHT, textBox, type Writing } from '../../../core/document/annotations.ts';
import { msg } from '../../../core/language/message.ts';
import { inkOn } from '../../../core/pixels/colour.ts';
import { MAX_THICKNESS } from '../../../core/document/annotation-schema.ts';
import type { AnnotationOf } from '../../../core/document/document.ts';
import { linesOf } from '../../../core/document/lines.ts';
import {
  bottom,
  centre,
  clamp,
  contains,
  distanceToSegment,
  inflate,
  right,
  translate,
  union,
  type Point,
  type Rect,
} from '../../../core/pixels/geometry.ts';
import type { Canvas2D, Grip, Shape } from '../shape.ts';
import { isWrapped, measured, textFont, widthOf, wrapped } from '../wrapping.ts';

const MIN_SIZE = 6;
const TINT = 0.85;

export const fontSize = (size: number): number => clamp(Math.round(size), MIN_SIZE, MAX_THICKNESS);

/** Centres by the height of digits, which is what labels hold. */
export function paintCentred(context: Canvas2D, label: string, { x, y }: Point): void {
  context.textAlign = 'center';
  context.fillText(label, x, Math.round(y + context.measureText('0').actualBoundingBoxAscent / 2));
}

export function inkOf(writing: Writing): string {
  return writing.kind === 'callout' || writing.fill === 'solid' ? inkOn(writing.colour) : writing.colour;
}

export const plateMargin = (size: number): { across: number; down: number } => ({
  across: Math.round(size * 0.5),
  down: Math.round(size * 0.25),
});

function plateOf(writing: Writing): Rect {
  const { x, y, width, height } = textBox(writing);
  const { across, down } = plateMargin(writing.size);
  return { x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down };
}

// Accents reach outside the line boxes, and another machine's font may run wider than `span`.
const writingBounds = (writing: Writing): Rect =>
  inflate(textBox(writing), Math.ceil(writing.size * 0.6) + Math.max(0, widthOf(writing) - writing.span));

function fillPlate(context: Canvas2D, writing: Writing, colour: string): void {
  const { x, y, width, height } = plateOf(writing);
  context.fillStyle = colour;
  context.beginPath();
  context.roundRect(x, y, width, height, writing.size * 0.35);
  context.fill();
}

function paintLines(context: Canvas2D, writing: Writing): void {
  const { at, size } = writing;
  context.font = textFont(size);
  context.fillStyle = inkOf(writing);
  // The baseline as CSS places it, so that the caret of the text field lines up.
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('');
  const baseline = at.y + (size * LINE_HEIGHT + ascent - descent) / 2;
  linesOf(writing).forEach(({ text, rightToLeft }, index) => {
    context.direction = rightToLeft ? 'rtl' : 'ltr';
    context.fillText(
      text,
      rightToLeft ? at.x + writing.span : at.x,
      Math.round(baseline + index * size * LINE_HEIGHT),
    );
  });
}

function sizeGrip<W extends Writing>(writing: W): Grip<W> {
  const plate = plateOf(writing);
  return {
    at: { x: right(plate) - 1, y: bottom(plate) - 1 },
    cursor: 'nwse-resize',
    drag(dx, dy) {
      const growth = (writing.size * (dx + dy)) / (plate.width + plate.height);
      // At least one point, or an arrow key would do nothing.
      const size = fontSize(writing.size + Math.sign(growth) * Math.ceil(Math.abs(growth)));
      const span = isWrapped(writing) ? Math.ceil((writing.span * size) / writing.size) : writing.span;
      return measured({ ...writing, size, span });
    },
  };
}

/** Sets the width to wrap at, from the side where the lines end. */
function widthGrip<W extends Writing>(writing: W): Grip<W> {
  const plate = plateOf(writing);
  const { rightToLeft } = linesOf(writing)[0]!;
  return {
    at: { x: rightToLeft ? plate.x : right(plate) - 1, y: centre(plate).y },
    cursor: 'ew-resize',
    drag(dx) {
      const result = wrapped(
        writing,
        Math.ceil(Math.max(writing.size, writing.span + (rightToLeft ? -dx : dx))),
      );
      return rightToLeft ? { ...result, at: translate(writing.at, writing.span - result.span, 0) } : result;
    },
  };
}

export const text: Shape<AnnotationOf<'text'>> = {
  name: msg('shape.text'),
  styles: { colour: 'colour', size: 'size', fill: 'textFill' },
  bounds: writingBounds,
  frame: plateOf,
  hit: (writing, point) => contains(plateOf(writing), point),
  grips: (writing) => [sizeGrip(writing), widthGrip(writing)],
  paint(context, writing) {
    if (writing.fill === 'solid') fillPlate(context, writing, writing.colour);
    if (writing.fill === 'tint') {
      context.globalAlpha = TINT;
      fillPlate(context, writing, inkOn(writing.colour));
      context.globalAlpha = 1;
    }
    paintLines(context, writing);
  },
};

type Callout = AnnotationOf<'callout'>;

/** Where the tail starts: within the plate, on the side of the tip. */
function tailRoot(callout: Callout): Point {
  const plate = plateOf(callout);
  const inset = Math.min(callout.size * 0.85, plate.width / 2);
  const towards = (tip: number, middle: number): number => (tip + middle) / 2;
  return {
    x: clamp(towards(callout.tip.x, centre(plate).x), plate.x + inset, right(plate) - inset),
    y: clamp(towards(callout.tip.y, centre(plate).y), plate.y + inset, bottom(plate) - inset),
  };
}

export const callout: Shape<Callout> = {
  name: msg('shape.callout'),
  styles: { colour: 'colour', size: 'size' },
  bounds: (writing) => union([writingBounds(writing), boundsAround([writing.tip], 2)]),
  frame: plateOf,
  hit: (writing, point, reach) =>
    contains(plateOf(writing), point) || distanceToSegment(point, tailRoot(writing), writing.tip) <= reach,
  grips: (writing) => [
    sizeGrip(writing),
    {
      at: writing.tip,
      cursor: 'crosshair',
      drag: (dx, dy) => ({ ...writing, tip: translate(writing.tip, dx, dy) }),
    },
    widthGrip(writing),
  ],
  paint(context, writing) {
    const { tip, size, colour } = writing;
    const root = tailRoot(writing);
    const angle = Math.atan2(tip.y - root.y, tip.x - root.x);
    const [across, down] = [Math.sin(angle) * size * 0.45, -Math.cos(angle) * size * 0.45];
    fillPlate(context, writing, colour);
    context.beginPath();
    context.moveTo(tip.x + 0.5, tip.y + 0.5);
    context.lineTo(root.x + across, root.y + down);
    context.lineTo(root.x - across, root.y - down);
    context.fill();
    paintLines(context, writing);
  },
};
