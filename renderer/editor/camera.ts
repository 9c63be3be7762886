import { clamp, type CssPoint, type Point, type Rect, type Size } from '../../core/pixels/geometry.ts';
import type { View } from '../overlay-and-editor/view.ts';

const MARGIN = 32;
const MIN_ZOOM = 1 / 256;
const MAX_ZOOM = 32;

/** Where the window looks. `left` and `top` are its scroll position. */
export interface Camera extends CssPoint {
  /** Device pixels for one pixel of the picture, so 1 is sharp at any screen scale. */
  readonly zoom: number;
  readonly ratio: number;
  readonly viewport: Size;
  readonly picture: Rect;
  /** The zoom that shows the finished picture pixel for pixel: the document's scale. */
  readonly actual: number;
}

const scaleOf = ({ ratio, zoom }: Camera): number => ratio / zoom;

/** The size of what scrolls: the picture and its margin, or the viewport where that is larger. */
export function contentSize(camera: Camera): Size {
  const side = (name: keyof Size): number =>
    Math.max(camera.viewport[name], Math.ceil(camera.picture[name] / scaleOf(camera) + 2 * MARGIN));
  return { width: side('width'), height: side('height') };
}

/** The point of the picture at the top left of what scrolls. */
function contentOrigin(camera: Camera): Point {
  const { picture } = camera;
  const { width, height } = contentSize(camera);
  return {
    x: picture.x - (width * scaleOf(camera) - picture.width) / 2,
    y: picture.y - (height * scaleOf(camera) - picture.height) / 2,
  };
}

export function viewOf(camera: Camera): View {
  const { left, top, zoom, viewport } = camera;
  const scale = scaleOf(camera);
  const origin = contentOrigin(camera);
  const onDevicePixel = (value: number): number => Math.round(value * zoom) / zoom;
  const [x, y] = [onDevicePixel(origin.x + left * scale), onDevicePixel(origin.y + top * scale)];
  return { scale, area: { x, y, width: viewport.width * scale, height: viewport.height * scale } };
}

export function scrolledTo(camera: Camera, { left, top }: CssPoint): Camera {
  const { width, height } = contentSize(camera);
  return {
    ...camera,
    left: clamp(left, 0, width - camera.viewport.width),
    top: clamp(top, 0, height - camera.viewport.height),
  };
}

export const middleOf = ({ viewport }: Camera): CssPoint => ({
  left: viewport.width / 2,
  top: viewport.height / 2,
});

/** Brings `point` of the picture to `place` in the viewport, as far as the edges allow. */
export function aimedAt(camera: Camera, point: Point, place = middleOf(camera)): Camera {
  const origin = contentOrigin(camera);
  return scrolledTo(camera, {
    left: (point.x - origin.x) / scaleOf(camera) - place.left,
    top: (point.y - origin.y) / scaleOf(camera) - place.top,
  });
}

/** The point of the picture at `place` in the viewport. */
export function pointAt(camera: Camera, place = middleOf(camera)): Point {
  const origin = contentOrigin(camera);
  return {
    x: origin.x + (camera.left + place.left) * scaleOf(camera),
    y: origin.y + (camera.top + place.top) * scaleOf(camera),
  };
}

/** What lies under `place` stays there. */
export function zoomedTo(camera: Camera, zoom: number, place = middleOf(camera)): Camera {
  return aimedAt({ ...camera, zoom: clamp(zoom, MIN_ZOOM, MAX_ZOOM) }, pointAt(camera, place), place);
}

function zoomFor({ viewport, ratio, actual }: Camera, rect: Rect, side: keyof Size): number {
  return clamp(((viewport[side] - 2 * MARGIN - 1) * ratio) / rect[side], MIN_ZOOM, actual);
}

/** All of `rect`, but never above 100%. */
export function fittedTo(camera: Camera, rect: Rect): Camera {
  const zoom = Math.min(zoomFor(camera, rect, 'width'), zoomFor(camera, rect, 'height'));
  return aimedAt({ ...camera, zoom }, { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });
}

/** Fitted, unless that would make a sliver of a long page: then its top, at the width of the window. */
export function openedOn(camera: Camera, rect: Rect): Camera {
  const zoom = zoomFor(camera, rect, 'width');
  if (zoomFor(camera, rect, 'height') > zoom / 4) return fittedTo(camera, rect);
  return aimedAt(
    { ...camera, zoom },
    { x: rect.x + rect.width / 2, y: rect.y },
    { ...middleOf(camera), top: MARGIN },
  );
}
