import type { ReactNode } from 'react';
import { around } from '../../core/pixels/dimming.ts';
import { inflate, translate, type Rect } from '../../core/pixels/geometry.ts';
import { handlePoint, HANDLES } from '../paint/handles.ts';
import { Dimming } from './Dimming.tsx';
import { highlightedElement } from './elements/highlight.ts';
import { cropHandlesWork } from './gestures.ts';
import { OutlineMask } from './OutlineMask.tsx';
import { shownDocument, useEditing } from './store.ts';
import { toCssPoint, toCssRect, type View } from './view.ts';

const SHADOW_CSS = 16;

/** In four bands, since one element would get a layer of pixels as large as the crop. */
function CropEdge({ view, crop }: { view: View; crop: Rect }): ReactNode {
  return around(inflate(crop, SHADOW_CSS * view.scale), crop).map((band, index) => (
    <div key={index} className="crop-edge" style={toCssRect(view, band)}>
      <div style={toCssRect({ ...view, area: band }, crop)} />
    </div>
  ));
}

/** Dims what is not selected, and frames what is. */
export function CropFrame({ view }: { view: View }): ReactNode {
  const crop = useEditing((state) => shownDocument(state).crop);
  const outline = useEditing((state) => shownDocument(state).outline);
  const highlighted = useEditing((state) => highlightedElement(state)?.bounds ?? null);
  const adjustable = useEditing(cropHandlesWork);
  return (
    <>
      <Dimming view={view} crop={crop ?? highlighted} />
      {crop && outline && <OutlineMask outline={outline} place={toCssRect(view, crop)} />}
      {crop && !adjustable && <CropEdge view={view} crop={crop} />}
      {crop &&
        adjustable &&
        around(inflate(crop, view.scale), crop).map((side, index) => (
          <div key={index} className="crop-side" style={toCssRect(view, side)} />
        ))}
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
