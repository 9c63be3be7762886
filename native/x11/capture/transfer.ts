import { closeSync, ftruncateSync } from 'node:fs';
import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { REPLY_HEADER, X11, type Connection } from '../protocol/index.ts';
import { libc } from '../protocol/libraries.ts';

/**
 * Pictures travel in strips of at most this size. A small buffer stays in the processor's cache and can be
 * kept; one as large as the screen costs more to set up than to fill.
 */
export const STRIP_BYTES = 1 << 20;

/** Waits for a strip and copies it into `target`, which has its exact size. */
export type Arrival = (target: Uint8Array) => void;

/** A way to move pixels out of the server. Two strips may be under way at once. */
export interface Transfer {
  readonly name: string;
  request(drawable: number, strip: Rect): Arrival;
  close(): void;
}

const AF_UNIX = 1;
const MFD_CLOEXEC = 1;
const PROT_READ = 1;
const MAP_SHARED = 1;
const MAP_FAILED = BigInt.asUintN(64, -1n);
const SEGMENT_BYTES = 2 * STRIP_BYTES;

function socketTransfer(x: Connection): Transfer {
  return {
    name: 'X11',
    request(drawable, strip) {
      const pending = x.begin(X11.getImage(drawable, strip));
      return (target) =>
        x.borrowReply(pending, (reply, length) => {
          checkLength(length - REPLY_HEADER, target);
          libc.memcpy(target, reply + BigInt(REPLY_HEADER), target.length);
        });
    },
    close: () => undefined,
  };
}

function checkLength(length: number, target: Uint8Array): void {
  if (length < target.length) throw new ExplainedError(msg('x11.pixelsMissing'));
}

function isLocal(x: Connection): boolean {
  const family = new Uint16Array(1);
  return libc.getsockname(x.socket, family, Uint32Array.of(family.byteLength)) === 0 && family[0] === AF_UNIX;
}

/** The memory is a nameless file, so it goes with its last user, however that one ends. */
function sharedTransfer(x: Connection, file: number): Transfer {
  ftruncateSync(file, SEGMENT_BYTES);
  const segment = x.newId();
  const descriptor = libc.dup(file);
  if (descriptor < 0) throw new Error('No file descriptor is free.');
  x.tell(X11.shmAttachFd(segment, descriptor));
  const memory = libc.mmap(null, SEGMENT_BYTES, PROT_READ, MAP_SHARED, file, 0);
  if (memory === MAP_FAILED) throw new Error('Cannot map shared memory.');
  let strips = 0;
  return {
    name: 'X11 (MIT-SHM)',
    request(drawable, strip) {
      const offset = (strips++ % 2) * STRIP_BYTES;
      const pending = x.begin(X11.shmGetImage(drawable, strip, segment, offset));
      return (target) => {
        checkLength(x.collect(pending), target);
        libc.memcpy(target, memory + BigInt(offset), target.length);
      };
    },
    close: () => void libc.munmap(memory, SEGMENT_BYTES),
  };
}

/** Shared memory where it works, and the socket otherwise. */
export function openTransfer(x: Connection): Transfer {
  if (!x.has('MIT-SHM') || !isLocal(x)) return socketTransfer(x);
  let file = -1;
  try {
    file = libc.memfdCreate('blitsnip', MFD_CLOEXEC);
    return sharedTransfer(x, file);
  } catch {
    // An old server or C library, or a sandbox in between. A lost connection shows at the next request.
    return socketTransfer(x);
  } finally {
    if (file >= 0) closeSync(file);
  }
}
