import type { FileType } from '../core/formats/file-type.ts';
import type { Rect } from '../core/pixels/geometry.ts';
import type {
  ClipboardReader,
  Curtains,
  DesktopEntry,
  EarlyCurtain,
  EarlyCurtainTask,
  Focus,
  FrameSource,
  GrabOptions,
  Hold,
  InputTrack,
  KeyGrabber,
  LastingProgram,
  MonitorCover,
  Robot,
  SaveAnswer,
  SaveQuestion,
  ScreenCapture,
  Shortcut,
  ShortcutEvents,
  StackedWindow,
  StartedProgram,
  SystemClipboard,
  Wheel,
  WindowId,
  Windows,
} from './types.ts';

type Platform = 'windows' | 'macos' | 'wayland' | 'x11' | 'headless';

function currentPlatform(): Platform {
  if (process.platform === 'win32') return 'windows';
  if (process.platform === 'darwin') return 'macos';
  const { DISPLAY, WAYLAND_DISPLAY, XDG_SESSION_TYPE } = process.env;
  // A Wayland login sets DISPLAY too, for XWayland, whose screen is black.
  if (XDG_SESSION_TYPE === 'wayland' || (WAYLAND_DISPLAY && XDG_SESSION_TYPE !== 'x11')) return 'wayland';
  return DISPLAY ? 'x11' : 'headless';
}

// Back ends load on first use: each binds libraries that only its own system has.

export async function openScreenCapture(): Promise<ScreenCapture> {
  switch (currentPlatform()) {
    case 'windows':
      return (await import('./gdi/capture.ts')).openGdiCapture();
    case 'x11':
      return (await import('./x11/capture/capture.ts')).openX11Capture();
    case 'macos':
      throw new Error('On macOS only the Blitsnip app can capture the screen. Start it with no arguments.');
    case 'wayland':
      return (await import('./portal/capture.ts')).openPortalCapture();
    case 'headless':
      throw new Error('There is no display to capture: DISPLAY is not set.');
  }
}

/** Windows only: frames for a recording. A grab blocks its thread until the compositor has answered. */
export async function openWindowsFrames(area: Rect, options: GrabOptions): Promise<FrameSource> {
  return (await import('./gdi/frames.ts')).openGdiFrames(area, options);
}

/** Windows only: starts a program that outlives this one, and has a console without a window. */
export async function startWindowsProgram(program: LastingProgram): Promise<StartedProgram> {
  return (await import('./gdi/start-program.ts')).startGdiProgram(program);
}

/** Windows only. */
export async function listWindowStack(): Promise<StackedWindow[]> {
  return (await import('./gdi/stack.ts')).listGdiStack();
}

/** Null where the system lets no program move the focus. */
export async function openFocus(): Promise<Focus | null> {
  const platform = currentPlatform();
  if (platform === 'windows') return (await import('./gdi/focus.ts')).openGdiFocus();
  if (platform === 'wayland' && process.env.DISPLAY)
    return (await import('./x11/windows/focus.ts')).xwaylandFocus;
  return platform === 'x11' ? (await import('./x11/windows/focus.ts')).openX11Focus() : null;
}

/** Null where the system shows no program the windows of another: Wayland and macOS. */
export async function openWindows(): Promise<Windows | null> {
  const platform = currentPlatform();
  if (platform === 'windows') return (await import('./gdi/windows.ts')).openGdiWindows();
  return platform === 'x11' ? (await import('./x11/windows/windows.ts')).openX11Windows() : null;
}

/** Null where the system lets no program move the pointer. */
export async function openWheel(): Promise<Wheel | null> {
  const platform = currentPlatform();
  if (platform === 'windows') return (await import('./gdi/wheel.ts')).openGdiWheel();
  return platform === 'x11' ? (await import('./x11/input/wheel.ts')).openX11Wheel() : null;
}

/** Null where the system lets no program send pointer and keyboard input. */
export async function openRobot(): Promise<Robot | null> {
  const platform = currentPlatform();
  if (platform === 'windows') return (await import('./gdi/robot.ts')).gdiRobot;
  return platform === 'x11' ? (await import('./x11/input/robot.ts')).x11Robot : null;
}

/** False on Wayland, where no program can grab a key. */
export function hasGlobalHotkeys(): boolean {
  return currentPlatform() !== 'wayland';
}

/** Wayland's portals know a program by its desktop entry, and only the `.deb` brings one. Does nothing elsewhere. */
export async function installMenuEntry(entry: () => DesktopEntry): Promise<void> {
  if (currentPlatform() !== 'wayland') return;
  const { APP_ID } = await import('./portal/app-id.ts');
  await (await import('./portal/entries.ts')).installEntry(process.env, APP_ID, entry());
}

/** GNOME's hotkeys have an app id of their own, and so an entry. Does nothing on other desktops. */
export async function installHotkeysEntry(entryFor: (id: string) => DesktopEntry): Promise<void> {
  if (!(await (await import('./portal/shortcuts.ts')).hasGnomeShortcuts(process.env))) return;
  const { GNOME_HOTKEYS_ID: id } = await import('./portal/app-id.ts');
  await (await import('./portal/entries.ts')).installEntry(process.env, id, entryFor(id));
}

