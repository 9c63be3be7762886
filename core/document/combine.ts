import { ExplainedError } from '../errors.ts';
import { msg } from '../language/message.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import {
  bottom,
  containsRect,
  intersect,
  right,
  sameRect,
  union,
  type Rect,
  type Size,
} from '../pixels/geometry.ts';
import { moved, ofKind } from './annotations.ts';
import { type Annotation, type AnnotationOf, type Layout } from './document.ts';
import { checkPastedSize, embed } from './embedded.ts';
import { bandOf, labelsOf, paneOf, panesOf } from './panes.ts';
import { areaAfter, canGrow, hasArea } from './reshape-geometry.ts';
import { asHiding, withCropKept } from './reshape.ts';

// `bounds` are always those of the untouched source.

export const MAX_JOINED = 20;
/** Added pictures are stored as text, and a string has a largest length. */
export const MAX_ADDED_PIXELS = 80_000_000;

export type Side = 'left' | 'right' | 'above' | 'below';

type Image = AnnotationOf<'image'>;

const imagesOf = ({ annotations }: Layout): Image[] => ofKind(annotations, 'image');

const picturesOf = (layout: Layout, bounds: Rect): Rect[] =>
  [areaAfter(bounds, layout.reshapes), ...imagesOf(layout).map(({ rect }) => rect)].filter(hasArea);

/** Around the source's own pixels, every added picture and their labels. */
export const contentOf = (layout: Layout, bounds: Rect): Rect =>
  union([...picturesOf(layout, bounds), ...labelsOf(layout).map(bandOf)]);

const hasSameLabels = (a: Layout, b: Layout): boolean => {
  const [ours, theirs] = [labelsOf(a), labelsOf(b)];
  return ours.length === theirs.length && ours.every((label, index) => label === theirs[index]);
};

/** All that a crop can take in. */
export function canvasArea(layout: Layout, bounds: Rect): Rect {
  if (!canGrow(layout.reshapes)) return areaAfter(bounds, layout.reshapes);
  return union([layout.crop, contentOf(layout, bounds)].filter(hasArea));
}

export function checkAddedSizes(sizes: readonly Size[]): void {
  if (sizes.reduce((sum, { width, height }) => sum + width * height, 0) > MAX_ADDED_PIXELS)
    throw new ExplainedError(msg('limit.addedPictures', { millions: MAX_ADDED_PIXELS / 1e6 }));
}

/** Once the canvas is back to the crop that it grew from, that crop can be widened again. */
function withoutNeedlessKeep(layout: Layout, bounds: Rect): Layout {
  const [last, earlier] = [layout.reshapes?.at(-1), layout.reshapes?.slice(0, -1)];
  const isNeedless =
    last?.kind === 'keep' &&
    !last.outline &&
    sameRect(last.rect, layout.crop) &&
    containsRect(areaAfter(bounds, earlier), layout.crop);
  return isNeedless ? { ...layout, reshapes: earlier?.length ? earlier : undefined } : layout;
}

/**
 * `after`, with room for the pictures that it adds or moves. A canvas that has grown follows its pictures both ways,
 * until it is cropped. A picture that the crop already cuts stays cut.
 */
export function withRoomForPictures(before: Layout, after: Layout, bounds: Rect): Layout {
  if (after.reshapes !== before.reshapes || after.crop !== before.crop) return after;
  const earlier = new Map(imagesOf(before).map(({ id, rect }) => [id, rect]));
  const changed = imagesOf(after).filter(({ id, rect }) => earlier.get(id) !== rect);
  if (changed.length === 0 && earlier.size === imagesOf(after).length && hasSameLabels(before, after))
    return after;

  if (canGrow(before.reshapes) && !after.outline && sameRect(before.crop, contentOf(before, bounds))) {
    const crop = contentOf(after, bounds);
    return hasArea(crop) ? withoutNeedlessKeep({ ...after, crop }, bounds) : after;
  }
  const leaving = changed.filter(
    ({ id, rect }) =>
      !containsRect(after.crop, rect) && containsRect(before.crop, earlier.get(id) ?? before.crop),
  );
  if (leaving.length === 0) return after;
  return { ...withCropKept(after, leaving), crop: union([after.crop, ...leaving.map(({ rect }) => rect)]) };
}

/** Edge to edge, with the tops or the left edges in line. */
function rectBeside(area: Rect, { width, height }: Size, side: Side): Rect {
  const x = { left: area.x - width, right: right(area), above: area.x, below: area.x }[side];
  const y = { left: area.y, right: area.y, above: area.y - height, below: bottom(area) }[side];
  return { x, y, width, height };
}

function withImageBeside(
  layout: Layout,
  image: Omit<Image, 'rect'>,
  size: Size,
  side: Side,
  bounds: Rect,
): Layout {
  // Beside labelled pictures, it lines up with those and not with their labels.
  const isInRow = (side === 'left' || side === 'right') && labelsOf(layout).length > 0;
  const area = (isInRow && intersect(union(picturesOf(layout, bounds)), layout.crop)) || layout.crop;
  const added = { ...image, rect: rectBeside(area, size, side) };
  return withRoomForPictures(layout, { ...layout, annotations: [...layout.annotations, added] }, bounds);
}

/** Grows the canvas by a picture at its full size. */
export function withPictureBeside(
  layout: Layout,
  id: string,
  picture: Bitmap,
  side: Side,
  bounds: Rect,
): Layout {
  checkPastedSize(picture);
  checkAddedSizes([picture, ...imagesOf(layout).map((image) => image.picture)]);
  return withImageBeside(layout, { id, kind: 'image', picture: embed(picture) }, picture, side, bounds);
}

/**
 * Moves an added picture to one side of the rest, at its full size. One with boxes drawn on it, or that lay beside the
 * rest with marks of its own, keeps its size and takes them along.
 */
export function withImageMovedBeside(
  layout: Layout,
  image: Image,
  side: Side,
  bounds: Rect,
  newId: () => string,
): Layout {
  const above = layout.annotations.slice(layout.annotations.indexOf(image) + 1);
  const isBox = (each: Annotation): each is Annotation & { rect: Rect } => asHiding(each).length > 0;
  const boxes = above.filter(isBox).filter(({ rect }) => intersect(rect, image.rect));
  const panes = panesOf(layout, bounds);
  const marks = above.filter((each) => !isBox(each) && paneOf(panes, each).id === image.id);
  // A box that also lies on another picture may be hiding that too, so it also stays where it is.
  const others = [
    areaAfter(bounds, layout.reshapes),
    ...imagesOf(layout).flatMap((other) => (other === image ? [] : other.rect)),
  ];
  const leaving = new Set<Annotation>([
    image,
    ...marks,
    ...boxes.filter(({ rect }) => !others.some((area) => intersect(area, rect))),
  ]);
  const annotations = layout.annotations.filter((annotation) => !leaving.has(annotation));
  const rest = withRoomForPictures(layout, { ...layout, annotations }, bounds);
  const result = withImageBeside(
    rest,
    image,
    boxes.length + marks.length > 0 ? image.rect : image.picture,
    side,
    bounds,
  );
  const place = imagesOf(result).at(-1)!.rect;
  const carried = above.flatMap((each) => {
    const part = isBox(each) && intersect(each.rect, image.rect);
    const mark = part ? { ...each, id: newId(), rect: part } : marks.includes(each) && each;
    return mark ? moved(mark, place.x - image.rect.x, place.y - image.rect.y) : [];
  });
  return withRoomForPictures(result, { ...result, annotations: [...result.annotations, ...carried] }, bounds);
}
