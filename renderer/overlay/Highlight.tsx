import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Element } from '../../core/elements/elements.ts';
import { intersect } from '../../core/pixels/geometry.ts';
import { highlightedElement } from '../overlay-and-editor/elements/highlight.ts';
import { hoveredTarget } from '../overlay-and-editor/selection.ts';
import { shownDocument, useEditing } from '../overlay-and-editor/store.ts';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';
import { SizeLabel } from './SelectionChrome.tsx';

function HoveredElement({ view, element: { bounds, radii } }: { view: View; element: Element }): ReactNode {
  if (!intersect(bounds, view.area)) return null;
  const borderRadius = radii.map((radius) => `${radius / view.scale}px`).join(' ');
  return (
    <>
      {radii.some(Boolean) && (
        <div className="element-corners" style={toCssRect(view, bounds)}>
          <div style={{ borderRadius }} />
        </div>
      )}
      <div
        className="hovered-element"
        data-testid="hovered-element"
        style={{ ...toCssRect(view, bounds), borderRadius }}
      />
      <SizeLabel view={view} crop={bounds} />
    </>
  );
}

/** The window, control or element that a click would select. */
export function Highlight({ view }: { view: View }): ReactNode {
  const element = useEditing((state) => (shownDocument(state).crop ? null : highlightedElement(state)));
  const target = useEditing(useShallow(hoveredTarget));
  if (element) return <HoveredElement view={view} element={element} />;
  if (!target) return null;
  return (
    <div className="hovered-window" data-testid="hovered-window" style={toCssRect(view, target)}>
      <span className="size-label">
        {target.width} × {target.height}
      </span>
    </div>
  );
}
