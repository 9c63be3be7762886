import koffi from 'koffi';
import type { Pointer } from '../x11/protocol/libraries.ts';

// Importing this file loads the library, and throws where it is not installed.

const library = koffi.load('libpipewire-0.3.so.0');

const bind = <Args extends unknown[], Result>(prototype: string): ((...args: Args) => Result) =>
  library.func(prototype) as (...args: Args) => Result;

export const pw = {
  newLoop: bind<[null], Pointer | null>('void *pw_loop_new(void *)'),
  destroyLoop: bind<[Pointer], void>('void pw_loop_destroy(void *)'),
  properties: bind<[string], Pointer>('void *pw_properties_new_string(const char *)'),
  newStream: bind<[Pointer, string, Pointer, Pointer, null], Pointer | null>(
    'void *pw_stream_new_simple(void *, const char *, void *, void *, void *)',
  ),
  connect: bind<[Pointer, number, number, number, Buffer[], number], number>(
    'int pw_stream_connect(void *, int, uint32_t, int, void **, uint32_t)',
  ),
  updateParams: bind<[Pointer, Buffer[], number], number>(
    'int pw_stream_update_params(void *, void **, uint32_t)',
  ),
  state: bind<[Pointer, [string | null]], number>('int pw_stream_get_state(void *, _Out_ const char **)'),
  takeBuffer: bind<[Pointer], Pointer | null>('void *pw_stream_dequeue_buffer(void *)'),
  returnBuffer: bind<[Pointer, Pointer], number>('int pw_stream_queue_buffer(void *, void *)'),
  destroyStream: bind<[Pointer], void>('void pw_stream_destroy(void *)'),
};

bind<[null, null], void>('void pw_init(void *, void *)')(null, null);

const P = 'void *';
const pointers = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, P]));

const LOOP = koffi.struct(pointers('system', 'loop', 'control'));
const INTERFACE = koffi.struct({ type: P, version: 'uint32', methods: P, self: P });
const CONTROL = koffi.struct({
  version: 'uint32',
  ...pointers('getFd', 'addHook', 'enter', 'leave', 'iterate'),
});
const BUFFER = koffi.struct({ metaCount: 'uint32', planeCount: 'uint32', metas: P, planes: P });
const PLANE = koffi.struct({
  type: 'uint32',
  flags: 'uint32',
  fd: 'int64',
  mapOffset: 'uint32',
  capacity: 'uint32',
  memory: P,
  chunk: P,
});
const CHUNK = koffi.struct({ offset: 'uint32', size: 'uint32', stride: 'int32', flags: 'int32' });
const EVENTS = koffi.struct({
  version: 'uint32',
  ...pointers('destroy', 'stateChanged', 'controlInfo', 'ioChanged', 'paramChanged', 'addBuffer'),
  ...pointers('removeBuffer', 'process', 'drained', 'command', 'triggerDone'),
});
const ON_PARAM = koffi.pointer(koffi.proto('void', [P, 'uint32', P]));
const ENTER_OR_LEAVE = koffi.proto('void', [P]);
const ITERATE = koffi.proto('int', [P, 'int']);
const CORRUPTED = 1;

const read = <Name extends string, Value = Pointer>(
  at: Pointer,
  type: Parameters<typeof koffi.sizeof>[0],
): Record<Name, Value> => koffi.decode(at, type) as Record<Name, Value>;

/** Does what the loop has waiting, on this thread. The library has these calls only as macros. */
export function turnLoop(loop: Pointer): void {
  const { methods, self } = read<'methods' | 'self'>(read<'control'>(loop, LOOP).control, INTERFACE);
  const { enter, iterate, leave } = read<'enter' | 'iterate' | 'leave'>(methods, CONTROL);
  koffi.call(enter, ENTER_OR_LEAVE, self);
  koffi.call(iterate, ITERATE, self, 0);
  koffi.call(leave, ENTER_OR_LEAVE, self);
}

/** A stream's table of listeners. Free it only after the stream. */
export function streamEvents(onParam: (id: number, pod: Pointer | null) => void): {
  table: Pointer;
  free(): void;
} {
  const paramChanged = koffi.register(
    (_data: unknown, id: number, pod: Pointer | null) => onParam(id, pod),
    ON_PARAM,
  );
  const table = koffi.alloc(EVENTS, 1) as Pointer;
  const none = Object.fromEntries(Object.keys(EVENTS.members ?? {}).map((name) => [name, null]));
  koffi.encode(table, EVENTS, { ...none, version: 2, paramChanged });
  return {
    table,
    free() {
      koffi.unregister(paramChanged);
      koffi.free(table);
    },
  };
}

export interface Pixels {
  readonly start: Pointer;
  readonly length: number;
  readonly stride: number;
}

/** Null for a buffer that brings no picture, as when only the pointer has moved. */
export function pixelsIn(buffer: Pointer): Pixels | null {
  const { planes } = read<'planes'>(koffi.decode(buffer, P) as Pointer, BUFFER);
  const { memory, chunk, capacity } = koffi.decode(planes, PLANE) as {
    memory: Pointer | null;
    chunk: Pointer;
    capacity: number;
  };
  const { offset, size, stride, flags } = read<'offset' | 'size' | 'stride' | 'flags', number>(chunk, CHUNK);
  if (!memory || size === 0 || flags & CORRUPTED) return null;
  return { start: memory + BigInt(offset), length: capacity - offset, stride };
}
