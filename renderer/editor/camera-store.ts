import { create } from 'zustand';
import type { Reshape } from '../../core/document/canvas-schema.ts';
import { sameRect, union, type Rect, type Size } from '../../core/pixels/geometry.ts';
import { editing, useEditing } from '../overlay-and-editor/store.ts';
import { aimedAt, fittedTo, openedOn, pointAt, scrolledTo, viewOf, zoomedTo, type Camera } from './camera.ts';
import { presentLayout } from '../overlay-and-editor/layout.ts';
import { framedArea } from '../overlay-and-editor/frame/frame-geometry.ts';

const ZOOM_STOPS = [
  1 / 256,
  1 / 64,
  1 / 32,
  1 / 16,
  1 / 8,
  1 / 4,
  1 / 3,
  1 / 2,
  2 / 3,
  1,
  1.5,
  2,
  3,
  4,
  6,
  8,
  12,
  16,
  32,
];

interface CameraState {
  /** Null until the viewport has a size. */
  readonly camera: Camera | null;
  /** Keeps the picture framed as the window changes size, until the user zooms or pans. */
  readonly framing: typeof fittedTo | null;
}

export const useCamera = create<CameraState>(() => ({ camera: null, framing: openedOn }));

const cropNow = (): Rect => framedArea(presentLayout());

const subjectNow = (): Pick<Camera, 'picture' | 'actual'> => ({
  picture: union([editing().limits, cropNow()]),
  actual: presentLayout().scale ?? 1,
});

function setCamera(camera: Camera, framing: CameraState['framing']): void {
  useEditing.setState({ sight: viewOf(camera).area });
  useCamera.setState({ camera, framing });
}

export function moveCamera(move: (camera: Camera) => Camera): void {
  const { camera } = useCamera.getState();
  if (camera) setCamera(move(camera), null);
}

export function resizeViewport(viewport: Size): void {
  const { camera, framing } = useCamera.getState();
  const resized = {
    left: 0,
    top: 0,
    zoom: 1,
    ...camera,
    viewport,
    ratio: devicePixelRatio,
    ...subjectNow(),
  };
  setCamera(framing ? framing(resized, cropNow()) : scrolledTo(resized, resized), framing);
}

const turnsIn = (reshapes: readonly Reshape[] = []): number =>
  reshapes.filter(({ kind }) => kind === 'rotate').length;

function refit(isTurned: boolean): void {
  const { camera, framing } = useCamera.getState();
  if (!camera) return;
  const changed = { ...camera, ...subjectNow() };
  const frame = framing ?? (isTurned ? fittedTo : null);
  if (frame) return setCamera(frame(changed, cropNow()), frame);
  const aimed = aimedAt(changed, pointAt(camera));
  setCamera(zoomedTo(aimed, (camera.zoom * changed.actual) / camera.actual), null);
}

/** Keeps the picture in sight as it is cut, turned, grown, scaled and framed. A crop alone moves nothing. Returns the function that ends this. */
export function trackPicture(): () => void {
  let seen = { ...presentLayout(), limits: editing().limits };
  return useEditing.subscribe(() => {
    const { steps, limits } = editing();
    const { reshapes, scale, frame, crop } = presentLayout();
    const before = seen;
    if (limits === before.limits && scale === before.scale && frame === before.frame && crop === before.crop)
      return;
    seen = { ...steps.present, crop, limits };
    const { camera } = useCamera.getState();
    const isTurned = turnsIn(reshapes) !== turnsIn(before.reshapes);
    if (
      isTurned ||
      limits !== before.limits ||
      scale !== before.scale ||
      frame?.padding !== before.frame?.padding
    )
      refit(isTurned);
    else if (camera && !sameRect(camera.picture, subjectNow().picture))
      setCamera(aimedAt({ ...camera, ...subjectNow() }, pointAt(camera)), useCamera.getState().framing);
  });
}

/** For another picture in the same window. */
export function frameAnew(): void {
  useCamera.setState({ framing: openedOn });
  refit(false);
}

export function zoomToFit(): void {
  const { camera } = useCamera.getState();
  if (camera) setCamera(fittedTo(camera, cropNow()), fittedTo);
}

export function stepZoom(direction: 1 | -1): void {
  moveCamera((camera) => {
    const stops = ZOOM_STOPS.map((stop) => stop * camera.actual);
    const next =
      direction > 0
        ? stops.find((stop) => stop > camera.zoom * 1.01)
        : stops.findLast((stop) => stop < camera.zoom / 1.01);
    return zoomedTo(camera, next ?? camera.zoom);
  });
}
