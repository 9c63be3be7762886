// The requests of every extension but XInput. Check with `Connection.has` before sending one.
import { translate, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { EVENTS, type EventType } from './events.ts';
import { ALL_PLANES, Z_PIXMAP } from './graphics.ts';
import { readBytes, readRectangle, readWords, REPLY_HEADER, wordAt } from './replies.ts';
import { NONE, padding, query, rectangle, request, u16, u32, u8, type Extension } from './wire.ts';

/** Composite, DAMAGE, RANDR and XFIXES serve only a client that has sent this. Gives the minor version. */
export const queryVersion = (extension: Extension, major: number, minor: number) =>
  query(`${extension} QueryVersion`, [extension, 0], [u32(major, minor)], wordAt(12));

/** Gives the window a pixmap of its own. The server goes on showing it. */
export const compositeRedirectWindow = (window: number) =>
  request('CompositeRedirectWindow', ['Composite', 1], [u32(window, 0)]);

export const compositeNameWindowPixmap = (window: number, id: number) =>
  request('CompositeNameWindowPixmap', ['Composite', 6], [u32(window, id)]);

/** An event is sent for every rectangle that is drawn, or for the first after each `damageSubtract`. */
const DAMAGE_LEVELS = { rawRectangles: 0, nonEmpty: 3 };

export const damageCreate = (id: number, window: number, level: keyof typeof DAMAGE_LEVELS) =>
  request('DamageCreate', ['DAMAGE', 1], [u32(id, window, DAMAGE_LEVELS[level])]);

/** Moves all that has been drawn into `region`. */
export const damageSubtract = (id: number, region: number) =>
  request('DamageSubtract', ['DAMAGE', 3], [u32(id, NONE, region)]);

/** The active ones. `name` is an atom. */
export const rrGetMonitors = (root: number) =>
  query('RRGetMonitors', ['RANDR', 42], [u32(root, 1)], (reply) => {
    let at = REPLY_HEADER;
    return Array.from({ length: reply.readUInt32LE(12) }, () => {
      const entry = reply.subarray(at);
      at += 24 + 4 * entry.readUInt16LE(6);
      return { name: entry.readUInt32LE(0), bounds: readRectangle(entry, 8), primary: entry[4] !== 0 };
    });
  });

export const renderQueryPictFormats = () =>
  query('QueryPictFormats', ['RENDER', 1], [], (reply) =>
    Array.from({ length: reply.readUInt32LE(8) }, (_, index) => {
      const entry = reply.subarray(REPLY_HEADER + index * 28);
      const redMask = entry.readUInt16LE(10) << entry.readUInt16LE(8);
      return { id: entry.readUInt32LE(0), depth: entry[5], redMask, hasAlpha: entry.readUInt16LE(22) !== 0 };
    }),
  );

export const renderCreatePicture = (id: number, drawable: number, format: number) =>
  request('CreatePicture', ['RENDER', 4], [u32(id, drawable, format, 0)]);

export const renderFreePicture = (id: number) => request('FreePicture', ['RENDER', 7], [u32(id)]);

const OVER = 3;

/** Blends a colour over the areas. It is premultiplied, with 16 bits a channel. */
export const renderFillRectangles = (id: number, rgba: readonly number[], areas: readonly Rect[]) =>
  request('FillRectangles', ['RENDER', 26], [u32(OVER, id), u16(...rgba), ...areas.map(rectangle)]);

const SHAPE_KINDS = { bounding: 0, input: 2 };
const SHAPE_OPERATIONS = { set: 0, union: 1, subtract: 3 };
type Shape = keyof typeof SHAPE_KINDS;
type Operation = keyof typeof SHAPE_OPERATIONS;

export function shapeRectangles(window: number, kind: Shape, operation: Operation, areas: readonly Rect[]) {
  const how = u8(SHAPE_OPERATIONS[operation], SHAPE_KINDS[kind], 0, 0);
  return request('ShapeRectangles', ['SHAPE', 1], [how, u32(window, 0), ...areas.map(rectangle)]);
}

/** Gives only their number. */
export const shapeGetRectangles = (window: number, kind: Shape) =>
  query('ShapeGetRectangles', ['SHAPE', 8], [u32(window, SHAPE_KINDS[kind])], wordAt(8));

/** Gives the number of bytes that were written into the segment. */
export function shmGetImage(drawable: number, area: Rect, segment: number, offset: number) {
  const fields = [u32(drawable), rectangle(area), u32(ALL_PLANES, Z_PIXMAP, segment, offset)];
  return query('ShmGetImage', ['MIT-SHM', 4], fields, wordAt(12));
}

/** The server may write to the segment. */
export const shmAttachFd = (id: number, descriptor: number) => ({
  ...request('ShmAttachFd', ['MIT-SHM', 6], [u32(id, 0)]),
  descriptor,
});

export const xFixesGetCursorImage = () =>
  query('XFixesGetCursorImage', ['XFIXES', 4], [], (reply) => ({
    bounds: translate(readRectangle(reply, 8), -reply.readUInt16LE(16), -reply.readUInt16LE(18)),
    data: readBytes(reply),
  }));

export const xFixesCreateRegion = (id: number) => request('XFixesCreateRegion', ['XFIXES', 5], [u32(id)]);

export const xFixesFetchRegion = (id: number) =>
  query('XFixesFetchRegion', ['XFIXES', 19], [u32(id)], (reply) =>
    Array.from({ length: (reply.length - REPLY_HEADER) / 8 }, (_, index) =>
      readRectangle(reply, REPLY_HEADER + 8 * index),
    ),
  );

const CLIENT_PID = 2;
const readPid = (reply: Buffer) => readWords(reply)[3];

/** Gives the process that made `window`, if the server knows it. */
export const xResQueryClientIds = (window: number) =>
  query('XResQueryClientIds', ['X-Resource', 4], [u32(1, window, CLIENT_PID)], readPid);

/** `detail` is the keycode or the button. Only a motion has a position. */
export function xTestFakeInput(root: number, type: EventType, detail: number, at: Point = { x: 0, y: 0 }) {
  const event = [u8(EVENTS[type], detail, 0, 0), u32(NONE, root), padding(8), u16(at.x, at.y), padding(8)];
  return request('XTestFakeInput', ['XTEST', 2], event);
}
