import type { MouseEvent, PointerEvent, ReactNode } from 'react';
import { contains } from '../../core/geometry.ts';
import type { PointerInput } from '../tools/tool.ts';
import { CropFrame } from './CropFrame.tsx';
import { finish } from './finish.ts';
import { cancelGesture, cursorAt, movePointer, pressPointer, releasePointer } from './gestures.ts';
import { editing, useEditing } from './store.ts';
import { TextField } from './TextField.tsx';
import { Tiles } from './Tiles.tsx';
import { toImagePoint, type View } from './view.ts';
import './surface.css';

const HANDLE_REACH_CSS = 8;

function copyOnDoubleClick(): void {
  const { idleClicks, steps, pointer } = editing();
  const { crop } = steps.present;
  if (crop && contains(crop, pointer) && idleClicks >= 2) finish('copy');
}

/** The annotations and the selection within one view, and the pointer input for them. */
export function Surface({ view }: { view: View }): ReactNode {
  const reach = HANDLE_REACH_CSS * view.scale;
  const cursor = useEditing((state) => cursorAt(state.pointer, reach));

  const inputOf = (event: MouseEvent): PointerInput => ({
    point: toImagePoint(view, { left: event.clientX, top: event.clientY }),
    shift: event.shiftKey,
  });

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    // The capture keeps the drag with this window when it crosses to another monitor.
    event.currentTarget.setPointerCapture(event.pointerId);
    pressPointer(inputOf(event), reach);
  }

  return (
    <>
      <div
        className="surface"
        style={{ cursor }}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => movePointer(inputOf(event))}
        onPointerUp={(event) => releasePointer(inputOf(event))}
        onPointerCancel={cancelGesture}
        onDoubleClick={copyOnDoubleClick}
      >
        <Tiles view={view} />
        <CropFrame view={view} />
      </div>
      <TextField view={view} />
    </>
  );
}
