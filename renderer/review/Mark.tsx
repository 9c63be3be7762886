import { X } from 'lucide-react';
import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { isHiding, moved } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { t } from '../../core/language/translate.ts';
import {
  bottom,
  clampPoint,
  intersect,
  keepInside,
  right,
  spanning,
  translate,
  type Point,
  type Rect,
} from '../../core/pixels/geometry.ts';
import { boundsOf, shapeOf } from '../paint/shapes/index.ts';
import { followDrag, percent, shareOf, type Share } from './pointer.ts';
import { commit, preview, review } from './store.ts';

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const whole = (): Rect => review().edit.crop;

const pixelAt = ({ across, down }: Share): Point =>
  clampPoint({ x: Math.floor(across * whole().width), y: Math.floor(down * whole().height) }, whole());

function annotationsWith(mark: Annotation): Annotation[] {
  const { annotations } = review().edit;
  const index = annotations.findIndex(({ id }) => id === mark.id);
  return index < 0 ? [...annotations, mark] : annotations.with(index, mark);
}

export function placeOfBox(box: Rect): CSSProperties {
  const { facts } = review();
  const { x = 0, y = 0, width = 0, height = 0 } = intersect(box, whole()) ?? {};
  return {
    left: percent(x, facts.width),
    top: percent(y, facts.height),
    width: percent(width, facts.width),
    height: percent(height, facts.height),
  };
}

/** Drags a mark, which may be a new one, to what `shape` makes of the pixels pressed and reached. */
export function dragMark(press: PointerEvent, shape: (from: Point, to: Point) => Annotation): void {
  const picture = press.currentTarget.closest('.picture')!;
  const from = pixelAt(shareOf(picture, press));
  followDrag(
    press,
    picture,
    (at) => preview({ annotations: annotationsWith(shape(from, pixelAt(at))) }),
    commit,
  );
}

/** The page shows these by itself. All else takes the painter. */
export const isPlainBox = (mark: Annotation): boolean => mark.kind === 'redact' && mark.look === 'solid';

/** Only a box that the user adds takes the arrow keys from the playhead. */
let drawnLast: string | undefined;

export const newBoxId = (): string => (drawnLast = crypto.randomUUID());

const focusWhenNew = (box: HTMLElement | null): void => box?.focus();

/** The handle of a box, or of a mark that was drawn before the recording. `number` counts the boxes. */
export function Mark({ mark, number }: { mark: Annotation; number: number }): ReactNode {
  const box = intersect('rect' in mark ? mark.rect : boundsOf(mark), whole());
  if (!box) return null;
  const remove = (): void =>
    commit({ annotations: review().edit.annotations.filter(({ id }) => id !== mark.id) });
  const move = (dx: number, dy: number): Annotation => {
    const { x, y } = keepInside(translate(box, dx, dy), whole());
    return moved(mark, x - box.x, y - box.y);
  };
  const resize = (dx: number, dy: number): Annotation =>
    isHiding(mark)
      ? {
          ...mark,
          rect: spanning(box, clampPoint({ x: right(box) - 1 + dx, y: bottom(box) - 1 + dy }, whole())),
        }
      : mark;
  const dragging = (change: typeof move) => (press: PointerEvent) =>
    dragMark(press, (from, to) => change(to.x - from.x, to.y - from.y));

  function onKeyDown(event: KeyboardEvent): void {
    const [arrow, step] = [ARROWS[event.key], event.ctrlKey ? 10 : 1];
    if (arrow)
      commit({
        annotations: annotationsWith((event.shiftKey ? resize : move)(arrow.x * step, arrow.y * step)),
      });
    else if (event.key === 'Delete' || event.key === 'Backspace') remove();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={mark.id === drawnLast ? focusWhenNew : undefined}
      className={isHiding(mark) ? 'box' : 'box mark'}
      style={{
        ...placeOfBox(box),
        background: mark.kind === 'redact' && isPlainBox(mark) ? mark.colour : undefined,
      }}
      role="group"
      aria-label={isHiding(mark) ? t('review.box', { number }) : t(shapeOf(mark).name)}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={dragging(move)}
    >
      <button
        aria-label={t(isHiding(mark) ? 'review.box.remove' : 'common.delete')}
        tabIndex={-1}
        onPointerDown={(press) => press.stopPropagation()}
        onClick={remove}
      >
        <X size={12} />
      </button>
      {isHiding(mark) && <span className="corner" onPointerDown={dragging(resize)} />}
    </div>
  );
}
