import { create } from 'zustand';
import type { Rect, Size } from '../../core/pixels/geometry.ts';
import { editing, useEditing } from '../overlay-and-editor/store.ts';
import { fittedTo, openedOn, scrolledTo, viewOf, zoomedTo, type Camera } from './camera.ts';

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

const cropNow = (): Rect => editing().steps.present.crop ?? editing().limits;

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
    picture: editing().limits,
  };
  setCamera(framing ? framing(resized, cropNow()) : scrolledTo(resized, resized), framing);
}

export function zoomToFit(): void {
  const { camera } = useCamera.getState();
  if (camera) setCamera(fittedTo(camera, cropNow()), fittedTo);
}

export function stepZoom(direction: 1 | -1): void {
  moveCamera((camera) => {
    const next =
      direction > 0
        ? ZOOM_STOPS.find((stop) => stop > camera.zoom * 1.01)
        : ZOOM_STOPS.findLast((stop) => stop < camera.zoom / 1.01);
    return zoomedTo(camera, next ?? camera.zoom);
  });
}
