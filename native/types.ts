import type { FileType } from '../core/formats/file-type.ts';
import type { Message } from '../core/language/message.ts';
import type { UserInput } from '../core/input/events.ts';
import type { Bitmap, PlacedBitmap } from '../core/pixels/bitmap.ts';
import type { Point, Rect, Size } from '../core/pixels/geometry.ts';
import type { Hotkey } from '../core/settings/hotkey.ts';

export interface Monitor {
  /** The system's name for it, such as `HDMI-1` or `\\.\DISPLAY1`. */
  readonly name: string;
  readonly bounds: Rect;
  readonly primary: boolean;
  /** On Wayland alone: the picture of all monitors, whose pixels are not the units that place a window. */
  readonly within?: Size;
}

export interface MonitorPicture {
  readonly monitor: Monitor;
  readonly bitmap: Bitmap;
}

export interface GrabOptions {
  /** Draws the mouse cursor into the picture. */
  readonly cursor?: boolean;
  /** One picture that is kept, and so worth the time that an HDR monitor takes on Windows. `freeze` implies it. */
  readonly still?: boolean;
  /** An earlier grab of the same area, which may be filled again: new memory costs more than the copy. */
  readonly spare?: Bitmap;
  /** Withdraws a request that waits for the desktop or the user, as only Wayland's do. */
  readonly signal?: AbortSignal;
}

export interface StreamOptions extends GrabOptions {
  /** The desktop's receipt for what the user shared last time, which spares them the question. */
  readonly consent?: { readonly token: string | null; keep(token: string | null): void };
}

/**
 * What the system says of drawing in an area. It may tell of more than has changed. Places are in a frame's own
 * coordinates.
 */
export interface Damage {
  /** False when a grab would give what the last one gave. */
  hasChanged(): boolean;
  /** Where later frames may differ from `frame`, from the top down. */
  since(frame: Bitmap): Rect[];
  /** The caller has drawn there in the last frame. */
  add(part: Rect): void;
  /** The caller may have drawn anywhere in `frame`. */
  forget(frame: Bitmap): void;
}

/** One area of the screen, for reading many times a second. */
export interface FrameSource {
  /** Where there is this, a grab reads only what its spare lacks, so it must be told of drawing in a frame. */
  readonly damage?: Damage;
  /** The area as it is now, as a `bgrx` bitmap that belongs to the caller. Rejects once sharing has ended. */
  grab(spare?: GrabOptions['spare']): Promise<Bitmap>;
  close(): void;
}

/** Video of the screen, where single grabs are too slow or too conspicuous to repeat. */
export interface Streams {
  /** Why there is none here, in a sentence for the user. Null when there is. */
  obstacle(): Promise<Message | null>;
  /** The desktop may ask the user first. Null when they decline. */
  open(area: Rect, options: StreamOptions): Promise<FrameSource | null>;
}

/** For a desktop that asks about screenshots only while the program has a window with the focus. */
export interface Consent {
  /** Whether the next capture may need the user's answer. */
  isNeeded(): Promise<boolean>;
  /** Rejects when the user refuses. */
  ask(signal: AbortSignal): Promise<void>;
  /** Where the desktop may not know us well enough to ask, a shell command that gives the consent. */
  commandToAllow(): Promise<string | undefined>;
}

/**
 * One way of reading the screen. Every coordinate is a physical pixel of the virtual desktop and may be
 * negative. Every bitmap is `bgrx`, belongs to the caller and fills its whole ArrayBuffer.
 */
export interface ScreenCapture {
  readonly name: string;
  /** On Wayland alone, where `grab` must never be called in a loop: GNOME flashes the screen each time. */
  readonly streams?: Streams;
  readonly consent?: Consent;
  /** The layout as it is now, left to right, then top to bottom. Mirrored monitors count once. */
  monitors(): Promise<Monitor[]>;
  /** Any rectangle. What lies on no monitor is black. */
  grab(area: Rect, options?: GrabOptions): Promise<Bitmap>;
  /** Frames that have their `damage`. Null, or absent, where the system tells of none. */
  framesByDamage?(area: Rect, options?: GrabOptions): FrameSource | null;
  /** Every monitor at one moment, in the order of `monitors()`. */
  freeze(options?: GrabOptions): Promise<MonitorPicture[]>;
  /** Null where the system does not tell. */
  pointer(): Promise<Point | null>;
  close(): void;
}

