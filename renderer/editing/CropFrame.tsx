import type { ReactNode } from 'react';
import { around } from '../../core/dimming.ts';
import { intersect, translate } from '../../core/geometry.ts';
import { handlePoint, HANDLES } from '../paint/handles.ts';
import { cropHandlesWork } from './gestures.ts';
import { OutlineMask } from './OutlineMask.tsx';
import { shownDraft, useEditing } from './store.ts';
import { toCssPoint, toCssRect, type View } from './view.ts';

/** Dims what is not selected, and frames what is. */
export function CropFrame({ view }: { view: View }): ReactNode {
  const crop = useEditing((state) => shownDraft(state).crop);
  const outline = useEditing((state) => shownDraft(state).outline);
  const adjustable = useEditing(cropHandlesWork);
  return (
    <>
      {around(view.area, crop && intersect(crop, view.area)).map((band, index) => (
        <div key={index} className="dim" style={toCssRect(view, band)} />
      ))}
      {crop && outline && <OutlineMask outline={outline} place={toCssRect(view, crop)} />}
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
