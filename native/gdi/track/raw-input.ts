// Raw Input is a copy of what the devices send. Unlike a hook, it makes nobody wait for us.
import koffi from 'koffi';
import type { Point } from '../../../core/pixels/geometry.ts';
import type { Scope } from '../scope.ts';
import { bindLater, type Handle } from '../win32.ts';
import type { RawKey } from './key-reader.ts';

const HWND_MESSAGE = -3;
const RIDEV_INPUTSINK = 0x100;
const RID_INPUT = 0x10000003;
const GENERIC_DESKTOP = 1;
const USAGES = { mouse: 2, keyboard: 6 };
const TYPES = { mouse: 0, keyboard: 1 };
const KEY_FLAGS = { up: 1, extended: 2 };
const [WM_INPUT, WM_TIMER] = [0xff, 0x113];
const IDLE_MS = 100;

const POINTER_BYTES = koffi.sizeof('intptr');
const HEADER_BYTES = 8 + 2 * POINTER_BYTES;
const DEVICE = koffi.struct({ page: 'uint16', usage: 'uint16', flags: 'uint32', window: 'intptr' });
const MESSAGE = koffi.struct({
  window: 'intptr',
  type: 'uint32',
  wParam: 'uintptr',
  lParam: 'intptr',
  time: 'uint32',
  x: 'int32',
  y: 'int32',
  unused: 'uint32',
});

type Message = Record<'type' | 'lParam' | 'time' | 'x' | 'y', number>;

const calls = bindLater<{
  CreateWindowExW(...args: (number | string | null)[]): Handle;
  RegisterRawInputDevices(devices: Buffer, count: number, bytesEach: number): number;
  SetTimer(window: Handle, id: number, ms: number, procedure: null): number;
  GetMessageW(message: Buffer, window: 0, first: 0, last: 0): number;
  GetRawInputData(input: Handle, what: number, data: Buffer, bytes: [number], headerBytes: number): number;
  DispatchMessageW(message: Buffer): unknown;
}>({
  'user32.dll': [
    'HANDLE CreateWindowExW(uint32, str16, str16, uint32, int, int, int, int, HANDLE, HANDLE, HANDLE, void *)',
    'int RegisterRawInputDevices(void *, uint32, uint32)',
    'uintptr SetTimer(HANDLE, uintptr, uint32, void *)',
    'int GetMessageW(void *, HANDLE, uint32, uint32)',
    'int GetRawInputData(HANDLE, uint32, void *, _Inout_ uint32 *, uint32)',
    'intptr DispatchMessageW(void *)',
  ],
});

/** `time` is by `GetTickCount`. `idle` comes now and then, and only while nothing else waits. */
export type RawEvent = { readonly time: number } & (
  | { readonly kind: 'idle' }
  | { readonly kind: 'key'; readonly key: RawKey }
  | { readonly kind: 'mouse'; readonly flags: number; readonly position: Point; readonly hasDevice: boolean }
);

/** For good, and in place of whatever else in this process has registered. */
export function registerForRawInput({ check }: Scope): void {
  const api = calls();
  const window = api.CreateWindowExW(0, 'Message', '', 0, 0, 0, 0, 0, HWND_MESSAGE, 0, 0, null);
  check('CreateWindowExW', window);
  const device = Buffer.alloc(DEVICE.size);
  for (const usage of Object.values(USAGES)) {
    koffi.encode(device, DEVICE, { page: GENERIC_DESKTOP, usage, flags: RIDEV_INPUTSINK, window });
    check('RegisterRawInputDevices', api.RegisterRawInputDevices(device, 1, DEVICE.size));
  }
  check('SetTimer', api.SetTimer(window, 1, IDLE_MS, null));
}

function readInput({ lParam, time, x, y }: Message, input: Buffer): RawEvent | null {
  if (calls().GetRawInputData(lParam, RID_INPUT, input, [input.length], HEADER_BYTES) <= 0) return null;
  const word = (offset: number): number => input.readUInt16LE(HEADER_BYTES + offset);
  const type = input.readUInt32LE(0);
  if (type === TYPES.mouse) {
    const hasDevice = input.readUInt32LE(8) !== 0;
    return { kind: 'mouse', time, flags: word(4), position: { x, y }, hasDevice };
  }
  if (type !== TYPES.keyboard) return null;
  const [isUp, isExtended] = [(word(2) & KEY_FLAGS.up) !== 0, (word(2) & KEY_FLAGS.extended) !== 0];
  return { kind: 'key', time, key: { scanCode: word(0), code: word(6), isUp, isExtended } };
}

/** Blocks the thread between events. Each message bears the time and the pointer's place of when it was queued. */
export function* rawEvents(): Generator<RawEvent> {
  const [bytes, input] = [Buffer.alloc(MESSAGE.size), Buffer.alloc(HEADER_BYTES + 24)];
  while (calls().GetMessageW(bytes, 0, 0, 0) > 0) {
    const message = koffi.decode(bytes, MESSAGE) as Message;
    const event = message.type === WM_INPUT && readInput(message, input);
    if (event) yield event;
    else if (message.type === WM_TIMER) yield { kind: 'idle', time: message.time };
    calls().DispatchMessageW(bytes);
  }
}