/** An X11 window id or an HWND. */
export type WindowId = number;

export interface Focus {
  /** The top-level window that has the keyboard. */
  current(): WindowId | null;
  /** Hands it the keyboard, as a user's click would. A window that has gone is ignored. */
  give(window: WindowId): void;
}

/** A clipboard that keeps its content after the writer has ended. A write that does not happen rejects. */
/** Gives what the clipboard holds of the first of `types` that it offers, or null. */
export type ClipboardReader = (types: readonly string[]) => Promise<Uint8Array | null>;

export interface SystemClipboard {
  /** `png` is the same picture, encoded. */
  writePicture(bitmap: Bitmap, png: Uint8Array): Promise<void>;
  /** As a file manager copies them. */
  writeFiles(paths: readonly string[]): Promise<void>;
  writeText(text: string): Promise<void>;
  /** `html` is a fragment, and `text` what programs get that take none. */
  writeRichText(html: string, text: string): Promise<void>;
}

/** System-wide key grabs. */
export interface KeyGrabber {
  /** False when another program owns the key. A held key fires once. */
  grab(hotkey: Hotkey, onPress: () => void): boolean;
  release(hotkey: Hotkey): void;
  close(): void;
}

export interface DesktopEntry {
  /** One group, which ends with a line break. */
  readonly text: string;
  /** The SVG file that it calls `blitsnip`. */
  readonly icon: string;
  /** Its executable runs Blitsnip and nothing else, so KWin may take screenshots for it. */
  readonly isOwnExecutable?: boolean;
}

/** A key that the desktop binds for us. The user may choose another than the proposed one. */
export interface Shortcut {
  readonly id: string;
  readonly label: string;
  readonly proposed: Hotkey | null;
}

export interface ShortcutEvents {
  onPress(id: string): void;
  /** The keys of each shortcut as they are now, in the desktop's words. */
  onKeys(keys: Readonly<Record<string, readonly string[]>>): void;
  /** The desktop has let go of them all. */
  onEnd(): void;
}

export interface DesktopWindow {
  readonly id: WindowId;
  /** Whatever its program chose, control characters included. Menus and tooltips often have none. */
  readonly title: string;
  /** The executable's name on Windows, the window's class on X11. Empty when unknown. */
  readonly program: string;
  readonly pid: number | null;
  /** With title bar and borders, without shadow. It may reach beyond the monitors. */
  readonly frame: Rect;
  readonly client: Rect;
  /** What shows of each child control; the first that holds a point is the one seen there. None on X11. */
  readonly controls: readonly Rect[];
}

export type WindowPart = 'frame' | 'client';

/** The top-level windows of the desktop, in the coordinates of `ScreenCapture`. */
export interface Windows {
  /** Those that can be seen, or could if uncovered, topmost first. It never waits for their programs. */
  list(options?: { readonly withoutPids?: readonly number[] }): DesktopWindow[];
  active(): WindowId | null;
  /** The active one, or after a click on the tray, the one that the user was working in. */
  inUse(): DesktopWindow | undefined;
  /** The window's own `bgrx` pixels, even where it is covered or off the screen. Settles within seconds. */
  grab(window: WindowId, part: WindowPart): Promise<PlacedBitmap>;
}

/** The pointer and its wheel, as far as scrolling another program needs it. */
export interface Wheel {
  /** How many pixels Chromium and its kin scroll for a notch on this system, at 100%. */
  readonly usualNotch: number;
  moveTo(point: Point): void;
  /** Turns the wheel where the pointer is, by whole notches. Positive scrolls down, or along `x` to the right. */
  turn(notches: number, axis?: 'x' | 'y'): void;
}

/** What the user does with buttons and keys, anywhere on the desktop. It listens until it is closed. */
export interface InputTrack {
  /** What has happened since the last call, in its order. */
  take(): UserInput[];
  close(): void;
}

/** A program to start and leave running. Every path is a full one. */
export interface LastingProgram {
  readonly path: string;
  readonly arguments: readonly string[];
  readonly folder: string;
  /** The file for its standard input. */
  readonly input?: string;
  /** The file that its standard error replaces. */
  readonly errors?: string;
}

