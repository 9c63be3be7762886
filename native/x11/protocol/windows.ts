// The core requests about windows.
import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import { maskBits, type EventMask } from './events.ts';
import { readPoint, readRectangle, readWords } from './replies.ts';
import { NONE, query, rectangle, request, u16, u32, valueList, type Values } from './wire.ts';

const ATTRIBUTE_BITS = {
  backgroundPixmap: 0,
  backgroundPixel: 1,
  borderPixel: 3,
  overrideRedirect: 9,
  eventMask: 11,
  colourmap: 13,
};
const CONFIGURATION_BITS = { x: 0, y: 1, width: 2, height: 3, stackMode: 6 };
const CLASSES = { inputOutput: 1, inputOnly: 2 };
const VIEWABLE = 2;
const ABOVE = 0;

type Attributes = Omit<Values<keyof typeof ATTRIBUTE_BITS>, 'eventMask'> & { eventMask?: EventMask };

interface NewWindow extends Attributes {
  /** Null for a window without pixels, which serves only as a name. */
  readonly bounds: Rect | null;
  /** Both are the parent's unless given. */
  readonly depth?: number;
  readonly visual?: number;
}

const attributeList = ({ eventMask, ...rest }: Attributes) =>
  valueList(ATTRIBUTE_BITS, { ...rest, eventMask: eventMask && maskBits(eventMask) });

export function createWindow(id: number, parent: number, window: NewWindow) {
  const { bounds, depth, visual = NONE, ...rest } = window;
  const kind = u16(0, bounds ? CLASSES.inputOutput : CLASSES.inputOnly);
  const shape = [rectangle(bounds ?? { x: 0, y: 0, width: 1, height: 1 }), kind, u32(visual)];
  return request('CreateWindow', 1, [u32(id, parent), ...shape, attributeList(rest)], depth);
}

export const changeWindowAttributes = (window: number, attributes: Attributes) =>
  request('ChangeWindowAttributes', 2, [u32(window), attributeList(attributes)]);

export const getWindowAttributes = (window: number) =>
  query('GetWindowAttributes', 3, [u32(window)], (reply) => ({
    visual: reply.readUInt32LE(8),
    /** It is mapped, as are its ancestors, and it has pixels. */
    isDrawn: reply.readUInt16LE(12) === CLASSES.inputOutput && reply.readUInt8(26) === VIEWABLE,
    isViewable: reply.readUInt8(26) === VIEWABLE,
    /** It bypasses the window manager, as a menu does. */
    overrideRedirect: reply.readUInt8(27) !== 0,
    colourmap: reply.readUInt32LE(28),
    /** Some client asks to be told what to paint. */
    isPainted: (reply.readUInt32LE(32) & maskBits(['exposure'])) !== 0,
  }));

export const destroyWindow = (window: number) => request('DestroyWindow', 4, [u32(window)]);

/** Into the corner of `parent`. */
export const reparentWindow = (window: number, parent: number) =>
  request('ReparentWindow', 7, [u32(window, parent, 0)]);

export const mapWindow = (window: number) => request('MapWindow', 8, [u32(window)]);

export const configureWindow = (window: number, change: Values<keyof typeof CONFIGURATION_BITS>) =>
  request('ConfigureWindow', 12, [u32(window), valueList(CONFIGURATION_BITS, change)]);

export const raiseWindow = (window: number) => configureWindow(window, { stackMode: ABOVE });

/** The position is that of the border's corner, relative to the parent. The size leaves the border out. */
export const getGeometry = (drawable: number) =>
  query('GetGeometry', 14, [u32(drawable)], (reply) => ({
    bounds: readRectangle(reply, 12),
    border: reply.readUInt16LE(20),
  }));

/** The children are listed from the bottom up. */
export const queryTree = (window: number) =>
  query('QueryTree', 15, [u32(window)], (reply) => ({
    parent: reply.readUInt32LE(12),
    children: readWords(reply),
  }));

/** Where a point of `from` lies in `to`, and which child of `to` is there. */
export const translateCoordinates = (from: number, to: number, { x, y }: Point = { x: 0, y: 0 }) =>
  query('TranslateCoordinates', 40, [u32(from, to), u16(x, y)], (reply) => ({
    child: reply.readUInt32LE(8),
    point: readPoint(reply, 12),
  }));
