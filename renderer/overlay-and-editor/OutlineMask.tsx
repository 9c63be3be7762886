import { useId, type ReactNode } from 'react';
import { DIM_OPACITY } from '../../core/pixels/dimming.ts';
import type { Outline } from '../../core/document/document.ts';
import type { CssRect } from '../../core/pixels/geometry.ts';

function pathOf(outline: Outline): string {
  if (outline.kind === 'ellipse') return 'M0,.5a.5,.5 0 1 0 1,0a.5,.5 0 1 0 -1,0Z';
  return `M${outline.points.map(({ x, y }) => `${x},${y}`).join('L')}Z`;
}

/** Dims the part of the crop that lies outside its outline. */
export function OutlineMask({ outline, place }: { outline: Outline; place: CssRect }): ReactNode {
  const id = useId();
  const path = pathOf(outline);
  return (
    <svg className="outline-mask" style={place} viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
      <mask id={id}>
        <rect width={1} height={1} fill="white" />
        <path d={path} fill="black" />
      </mask>
      <rect width={1} height={1} fillOpacity={DIM_OPACITY} mask={`url(#${id})`} />
      <path d={path} fill="none" stroke="var(--brand)" strokeWidth={1.5} vectorEffect="non-scaling-stroke" />
    </svg>
  );
}
