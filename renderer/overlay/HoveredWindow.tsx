import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { hoveredTarget } from '../overlay-and-editor/selection.ts';
import { useEditing } from '../overlay-and-editor/store.ts';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';

/** The window or control that a click would select. */
export function HoveredWindow({ view }: { view: View }): ReactNode {
  const target = useEditing(useShallow(hoveredTarget));
  if (!target) return null;
  return (
    <div className="hovered-window" data-testid="hovered-window" style={toCssRect(view, target)}>
      <span className="size-label">
        {target.width} × {target.height}
      </span>
    </div>
  );
}
