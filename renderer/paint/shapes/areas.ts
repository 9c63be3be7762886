import { hiddenBoxes } from '../../../core/document/annotations.ts';
import { msg, type Message } from '../../../core/language/message.ts';
import { placedBounds } from '../../../core/pixels/bitmap.ts';
import type { AnnotationOf } from '../../../core/document/document.ts';
import { clearPixels, dimAround, invertPixels } from '../../../core/document/effects.ts';
import { pastedPixels } from '../../../core/document/embedded.ts';
import { litRects } from '../../../core/document/flatten.ts';
import { contains, inflate } from '../../../core/pixels/geometry.ts';
import { cellSize } from '../../../core/document/redaction-look.ts';
import type { SampledEraser } from '../../../core/document/sampling.ts';
import { boxGrips } from '../grips.ts';
import { drawPixels, readPixels, toImageData } from '../../shared/image-data.ts';
import { sameBoxWithin, type Shape } from '../shape.ts';

// What these do to the source is the work of `paintGround`. Here they act on the marks that lie under them.

type Area = AnnotationOf<'redact' | 'erase' | 'invert' | 'spotlight' | 'image'>;

function areaShape<A extends Area>(name: Message, paint: Shape<A>['paint']): Shape<A> {
  return {
    name,
    styles: {},
    bounds: ({ rect }) => rect,
    alike: (before, after, area) => after.kind !== 'image' && sameBoxWithin(before, after, area),
    frame: ({ rect }) => rect,
    hit: ({ rect }, point) => contains(rect, point),
    grips: (area) => boxGrips(area.rect, (rect) => ({ ...area, rect }), area.kind === 'image'),
    paint,
  };
}

const clearMarks: Shape<Area>['paint'] = (context, { rect }) =>
  context.clearRect(rect.x, rect.y, rect.width, rect.height);

type Redaction = AnnotationOf<'redact'>;

const patternOf = ({ look, rect }: Redaction): string =>
  look === 'solid' ? look : [rect.x, rect.y, cellSize(rect)].join();

export const redact: Shape<Redaction> = {
  ...areaShape<Redaction>(msg('shape.redaction'), clearMarks),
  styles: { colour: 'redactionColour', look: 'look' },
  alike: (before, after, area) =>
    patternOf(before) === patternOf(after) && sameBoxWithin(before, after, area),
};

export const erase: Shape<SampledEraser> = {
  ...areaShape<SampledEraser>(msg('shape.erased'), clearMarks),
  alike: (before, after, area) =>
    after.edges?.flat !== undefined &&
    before.edges?.flat === after.edges.flat &&
    sameBoxWithin({ rect: before.rect }, { rect: after.rect }, area),
};

export const invert = areaShape(msg('shape.inversion'), (context, { rect }, tile) => {
  const marks = readPixels(context, tile.rect);
  invertPixels(marks, rect);
  context.putImageData(toImageData(marks.bitmap), 0, 0);
});

export const spotlight: Shape<Area> = {
  ...areaShape(msg('shape.spotlight'), () => undefined),
  hit: ({ rect }, point, reach) =>
    contains(inflate(rect, reach), point) && !contains(inflate(rect, -reach), point),
};

export const image = areaShape<AnnotationOf<'image'>>(msg('shape.image'), (context, pasted, tile) => {
  const pixels = pastedPixels(pasted, tile.rect);
  if (!pixels) return;
  // In any order: moving a picture to the front must not uncover what was hidden in it.
  for (const rect of hiddenBoxes(tile.annotations)) clearPixels(pixels, rect);
  if (tile.dimmed) dimAround(pixels, litRects(tile.annotations));
  drawPixels(context, pixels.bitmap, placedBounds(pixels));
});
