import { memo, useMemo, type ReactNode } from 'react';
import { around } from '../../core/pixels/dimming.ts';
import { bottom, intersect, right, sameRect, type Rect } from '../../core/pixels/geometry.ts';
import { useEditing } from './store.ts';
import { toCssRect, type View } from './view.ts';

const CELL_CSS = 256;

/** Each is whole pixels of the screen, or a line would show between two. */
function cellsOf({ area, scale }: View, isZoomed: boolean): Rect[] {
  const screenPixel = isZoomed ? scale / devicePixelRatio : 1;
  const side = Math.ceil((CELL_CSS * scale) / screenPixel - 1e-6) * screenPixel;
  const cells: Rect[] = [];
  for (let y = area.y; y < bottom(area); y += side) {
    for (let x = area.x; x < right(area); x += side) cells.push({ x, y, width: side, height: side });
  }
  return cells;
}

const Cell = memo(
  function Cell({
    view,
    cell,
    hole,
    className,
  }: {
    view: View;
    cell: Rect;
    hole: Rect | null;
    className: string;
  }): ReactNode {
    return around(cell, hole).map(
      (band, index) =>
        band.width > 0 &&
        band.height > 0 && <div key={index} className={className} style={toCssRect(view, band)} />,
    );
  },
  (before, after) =>
    before.view === after.view &&
    (before.hole && after.hole ? sameRect(before.hole, after.hole) : before.hole === after.hole),
);

interface Props {
  readonly view: View;
  readonly crop: Rect | null;
  readonly className?: string;
}

/** In cells, since Chromium redraws the whole of an element that changes, and a drag should touch only its edges. */
export function Dimming({ view, crop, className = 'dim' }: Props): ReactNode {
  const isZoomed = useEditing(({ sight }) => sight !== null);
  const cells = useMemo(() => cellsOf(view, isZoomed), [view, isZoomed]);
  return cells.map((cell, index) => (
    <Cell key={index} view={view} cell={cell} hole={crop && intersect(crop, cell)} className={className} />
  ));
}
