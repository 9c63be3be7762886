import koffi, { type LibraryHandle } from 'koffi';
import { ExplainedError, reasonOf } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';

export type Pointer = bigint;

/** Binds on first use, so that a run pays only for the functions that it calls. */
function bind<Args extends unknown[], Result>(
  library: () => LibraryHandle,
  prototype: string,
): (...args: Args) => Result {
  let bound: ((...args: Args) => Result) | undefined;
  return (...args) => (bound ??= library().func(prototype) as (...args: Args) => Result)(...args);
}

let xcbLibrary: LibraryHandle | undefined;

function libxcb(): LibraryHandle {
  try {
    return (xcbLibrary ??= koffi.load('libxcb.so.1'));
  } catch (cause) {
    throw new ExplainedError(msg('x11.noLibrary', { cause: reasonOf(cause) }), { cause });
  }
}

// Looked up in the whole process, not in libc.so: Electron replaces malloc and free, for libxcb too.
const ownProcess = koffi.load(null);
const global = (): LibraryHandle => ownProcess;

export const libc = {
  free: bind<[Pointer], void>(global, 'void free(void *)'),
  memcpy: bind<[Uint8Array, Pointer, number], void>(global, 'void memcpy(void *, const void *, size_t)'),
  mmap: bind<[null, number, number, number, number, number], Pointer>(
    global,
    'void *mmap(void *, size_t, int, int, int, long)',
  ),
  munmap: bind<[Pointer, number], number>(global, 'int munmap(void *, size_t)'),
  madvise: bind<[Pointer, number, number], number>(global, 'int madvise(void *, size_t, int)'),
  dup: bind<[number], number>(global, 'int dup(int)'),
  pipe2: bind<[Int32Array, number], number>(global, 'int pipe2(int *, int)'),
  memfdCreate: bind<[string, number], number>(global, 'int memfd_create(const char *, unsigned int)'),
  getsockname: bind<[number, Uint16Array, Uint32Array], number>(
    global,
    'int getsockname(int, void *, void *)',
  ),
};

/**
 * Only libxcb's transport is used. It reports errors per request, where Xlib has one handler for the whole
 * process, which GTK owns inside Electron. Extensions are spoken directly and need no library of their own.
 */
export const xcb = {
  connect: bind<[string, Int32Array], Pointer>(libxcb, 'void *xcb_connect(const char *, int *)'),
  disconnect: bind<[Pointer], void>(libxcb, 'void xcb_disconnect(void *)'),
  hasError: bind<[Pointer], number>(libxcb, 'int xcb_connection_has_error(void *)'),
  getSetup: bind<[Pointer], Pointer>(libxcb, 'void *xcb_get_setup(void *)'),
  getFileDescriptor: bind<[Pointer], number>(libxcb, 'int xcb_get_file_descriptor(void *)'),
  generateId: bind<[Pointer], number>(libxcb, 'uint32_t xcb_generate_id(void *)'),
  flush: bind<[Pointer], number>(libxcb, 'int xcb_flush(void *)'),
  pollForEvent: bind<[Pointer], Pointer | null>(libxcb, 'void *xcb_poll_for_event(void *)'),
  requestCheck: bind<[Pointer, number], Pointer | null>(libxcb, 'void *xcb_request_check(void *, uint32_t)'),
  waitForReply: bind<[Pointer, number, [Pointer | null]], Pointer | null>(
    libxcb,
    'void *xcb_wait_for_reply(void *, uint32_t, _Out_ void **)',
  ),
  sendRequest: bind<[Pointer, number, Uint8Array, Uint8Array, number, Int32Array], number>(
    libxcb,
    'uint32_t xcb_send_request_with_fds(void *, int, void *, void *, uint32_t, int *)',
  ),
};

/** A copy of C memory. Electron forbids a view of it. */
export function copyOut(pointer: Pointer, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  libc.memcpy(bytes, pointer, length);
  return bytes;
}