/** Has a Wayland desktop bind keys for us. False when it, or the user, will not. */
export async function bindDesktopShortcuts(
  shortcuts: readonly Shortcut[],
  events: ShortcutEvents,
): Promise<boolean> {
  return (await import('./portal/shortcuts.ts')).bindPortalShortcuts(process.env, shortcuts, events);
}

/** For X11, where Electron's own shortcut for PrintScreen never fires. Null elsewhere. */
export async function openKeyGrabber(): Promise<KeyGrabber | null> {
  return currentPlatform() === 'x11' ? (await import('./x11/input/keys.ts')).openX11KeyGrabber() : null;
}

/**
 * Grabs the whole keyboard and names each press, until the returned function is called. Only X11 needs that, and
 * elsewhere it does nothing.
 */
export async function recordKeys(onPress: (key: string) => void): Promise<() => void> {
  if (currentPlatform() !== 'x11') return () => undefined;
  return (await import('./x11/input/key-recorder.ts')).recordX11Keys(onPress);
}

/** Null where the system tells no program of input to other windows: Wayland and macOS. */
export async function watchInput(): Promise<InputTrack | null> {
  const platform = currentPlatform();
  if (platform === 'windows') return (await import('./gdi/track/track.ts')).watchGdiInput();
  return platform === 'x11' ? (await import('./x11/input/track.ts')).watchX11Input() : null;
}

/** Asks an X11 compositor to give a hidden window no shadow. */
export async function forbidShadow(window: WindowId): Promise<void> {
  if (process.platform === 'linux' && process.env.DISPLAY)
    (await import('./x11/windows/look.ts')).forbidX11Shadow(window);
}

/** What an X11 window shows until its first frame, in place of white. `colour` is #rrggbb. */
export async function setUnpaintedColour(window: WindowId, colour: string): Promise<void> {
  if (process.platform === 'linux' && process.env.DISPLAY)
    (await import('./x11/windows/look.ts')).setX11Background(window, Number.parseInt(colour.slice(1), 16));
}

/** Asks an X11 compositor to blend a window. False where nothing can: on X11 without one. */
export async function blendWindow(window: WindowId, opacity: number): Promise<boolean> {
  if (process.platform !== 'linux' || !process.env.DISPLAY) return true;
  return (await import('./x11/windows/look.ts')).setX11Opacity(window, opacity);
}

/**
 * Electron ignores `skipTaskbar` on Linux. Call as the window shows. Only for Wayland and Plasma: openbox never
 * gives such a window the focus back, and a pin would lose its keys to every dialog.
 */
export async function keepOffTaskbar(window: WindowId): Promise<void> {
  if (process.platform !== 'linux' || !process.env.DISPLAY) return;
  const { isDesktop } = await import('./portal/desktop.ts');
  if (currentPlatform() === 'wayland' || isDesktop(process.env, 'KDE'))
    await (await import('./x11/windows/identity.ts')).skipX11Taskbar(window);
}

/** Has the system's dialogs count as this app's on Linux. Call once the app is ready. */
export async function nameDialogs(id: string, name: string): Promise<void> {
  if (process.platform === 'linux') (await import('./x11/windows/identity.ts')).nameGtkWindows(id, name);
}

/** Linux only. Null when the user backs out, and undefined where no portal of at least that version answers. */
export async function askDesktopToSave(
  question: SaveQuestion,
  leastVersion: number,
  parent?: WindowId,
): Promise<SaveAnswer | null | undefined> {
  const { askPortalToSave } = await import('./portal/save-dialog.ts');
  return askPortalToSave(process.env, question, leastVersion, process.env.DISPLAY ? parent : undefined);
}

/** Linux only. Has the name follow the list of types in the GTK dialog that `open` shows, and gives the last type. */
export async function followDialogType<Result>(
  types: readonly FileType[],
  open: () => Promise<Result>,
): Promise<[Result, FileType | undefined]> {
  return (await import('./x11/windows/gtk-save-dialog.ts')).followGtkType(types, open);
}

/** Whether the desktop has a place for tray icons. */
export async function hasTray(): Promise<boolean> {
  if (process.platform !== 'linux') return true;
  if (process.env.DISPLAY && (await import('./x11/windows/sight.ts')).x11HasTray()) return true;
  return (await import('./portal/tray.ts')).hasStatusNotifier(process.env);
}

/** Whether an X11 compositor runs, which may fade a window as it closes. */
export async function fadesWindows(): Promise<boolean> {
  return currentPlatform() === 'x11' && (await import('./x11/windows/sight.ts')).x11HasCompositor();
}

/** Moves a floating window of ours off the monitors, where it might fade. False when there is no need. */
export async function moveOutOfSight(window: WindowId): Promise<boolean> {
  return (
    currentPlatform() === 'x11' && (await import('./x11/windows/sight.ts')).moveX11WindowOutOfSight(window)
  );
}

