import { useMemo, type ReactNode } from 'react';
import { contains, type Point } from '../../../core/pixels/geometry.ts';
import { editing, useEditing } from '../store.ts';
import { rulerTool } from '../tools/two-point.ts';
import { toCssRect, type View } from '../view.ts';
import { distancesFrom } from './lookup.ts';
import './distances.css';

/** An arm that is shorter, in CSS pixels, has its figure beyond its end. */
const ROOM_FOR_FIGURE = 56;

function Arms({ view, pointer }: { view: View; pointer: Point }): ReactNode {
  const distances = useMemo(() => distancesFrom(editing(), pointer), [pointer]);
  if (!distances) return null;
  const { left, right, up, down } = distances;
  const arms = {
    left: { ...pointer, x: pointer.x - left, width: left, height: 0 },
    right: { ...pointer, width: right, height: 0 },
    up: { ...pointer, y: pointer.y - up, width: 0, height: up },
    down: { ...pointer, width: 0, height: down },
  };
  return Object.entries(arms).map(([direction, arm]) => {
    const length = arm.width + arm.height;
    return (
      <div
        key={direction}
        className={`distance ${direction}`}
        data-short={length / view.scale < ROOM_FOR_FIGURE}
        style={toCssRect(view, arm)}
      >
        <span data-testid={`distance-${direction}`}>{length}</span>
      </div>
    );
  });
}

/** Under the ruler, before any drag: how far it is from the pointer to the nearest edges. */
export function Distances({ view }: { view: View }): ReactNode {
  const pointer = useEditing(({ tool, active, steps, pointer }) =>
    tool === rulerTool && !active && steps.present.crop && contains(view.area, pointer) ? pointer : null,
  );
  return pointer && <Arms view={view} pointer={pointer} />;
}
