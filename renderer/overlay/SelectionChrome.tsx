import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { intersect, type Rect } from '../../core/pixels/geometry.ts';
import { shownDocument, useEditing } from '../overlay-and-editor/store.ts';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';
import { cropTool } from '../overlay-and-editor/tools/crop.ts';
import { mainMonitor } from './front.ts';
import { OverlayToolbar } from './OverlayToolbar.tsx';
import { placeToolbar } from '../overlay-and-editor/placement.ts';

const LABEL = { width: 110, height: 30 };

export function SizeLabel({ view, crop }: { view: View; crop: Rect }): ReactNode {
  const { left, top } = toCssRect(view, crop);
  const fitsAbove = top >= LABEL.height;
  const style = {
    left: Math.min(Math.max(0, left) + (fitsAbove ? 0 : 8), view.area.width / view.scale - LABEL.width),
    top: fitsAbove ? top - LABEL.height : Math.max(0, top) + 8,
  };
  return (
    <output className="size-label" aria-label={t('overlay.selectionSize')} style={style}>
      {crop.width} × {crop.height}
    </output>
  );
}

function FloatingToolbar({ view, crop }: { view: View; crop: Rect }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = holder.current!;
    const place = (): void => {
      const size = { width: element.offsetWidth, height: element.offsetHeight };
      const part = toCssRect(view, intersect(crop, view.area) ?? view.area);
      const { left, top } = placeToolbar(part, size, toCssRect(view, view.area), LABEL.height);
      element.dataset.upward = String(top < part.top + part.height);
      Object.assign(element.style, { left: `${left}px`, top: `${top}px` });
    };
    place();
    const observer = new element.ownerDocument.defaultView!.ResizeObserver(place);
    observer.observe(element);
    return () => observer.disconnect();
  }, [view, crop]);
  return (
    <div ref={holder} className="floating-toolbar">
      <OverlayToolbar />
    </div>
  );
}

/** The size label and the toolbar, on one monitor only. */
export function SelectionChrome({ index, view }: { index: number; view: View }): ReactNode {
  const source = useEditing((state) => state.source);
  const crop = useEditing((state) => shownDocument(state).crop);
  const selecting = useEditing((state) => state.active?.tool === cropTool);
  if (!crop || mainMonitor(source, crop) !== index) return null;
  return (
    <>
      <SizeLabel view={view} crop={crop} />
      {!selecting && <FloatingToolbar view={view} crop={crop} />}
    </>
  );
}
