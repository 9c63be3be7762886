import type { ReactNode } from 'react';
import { bottom, intersect, right, translate, type Rect } from '../../core/geometry.ts';
import { handlePoint, HANDLES } from '../paint/handles.ts';
import { cropHandlesWork } from './gestures.ts';
import { shownDraft, useEditing } from './store.ts';
import { toCssPoint, toCssRect, type View } from './view.ts';

/** The bands of `area` above, below, left and right of `hole`. */
function around(area: Rect, hole: Rect | null): Rect[] {
  if (!hole) return [area];
  return [
    { ...area, height: hole.y - area.y },
    { ...area, y: bottom(hole), height: bottom(area) - bottom(hole) },
    { ...hole, x: area.x, width: hole.x - area.x },
    { ...hole, x: right(hole), width: right(area) - right(hole) },
  ];
}

/** Dims what is not selected, and frames what is. */
export function CropFrame({ view }: { view: View }): ReactNode {
  const crop = useEditing((state) => shownDraft(state).crop);
  const adjustable = useEditing(cropHandlesWork);
  return (
    <>
      {around(view.area, crop && intersect(crop, view.area)).map((band, index) => (
        <div key={index} className="dim" style={toCssRect(view, band)} />
      ))}
      {crop && <div className={adjustable ? 'crop-frame' : 'crop-edge'} style={toCssRect(view, crop)} />}
      {crop &&
        adjustable &&
        HANDLES.map((handle, index) => (
          <div
            key={index}
            className="handle"
            style={toCssPoint(view, translate(handlePoint(crop, handle), 0.5, 0.5))}
          />
        ))}
    </>
  );
}