export interface StartedProgram {
  /** Null when it still runs after `ms`. Call once: the program is not watched after that. */
  exitCodeWithin(ms: number): Promise<number | null>;
}

/** A window as it lies in the stack, for the self-test. */
export interface StackedWindow {
  readonly title: string;
  readonly isAboveTaskbar: boolean;
  /** The shorter side of what shows of it. */
  readonly thickness: number;
}

/** A tile that repeats over `bounds`, from its top left corner. */
export interface PatternPart {
  readonly bounds: Rect;
  readonly tile: Bitmap;
  /** On Windows: in a layered window, as menus and tooltips are. */
  readonly isLayered?: boolean;
}

/** Does what a user and another program would, for the self-test. */
export interface Robot {
  /** On top of everything, without taking the keyboard, until the returned function is called. */
  showPattern(parts: readonly PatternPart[]): () => void;
  press(keys: Hotkey): void;
  moveTo(point: Point): void;
  /** The main button, whichever side the user has it on. */
  setButton(down: boolean): void;
  /** The clipboard in each format that a copied picture must have; null for one that is missing. */
  paste(): Promise<Record<string, Uint8Array | null>>;
}

/** A window of ours, and the name of the monitor that it is to fill. */
export interface MonitorCover {
  readonly window: WindowId;
  readonly title: string;
  readonly output: string;
}

export interface CurtainLook {
  /** The frozen monitor, with as many pixels as the window has. */
  readonly bitmap: Bitmap;
  /** Where the X server's screen shows the same pixels. Null under XWayland, whose own screen is black. */
  readonly onScreenAt: Point | null;
  /** Left undimmed, counted from the window's corner. */
  readonly bright: Rect | null;
}

/** Shows the frozen, dimmed screen inside windows of ours whose page has not painted it yet. */
export interface Curtains {
  /** Call once for each window. */
  prepare(window: WindowId): void;
  /** Call before `window` shows. False when it cannot be done. */
  hang(window: WindowId, look: CurtainLook): boolean;
  /** Has the curtains that hang show the first drag as a selection. */
  showFirstDrag(): void;
  /** Lets `areas` of a window show through the curtain that was hung `index`th, and no others. */
  leaveOpen(index: number, areas: readonly Rect[]): void;
  /** Moves a window of an `EarlyCurtain` into `window`, which must be showing and ready for input. */
  takeOver(curtain: WindowId, window: WindowId): void;
  removeAll(): void;
}

export interface EarlyCurtainTask {
  /** Draws the mouse cursor into the pictures. */
  readonly cursor: boolean;
  /** The first selection ends the snip. */
  readonly acceptsSelection: boolean;
  /** The overlay starts with a selection. */
  readonly isSelected: boolean;
}

/** Covers the monitors and keeps the user's input for an overlay that does not exist yet. */
export interface EarlyCurtain {
  /** One for each monitor. */
  readonly windows: readonly WindowId[];
  /** The monitors as they were when this was opened. They are blank until `show` is called. */
  readonly pictures: readonly MonitorPicture[];
  /** Settles if the user cancels before the overlay has taken over. */
  readonly cancelled: Promise<void>;
  /** Shows at once, and settles when it has the pointer and the keyboard. */
  show(): Promise<void>;
  close(): Promise<void>;
}

export interface HeldWindow {
  readonly window: WindowId;
  readonly area: Rect;
}

/** Keeps windows of ours above all others and with the keyboard, whatever other programs do. */
export interface Hold {
  /** Call once for each window, before it first shows. */
  adopt(window: WindowId): void;
  /** For a hidden window. */
  resize(window: WindowId, size: Size): void;
  /** Shows them at once, and settles when `focused` has the keyboard. Another program's open menu is closed. */
  take(windows: readonly HeldWindow[], focused: WindowId): Promise<void>;
  bringToFront(window: WindowId): void;
  /** Takes the windows off the monitors, and gives the keyboard back. */
  release(): void;
}

export interface SaveQuestion {
  readonly title: string;
  readonly defaultPath: string;
  /** The first is chosen at the start. */
  readonly types: readonly FileType[];
}

export interface SaveAnswer {
  readonly path: string;
  /** The one that was chosen, where the dialog tells. */
  readonly type?: FileType;
}
