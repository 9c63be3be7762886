import { GripVertical } from 'lucide-react';
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type DragEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type WheelEvent,
} from 'react';
import { t } from '../../core/language/translate.ts';
import type { CssPoint } from '../../core/pixels/geometry.ts';
import type { PinView, PinWordsShown } from '../../core/ipc/pin.ts';
import { listen, request } from '../shared/ipc.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { useWindowKeys } from '../shared/window.ts';
import { BUTTONS, COMMANDS, run } from './commands.ts';
import { paintPin } from './paint.ts';
import { PinText } from './PinText.tsx';
import '../shared/forms.css';
import './pin.css';

/** A touchpad sends many small turns, which add up to one step. */
const WHEEL_STEP = 40;
const TOOLS_LINGER_MS = 1200;

const pointerOf = ({ screenX, screenY }: MouseEvent): CssPoint => ({ left: screenX, top: screenY });

function dragOut(event: DragEvent): void {
  // Only the main process can start a drag that carries a file.
  event.preventDefault();
  void request('pin:deliver', 'drag');
}

function startDrag(event: PointerEvent<HTMLElement>): void {
  // A small pin has no room for the handle.
  event.currentTarget.draggable = event.ctrlKey;
  if (event.button !== 0 || event.ctrlKey) return;
  event.currentTarget.setPointerCapture(event.pointerId);
  void request('pin:drag', { phase: 'start', pointer: pointerOf(event) });
}

function drag(event: PointerEvent): void {
  if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
  void request('pin:drag', { phase: 'move', pointer: pointerOf(event) });
}

/** Whether the pointer has just moved. A pin opens under the pointer, and its tools must not sit on the picture. */
function useStirring(): [boolean, (event: PointerEvent) => void] {
  const [stirred, setStirred] = useState(false);
  const timer = useRef(0);
  function stir({ movementX, movementY }: PointerEvent): void {
    if (movementX === 0 && movementY === 0) return;
    setStirred(true);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => setStirred(false), TOOLS_LINGER_MS);
  }
  return [stirred, stir];
}

export function PinWindow({ picture, view }: { picture: ImageBitmap; view: PinView }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const turned = useRef(0);
  const [stirred, stir] = useStirring();
  const [isClickThrough, setClickThrough] = useState(false);
  useEffect(() => listen('pin:clickThrough', setClickThrough), []);
  const [words, setWords] = useState<PinWordsShown | null>(null);
  useEffect(() => listen('pin:words', setWords), []);
  useWindowKeys(COMMANDS);
  useLayoutEffect(() => paintPin(canvas.current!, picture, view), [picture, view]);
  useLayoutEffect(() => void request('pin:painted', undefined), []);

  function turnWheel(event: WheelEvent): void {
    turned.current += event.deltaY;
    if (Math.abs(turned.current) < WHEEL_STEP) return;
    const direction = turned.current < 0 ? 1 : -1;
    turned.current = 0;
    if (event.ctrlKey) run(direction > 0 ? 'stronger' : 'fainter');
    else void request('pin:zoomAt', { direction, pointer: pointerOf(event) });
  }

  const { zoom, opacity } = view;
  const status =
    opacity < 1 ? t('pin.zoomAndOpacity', { zoom, opacity }) : t('shared.percent', { share: zoom });
  return (
    <main
      className={stirred ? 'pin stirred' : 'pin'}
      onPointerMove={stir}
      onWheel={turnWheel}
      onContextMenu={() => run('menu')}
    >
      <canvas
        ref={canvas}
        role="img"
        aria-label={t('pin.picture', { width: picture.width, height: picture.height })}
        onPointerDown={startDrag}
        onPointerMove={drag}
        onDragStart={dragOut}
        onDoubleClick={() => run('close')}
      />
      {words && <PinText words={words} size={picture} view={view} />}
      <div className="pin-tools panel" role="toolbar" aria-label={t('pin.toolbar')} hidden={isClickThrough}>
        <span className="icon-button pin-handle" title={t('pin.dragHandle')} draggable onDragStart={dragOut}>
          <GripVertical size={18} />
        </span>
        <span role="status">{status}</span>
        {BUTTONS.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
    </main>
  );
}
