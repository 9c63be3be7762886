import {
  useEffect,
  useRef,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type WheelEvent,
} from 'react';
import { contains } from '../../core/pixels/geometry.ts';
import type { PointerInput } from './tools/tool.ts';
import { hasSelected, retypeSelected } from './arrange.ts';
import { CropFrame } from './CropFrame.tsx';
import { Distances } from './elements/Distances.tsx';
import { highlightedElement, stepElementByWheel } from './elements/highlight.ts';
import { cancelGesture, cursorAt, holdCtrl, movePointer, pressPointer, releasePointer } from './gestures.ts';
import { LitWords } from './recognition/WordsInView.tsx';
import { Announcer, SelectedFrame, SelectedTogether } from './SelectedFrame.tsx';
import { StepField } from './StepField.tsx';
import { editing, useEditing } from './store.ts';
import { stepThickness } from './styling.ts';
import { TextField } from './TextField.tsx';
import { Tiles } from './Tiles.tsx';
import { toImagePoint, type View } from './view.ts';
import './surface.css';

type Sample = Pick<MouseEvent, 'clientX' | 'clientY'>;

const HANDLE_REACH_CSS = 8;

/** Edits the text under it. On the bare selection it confirms, where that is offered. */
function onDoubleClick(confirm?: () => void): void {
  const { idleClicks, steps, pointer } = editing();
  const { crop } = steps.present;
  if (hasSelected()) retypeSelected();
  else if (crop && contains(crop, pointer) && idleClicks >= 2) confirm?.();
}

/** The editor window scrolls with the wheel instead. */
function onWheel({ deltaY }: WheelEvent): void {
  if (highlightedElement(editing())) stepElementByWheel(deltaY);
  else if (!editing().sight && deltaY !== 0) stepThickness(-Math.sign(deltaY));
}

/** Returns how to stop. */
function watchCtrl(target: Window): () => void {
  const watching = new AbortController();
  const options = { capture: true, signal: watching.signal };
  for (const type of ['keydown', 'keyup'] as const)
    target.addEventListener(type, ({ ctrlKey, metaKey }) => holdCtrl(ctrlKey || metaKey), options);
  return () => watching.abort();
}

/** The annotations and the selection within one view, and the pointer input for them. */
export function Surface({ view, onConfirm }: { view: View; onConfirm?: () => void }): ReactNode {
  const reach = HANDLE_REACH_CSS * view.scale;
  const cursor = useEditing((state) => cursorAt(state.pointer, reach));

  const surface = useRef<HTMLDivElement>(null);
  useEffect(() => watchCtrl(surface.current!.ownerDocument.defaultView!), []);

  function inputOf(event: MouseEvent, { clientX, clientY }: Sample = event): PointerInput {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const point = toImagePoint(view, { left: clientX - left, top: clientY - top });
    return { point, shift: event.shiftKey, ctrl: event.ctrlKey || event.metaKey };
  }

  function onPointerMove(event: PointerEvent): void {
    // One event comes each frame, but a stroke needs the samples in between too.
    const samples = editing().active?.gesture.traces ? event.nativeEvent.getCoalescedEvents() : [];
    for (const sample of samples.slice(0, -1)) movePointer(inputOf(event, sample));
    movePointer(inputOf(event));
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    // The capture keeps the drag with this window when it crosses to another monitor.
    event.currentTarget.setPointerCapture(event.pointerId);
    pressPointer(inputOf(event), reach);
  }

  return (
    <>
      <div
        ref={surface}
        className="surface"
        style={{ cursor }}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={(event) => (event.button === 0 || editing().active) && releasePointer(inputOf(event))}
        onPointerCancel={cancelGesture}
        onDoubleClick={() => onDoubleClick(onConfirm)}
        onWheel={onWheel}
      >
        <Tiles view={view} />
        <CropFrame view={view} />
        <LitWords view={view} />
        <SelectedFrame view={view} />
        <SelectedTogether view={view} />
        <Distances view={view} />
      </div>
      <TextField view={view} />
      <StepField view={view} />
      <Announcer />
    </>
  );
}