/** Null on every system but X11. */
export async function openHold(): Promise<Hold | null> {
  return currentPlatform() === 'x11' ? new (await import('./x11/windows/hold.ts')).X11Hold() : null;
}

/** Null where our windows are not X11's. */
export async function openCurtains(): Promise<Curtains | null> {
  return process.platform === 'linux' && process.env.DISPLAY
    ? new (await import('./x11/curtain/curtain.ts')).X11Curtains()
    : null;
}

/** Null on every system but X11. */
export async function openEarlyCurtain(task: EarlyCurtainTask): Promise<EarlyCurtain | null> {
  return currentPlatform() === 'x11'
    ? (await import('./x11/curtain/early-curtain.ts')).openX11EarlyCurtain(task)
    : null;
}

/** Whether another command's curtain covers the screen. */
export async function hasEarlyCurtain(): Promise<boolean> {
  return currentPlatform() === 'x11' && (await import('./x11/curtain/early-curtain.ts')).hasX11EarlyCurtain();
}

/** Null on every system but Windows. */
export async function openSystemClipboard(): Promise<SystemClipboard | null> {
  return currentPlatform() === 'windows' ? (await import('./gdi/clipboard.ts')).gdiClipboard : null;
}

/** For one paste. Null on every system but Linux. XWayland's clipboard may be stale while no X window has the focus. */
export async function openClipboardReader(): Promise<ClipboardReader | null> {
  if (currentPlatform() === 'wayland') {
    const { openWlPaste, wlCopyNeedsNoFocus } = await import('./portal/clipboard.ts');
    const reader = (await wlCopyNeedsNoFocus(process.env)) && (await openWlPaste());
    if (reader) return reader;
  }
  return process.platform === 'linux' && process.env.DISPLAY
    ? (await import('./x11/clipboard/paste.ts')).pasteFirstX11
    : null;
}

/** Serves short texts, by type, as the X11 clipboard. The thread lives on until something else is copied. */
export async function offerOnX11(texts: Readonly<Record<string, string>>): Promise<void> {
  (await import('./x11/clipboard/selection.ts')).offerX11Texts(texts);
}

/** Has what this process copied outlive it. False where that cannot be done. */
export async function parkClipboard(): Promise<boolean> {
  if (process.platform !== 'linux' || !process.env.DISPLAY) return true;
  return (await import('./x11/clipboard/park-clipboard.ts')).parkX11Clipboard();
}

/** The monitors that are in HDR mode, each with the nits of an ordinary window's white. Only Windows tells. */
export async function hdrMonitors(): Promise<{ name: string; whiteNits: number }[]> {
  if (currentPlatform() !== 'windows') return [];
  const { listHdrMonitors, SCRGB_NITS } = await import('./gdi/hdr/monitors.ts');
  return listHdrMonitors().map(({ name, white }) => ({ name, whiteNits: Math.round(white * SCRGB_NITS) }));
}

/** True on Plasma where KWin refuses us and Spectacle is missing: its portal has no way to leave the cursor out. */
export async function alwaysDrawsCursor(): Promise<boolean> {
  if (currentPlatform() !== 'wayland') return false;
  const { isDesktop } = await import('./portal/desktop.ts');
  const { usesSpectacle } = await import('./portal/spectacle.ts');
  const { kwinAllows } = await import('./portal/kwin.ts');
  return isDesktop(process.env, 'KDE') && !usesSpectacle(process.env) && !(await kwinAllows(process.env));
}

/** Gives a function that says whether Windows keeps PrintScreen for Snipping Tool at that moment. */
export async function watchSnippingTool(): Promise<() => boolean> {
  if (currentPlatform() !== 'windows') return () => false;
  return (await import('./gdi/print-screen.ts')).snippingToolHasKey;
}

/** Windows only: puts a window of ours on exactly these physical pixels. */
export async function placeWindow(window: WindowId, bounds: Rect): Promise<void> {
  if (currentPlatform() === 'windows') await (await import('./gdi/place.ts')).placeGdiWindow(window, bounds);
}

/** Has hidden windows open on their monitors, where the compositor ignores their places. True when it also makes them full screen. */
export async function assignMonitors(covers: readonly MonitorCover[]): Promise<boolean> {
  if (currentPlatform() !== 'wayland' || !process.env.SWAYSOCK || covers.length < 2) return false;
  return (await import('./portal/sway.ts')).addSwayRules(covers);
}

/**
 * A Wayland compositor may ignore XWayland's clipboard while no X window has the focus, so this goes to it
 * directly. False on other systems, and where that way is closed. It is on GNOME, which always heeds XWayland's.
 */
export async function copyOnWayland(encode: () => Promise<Uint8Array>, type = 'image/png'): Promise<boolean> {
  if (currentPlatform() !== 'wayland') return false;
  const { copyWithWlCopy, wlCopyNeedsNoFocus } = await import('./portal/clipboard.ts');
  return (await wlCopyNeedsNoFocus(process.env)) && copyWithWlCopy(await encode(), type);
}
