import { useEffect, useLayoutEffect, useMemo, useRef, type ReactNode, type UIEvent } from 'react';
import { t } from '../../core/language/translate.ts';
import { placedBounds, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { centre, containsRect, intersect, type Rect } from '../../core/pixels/geometry.ts';
import { isOpaque } from '../../core/pixels/raster/picture.ts';
import { editing, selectedIn, useEditing } from '../overlay-and-editor/store.ts';
import { Surface } from '../overlay-and-editor/Surface.tsx';
import { cropTool } from '../overlay-and-editor/tools/crop.ts';
import { toCssRect } from '../overlay-and-editor/view.ts';
import { Magnifier } from '../overlay-and-editor/Magnifier.tsx';
import { boundsOf } from '../paint/shapes/index.ts';
import { moveCamera, resizeViewport, useCamera } from './camera-store.ts';
import { aimedAt, contentSize, scrolledTo, viewOf, type Camera } from './camera.ts';
import { presentLayout } from '../overlay-and-editor/layout.ts';
import { CutBand } from './CutBar.tsx';
import { framedArea, pictureClip } from '../overlay-and-editor/frame/frame-geometry.ts';
import { FramePreview } from '../overlay-and-editor/frame/FramePreview.tsx';
import { GrowthHint } from './GrowthHint.tsx';
import { JoinMarks } from './JoinMarks.tsx';
import { startPan, zoomOnWheel } from './panning.ts';

const isAt = (camera: Camera, { scrollLeft, scrollTop }: Element): boolean =>
  Math.abs(camera.left - scrollLeft) < 1 && Math.abs(camera.top - scrollTop) < 1;

function onScroll({ currentTarget: scroller }: UIEvent): void {
  const { camera } = useCamera.getState();
  if (camera && !isAt(camera, scroller))
    moveCamera(() => scrolledTo(camera, { left: scroller.scrollLeft, top: scroller.scrollTop }));
}

/** The keyboard can select an annotation that is out of sight. */
function revealSelected(): void {
  const selected = selectedIn(editing());
  const { sight } = editing();
  if (selected && sight && !intersect(boundsOf(selected), sight))
    moveCamera((camera) => aimedAt(camera, centre(boundsOf(selected))));
}

const covers = (source: readonly PlacedBitmap[], area: Rect): boolean =>
  source.some((piece) => containsRect(placedBounds(piece), area) && isOpaque(piece.bitmap));

/** Stays in place, as large as the viewport, while an empty box of the picture's size scrolls behind it. */
function Stage({ camera }: { camera: Camera }): ReactNode {
  const view = useMemo(() => viewOf(camera), [camera]);
  const limits = useEditing((state) => state.limits);
  // The crop tool shows the whole picture, without its frame.
  const framed = useEditing((state) =>
    state.tool !== cropTool && state.steps.present.frame ? presentLayout(state) : null,
  );
  const source = useEditing((state) => state.source);
  const isWhole = useEditing((state) => state.arrivedTo === Infinity);
  const isCovered = useMemo(() => !isWhole || covers(source, limits), [isWhole, source, limits]);
  const shown = intersect(framed ? framedArea(framed) : limits, view.area);
  const style = { ...camera.viewport, '--picture-clip': framed && pictureClip(framed, view) };
  return (
    <div style={contentSize(camera)}>
      <div className={framed ? 'stage framed' : 'stage'} style={style} onPointerDown={startPan}>
        {shown && (
          <div className="chequers" data-covered={isCovered && !framed} style={toCssRect(view, shown)} />
        )}
        {framed?.frame && <FramePreview view={view} frame={framed.frame} />}
        <GrowthHint view={view} />
        <Surface view={view} />
        <CutBand view={view} />
        <JoinMarks view={view} />
        <Magnifier view={view} />
      </div>
    </div>
  );
}

export function Viewport(): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const camera = useCamera((state) => state.camera);
  const selectedId = useEditing((state) => state.selectedId);
  useEffect(revealSelected, [selectedId]);

  useLayoutEffect(() => {
    const scroller = ref.current!;
    const measure = (): void =>
      resizeViewport({ width: scroller.clientWidth, height: scroller.clientHeight });
    // At once, since the observer waits for a frame, and keys may come before that.
    measure();
    const observer = new ResizeObserver(measure);
    // In device pixels, so that a move to a monitor of another scale is noticed too.
    observer.observe(scroller, { box: 'device-pixel-content-box' });
    scroller.addEventListener('wheel', zoomOnWheel, { passive: false });
    scroller.focus();
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (camera && !isAt(camera, ref.current!)) ref.current!.scrollTo(camera.left, camera.top);
  }, [camera]);

  return (
    <div
      ref={ref}
      className="viewport"
      role="group"
      aria-label={t('editor.picture')}
      tabIndex={0}
      onScroll={onScroll}
    >
      {camera && <Stage camera={camera} />}
    </div>
  );
}
