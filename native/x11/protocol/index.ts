// `X11` holds the protocol's own requests, events and constants.
export { connected, Connection, lingeringConnection, ownConnection, withConnection } from './connection.ts';
export type { PixelFormat } from './setup.ts';
export * from './watch-events.ts';
export type { Query } from './wire.ts';
export { REPLY_HEADER, unlessRefused, XError } from './replies.ts';
export * as X11 from './x11.ts';
