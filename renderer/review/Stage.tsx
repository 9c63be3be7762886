import { Scissors } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import type { Rect, Size } from '../../core/pixels/geometry.ts';
import { holds } from '../../core/recording/timeline.ts';
import { framedArea, pictureClip } from '../overlay-and-editor/frame/frame-geometry.ts';
import { FramePreview } from '../overlay-and-editor/frame/FramePreview.tsx';
import { Magnifier } from '../overlay-and-editor/Magnifier.tsx';
import { useEditing } from '../overlay-and-editor/store.ts';
import { Surface } from '../overlay-and-editor/Surface.tsx';
import { cropTool } from '../overlay-and-editor/tools/crop.ts';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';
import { pause } from './playback.ts';
import { Player } from './Player.tsx';
import { useReview } from './store.ts';

const MARGIN_CSS = 14;

/** All of `subject`, in the middle, never enlarged, and starting on a pixel of the screen. */
function viewOf({ x, y, width, height }: Rect, room: Size): View {
  const ratio = devicePixelRatio;
  const inside = (length: number): number => Math.max(1, length - 2 * MARGIN_CSS);
  const scale = Math.max(ratio, width / inside(room.width), height / inside(room.height));
  const before = (length: number, css: number): number =>
    (Math.round(((css - length / scale) * ratio) / 2) * scale) / ratio;
  const corner = { x: x - before(width, room.width), y: y - before(height, room.height) };
  return { area: { ...corner, width: room.width * scale, height: room.height * scale }, scale };
}

function CutNote(): ReactNode {
  const isCut = useReview(
    ({ edit, time, isPlaying }) => !isPlaying && edit.cuts?.some((cut) => holds(cut, time)),
  );
  return (
    isCut && (
      <p className="cut-note panel">
        <Scissors size={14} /> {t('review.frameIsCut')}
      </p>
    )
  );
}

export function Stage(): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>({ width: 1, height: 1 });
  useLayoutEffect(() => {
    const stage = element.current!;
    const measure = (): void => setRoom({ width: stage.clientWidth, height: stage.clientHeight });
    // At once, since the observer waits for a frame.
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(stage, { box: 'device-pixel-content-box' });
    return () => observer.disconnect();
  }, []);
  const edit = useReview((state) => state.edit);
  const hasFrame = useReview((state) => state.hasFrame);
  const isPlaying = useReview((state) => state.isPlaying);
  const limits = useEditing((state) => state.limits);
  // The crop tool shows the whole picture, without its frame.
  const isCropping = useEditing(({ tool }) => tool === cropTool);
  const frame = isCropping ? undefined : edit.frame;
  const { x, y, width, height } = isCropping ? limits : framedArea(edit);
  const view = useMemo(() => viewOf({ x, y, width, height }, room), [x, y, width, height, room]);
  const clip = { '--picture-clip': frame && pictureClip(edit, view) };
  return (
    <div
      ref={element}
      className={frame ? 'viewport stage framed' : 'viewport stage'}
      style={{ outline: 0, ...clip }}
      role="group"
      aria-label={t('editor.picture')}
      tabIndex={-1}
      data-has-frame={hasFrame}
      data-playing={isPlaying}
      onPointerDownCapture={pause}
    >
      {frame && <div className="paper" style={toCssRect(view, framedArea(edit))} />}
      {frame && <FramePreview view={view} frame={frame} />}
      <Player style={toCssRect(view, limits)} />
      <Surface view={view} />
      <Magnifier view={view} copiesColour={false} />
      <CutNote />
    </div>
  );
}
