import { flushSync } from 'react-dom';
import { createBitmap, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { DEFAULT_STYLES } from '../../core/document/styles.ts';
import { contains, type Size } from '../../core/pixels/geometry.ts';
import type { OverlayEvents, OverlayScreen, OverlayStart } from '../../core/ipc/overlay.ts';
import { packScreen, unpackStrip } from '../../core/pixels/packed-screen.ts';
import { rehearseSearch } from '../overlay-and-editor/elements/highlight.ts';
import { searchEachSelection } from '../overlay-and-editor/recognition/secrets.ts';
import { notify, startEditing, stopEditing, useEditing } from '../overlay-and-editor/store.ts';
import type { View } from '../overlay-and-editor/view.ts';
import { request } from '../shared/ipc.ts';
import { stopAsking } from './cancelling.ts';
import { confirmSnip, usePurpose } from './commands.ts';
import { reportControls } from './early-controls.ts';
import { presented } from './frames.ts';
import { freeScreens, paintScreen, reserveScreens, screensFor, type FrozenScreen } from './frozen-screens.ts';
import { Hint, MonitorOverlay } from './MonitorOverlay.tsx';
import { dropTiles, shrinkHeap } from './resting.ts';
import { overlayWindows } from './windows.ts';

interface Snip {
  readonly serial: number;
  readonly views: readonly View[];
  /** Filled as the pixels arrive. */
  readonly frozen: readonly FrozenScreen[];
  /** Aborted once the snip is painted, and when it ends. */
  readonly appearing: AbortController;
  /** Each settles when the panels of its window show through the curtain. */
  readonly controlsShown: readonly (() => Promise<void>)[];
  readonly stopAccepting?: () => void;
  readonly stopSearching?: () => void;
}

/** By then a drag that came with the hotkey has begun, and is not held up. */
const REHEARSAL_DELAY_MS = 250;

let current: Snip | null = null;
let reserving = new AbortController();
let resting = new AbortController();

/** The window's own ratio is exact where it fits; the monitor's width in CSS pixels is rounded. */
function viewOf({ bounds: area, cssWidth }: OverlayScreen, { devicePixelRatio }: Window): View {
  const fits = Math.abs(cssWidth - area.width / devicePixelRatio) <= 2;
  return { area, scale: fits ? devicePixelRatio : area.width / cssWidth };
}

function render(views: readonly View[], frozen: readonly FrozenScreen[]): void {
  views.forEach((view, index) => {
    overlayWindows[index]!.root.render(
      <MonitorOverlay index={index} canvas={frozen[index]?.context.canvas} view={view} />,
    );
  });
}

/** Only the pointer's selection counts: one made with the keyboard is still to be moved and sized. */
function acceptFirstSelection(): () => void {
  let dragged = false;
  const stop = useEditing.subscribe(({ active, steps }) => {
    dragged ||= active !== null;
    if (!dragged || active || !steps.present.crop) return;
    stop();
    queueMicrotask(confirmSnip);
  });
  return stop;
}

/** As a window shows, Chromium replays the last place where it saw the mouse there, however long ago. */
function ignoreReplayedMoves(target: Window, signal: AbortSignal): void {
  const ignore = (event: PointerEvent): void => {
    if (event.buttons === 0 && event.movementX === 0 && event.movementY === 0) event.stopPropagation();
  };
  target.addEventListener('pointermove', ignore, { capture: true, signal });
}

const pages = (): Document[] => overlayWindows.map(({ window }) => window.document);

const sourceOf = (views: readonly View[], frozen: readonly FrozenScreen[]): PlacedBitmap[] =>
  views.map(({ area }, index) => ({ origin: area, bitmap: frozen[index]!.bitmap }));

export function expectSnip(sizes: readonly Size[]): void {
  if (current) return;
  reserving.abort();
  reserving = new AbortController();
  void reserveScreens(sizes, pages(), reserving.signal);
}

export function rest(small: Size): void {
  if (current) return;
  freeScreens();
  resting.abort();
  const { signal } = (resting = new AbortController());
  void Promise.all(overlayWindows.map((each) => dropTiles(each, small, <Hint />, signal))).then(async () => {
    if (signal.aborted) return;
    await request('overlay:rested', undefined);
    if (!signal.aborted) shrinkHeap();
  });
}

function layOut(start: OverlayStart): void {
  const { serial, screens, pointer, selection, targets, acceptOnSelect, prompt, confirm, problem } = start;
  const views = screens.map((screen, index) => viewOf(screen, overlayWindows[index]!.window));
  const frozen = screensFor(
    screens.map(({ bounds }) => bounds),
    pages(),
  );
  flushSync(() => {
    startEditing(
      sourceOf(views, frozen),
      start.workingDocument ?? { crop: selection, annotations: [] },
      pointer,
      start.styles,
    );
    useEditing.setState(({ selecting }) => ({
      targets,
      awaitsPixels: true,
      selecting: { ...selecting, wantsSquareCorners: prompt !== undefined },
    }));
    usePurpose.setState({ hidesHint: start.hidesHint, prompt, confirm });
    if (problem) notify({ tone: 'problem', text: problem });
    render(views, []);
  });
  const appearing = new AbortController();
  const controlsShown = views.flatMap(({ area }, index) => {
    const { window } = overlayWindows[index]!;
    if (!contains(area, pointer)) ignoreReplayedMoves(window, appearing.signal);
    return start.reportsControls ? reportControls(serial, index, window, appearing.signal) : [];
  });
  current = {
    serial,
    views,
    frozen,
    appearing,
    controlsShown,
    stopSearching: start.hidesSecretsFirst ? searchEachSelection() : undefined,
    stopAccepting: acceptOnSelect ? acceptFirstSelection() : undefined,
  };
}

export function startSnip(start: OverlayStart): void {
  resting.abort();
  layOut(start);
}

export function receivePixels({ serial, screen, strip }: OverlayEvents['overlay:pixels']): void {
  reserving.abort();
  if (current?.serial === serial) unpackStrip(strip, current.frozen[screen]!.bitmap);
}

export async function paintSnip(serial: number): Promise<void> {
  if (current?.serial !== serial) return;
  const { views, frozen, appearing, controlsShown } = current;
  frozen.forEach(paintScreen);
  // The frame with the picture takes as long as ten without, and the curtain shows that already.
  await Promise.all(controlsShown.map((shown) => shown()));
  if (current?.serial !== serial) return;
  flushSync(() => {
    // A new list, so that what was painted from the pixels so far is painted again.
    useEditing.setState({ source: sourceOf(views, frozen), awaitsPixels: false });
    render(views, frozen);
  });
  const windows = overlayWindows.slice(0, views.length);
  await Promise.all(windows.map(({ window }) => presented(window)));
  appearing.abort();
  setTimeout(() => current?.serial === serial && rehearseSearch(), REHEARSAL_DELAY_MS);
  await request('overlay:painted', serial);
}

export function clearSnip(): void {
  reserving.abort();
  current?.appearing.abort();
  current?.stopAccepting?.();
  current?.stopSearching?.();
  current = null;
  stopAsking();
  flushSync(() => {
    for (const { root } of overlayWindows) root.render(null);
    stopEditing();
  });
  freeScreens();
}

/**
 * Lays out a snip that is never painted, so that the next real one finds its code and its messages compiled and
 * its language's fonts loaded. A rest goes on meanwhile, since the main process waits for its end.
 */
export function warmUp(): void {
  if (current) return;
  const bounds = { x: 0, y: 0, width: 256, height: 256 };
  const screens = [{ bounds, cssWidth: bounds.width }];
  layOut({
    serial: 0,
    styles: DEFAULT_STYLES,
    screens,
    pointer: bounds,
    selection: null,
    targets: [],
    acceptOnSelect: false,
  });
  for (const strip of packScreen(createBitmap(bounds, 'bgrx')))
    receivePixels({ serial: 0, screen: 0, strip });
  document.body.getBoundingClientRect();
  clearSnip();
}
