import { flushSync } from 'react-dom';
import { createBitmap, type Bitmap } from '../../core/pixels/bitmap.ts';
import { DOCUMENT_VERSION } from '../../core/document/document.ts';
import { DEFAULT_STYLES } from '../../core/document/styles.ts';
import { contains } from '../../core/pixels/geometry.ts';
import type { OverlayScreen, OverlayStart } from '../../core/ipc/overlay.ts';
import { packScreen, unpackScreen, type PackedScreen } from '../../core/pixels/packed-screen.ts';
import { notify, notifyFailure, startEditing, stopEditing, useEditing } from '../overlay-and-editor/store.ts';
import type { View } from '../overlay-and-editor/view.ts';
import { request } from '../shared/ipc.ts';
import { stopAsking } from './cancelling.ts';
import { usePurpose } from './commands.ts';
import { MonitorOverlay } from './MonitorOverlay.tsx';
import { overlayWindows } from './windows.ts';

const NO_PICTURE = createBitmap({ width: 1, height: 1 }, 'bgrx');

/** A frame is on its way to the screen once this many later ones have begun. */
const PIPELINE_FRAMES = 3;
/** A hidden window may get no frames at all. */
const FRAME_TIMEOUT_MS = 400;
/** A run of nudges is reported once. */
const DRAFT_PAUSE_MS = 150;

interface Snip {
  readonly serial: number;
  readonly views: readonly View[];
  /** Aborted once the snip is painted, and when it ends. */
  readonly appearing: AbortController;
  readonly stopAccepting?: () => void;
  readonly stopReporting: () => void;
}

let current: Snip | null = null;

/** The window's own ratio is exact where it fits; the monitor's width in CSS pixels is rounded. */
function viewOf({ bounds: area, cssWidth }: OverlayScreen, { devicePixelRatio }: Window): View {
  const fits = Math.abs(cssWidth - area.width / devicePixelRatio) <= 2;
  return { area, scale: fits ? devicePixelRatio : area.width / cssWidth };
}

function render(views: readonly View[], bitmaps: readonly Bitmap[]): void {
  views.forEach((view, index) => {
    overlayWindows[index]!.root.render(
      <MonitorOverlay index={index} bitmap={bitmaps[index] ?? NO_PICTURE} view={view} />,
    );
  });
}

/** Only the pointer's selection counts: one made with the keyboard is still to be moved and sized. */
function acceptFirstSelection(): () => void {
  let dragged = false;
  const stop = useEditing.subscribe(({ active, steps }) => {
    dragged ||= active !== null;
    const { crop } = steps.present;
    if (!dragged || active || !crop) return;
    stop();
    request('overlay:accept', { version: DOCUMENT_VERSION, ...steps.present, crop }).catch(notifyFailure);
  });
  return stop;
}

function reportDrafts(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = useEditing.subscribe(({ steps: { present } }, before) => {
    const { crop } = present;
    if (present === before.steps.present || !crop) return;
    clearTimeout(timer);
    const report = (): void =>
      void request('overlay:draft', { version: DOCUMENT_VERSION, ...present, crop }).catch(notifyFailure);
    timer = setTimeout(report, DRAFT_PAUSE_MS);
  });
  return () => {
    stop();
    clearTimeout(timer);
  };
}

/** As a window shows, Chromium replays the last place where it saw the mouse there, however long ago. */
function ignoreReplayedMoves(target: Window, signal: AbortSignal): void {
  const ignore = (event: PointerEvent): void => {
    if (event.buttons === 0 && event.movementX === 0 && event.movementY === 0) event.stopPropagation();
  };
  target.addEventListener('pointermove', ignore, { capture: true, signal });
}

function presented(target: Window): Promise<void> {
  return new Promise((resolve) => {
    const wait = (frames: number): unknown =>
      frames > 0 ? target.requestAnimationFrame(() => wait(frames - 1)) : resolve();
    wait(PIPELINE_FRAMES);
    setTimeout(resolve, FRAME_TIMEOUT_MS);
  });
}

export function startSnip(start: OverlayStart): void {
  const { serial, screens, pointer, selection, targets, acceptOnSelect, prompt, confirm, problem } = start;
  const views = screens.map((screen, index) => viewOf(screen, overlayWindows[index]!.window));
  const blank = screens.map(({ bounds }) => ({ origin: bounds, bitmap: createBitmap(bounds, 'bgrx') }));
  flushSync(() => {
    startEditing(blank, start.draft ?? { crop: selection, annotations: [] }, pointer, start.styles);
    useEditing.setState({ targets });
    usePurpose.setState({ hidesHint: start.hidesHint, prompt, confirm });
    if (problem) notify({ tone: 'problem', text: problem });
    render(views, []);
  });
  const appearing = new AbortController();
  views.forEach(({ area }, index) => {
    if (!contains(area, pointer)) ignoreReplayedMoves(overlayWindows[index]!.window, appearing.signal);
  });
  current = {
    serial,
    views,
    appearing,
    stopReporting: reportDrafts(),
    stopAccepting: acceptOnSelect ? acceptFirstSelection() : undefined,
  };
}

export function receivePixels(screens: readonly PackedScreen[]): void {
  if (!current) return;
  const bitmaps = screens.map(unpackScreen);
  const { serial, views, appearing } = current;
  flushSync(() => {
    useEditing.setState({
      source: views.map(({ area }, index) => ({ origin: area, bitmap: bitmaps[index]! })),
    });
    render(views, bitmaps);
  });
  const windows = overlayWindows.slice(0, views.length);
  void Promise.all(windows.map(({ window }) => presented(window))).then(() => {
    appearing.abort();
    return request('overlay:painted', serial);
  });
}

export function clearSnip(): void {
  current?.appearing.abort();
  current?.stopAccepting?.();
  current?.stopReporting();
  current = null;
  stopAsking();
  flushSync(() => {
    for (const { root } of overlayWindows) root.render(null);
    stopEditing();
  });
}

/** Lays out a snip that is never painted, so that the first real one finds its code compiled and its fonts loaded. */
export function warmUp(): void {
  const bounds = { x: 0, y: 0, width: 256, height: 256 };
  const screens = [{ bounds, cssWidth: bounds.width }];
  startSnip({
    serial: 0,
    styles: DEFAULT_STYLES,
    screens,
    pointer: bounds,
    selection: null,
    targets: [],
    acceptOnSelect: false,
  });
  unpackScreen(packScreen(createBitmap(bounds, 'bgrx')));
  document.body.getBoundingClientRect();
  clearSnip();
}
