// One frame of DXGI's desktop duplication. Slots and offsets are those of dxgi1_5.h and d3d11.h.
import type { Size } from '../../../core/pixels/geometry.ts';
import { bindLater, loadWin32 } from '../win32.ts';
import { check, guid, made, method, type ComObject, type Made } from './com.ts';

const IDXGI_FACTORY_1 = guid('770aae78-f26f-4dba-a829-253c83d1b387');
const IDXGI_OUTPUT_5 = guid('80a07424-ab52-42eb-833c-0c42fd282d98');
const ID3D11_TEXTURE_2D = guid('6f15aaf2-d208-4e89-9ab4-489535d34f9c');

const queryInterface = method<[Buffer, Made]>(0, ['void *', 'made']);
const enumAdapters1 = method<[number, Made]>(12, ['uint32', 'made']);
const enumOutputs = method<[number, Made]>(7, ['uint32', 'made']);
const getOutputDesc = method<[Buffer]>(7, ['void *']);
const duplicateOutput1 = method<[ComObject, 0, number, Uint32Array, Made]>(26, [
  'void *',
  'uint32',
  'uint32',
  'void *',
  'made',
]);
const acquireNextFrame = method<[number, Buffer, Made]>(8, ['uint32', 'void *', 'made']);
const releaseFrame = method<[]>(14, []);
const getTextureDesc = method<[Uint32Array]>(10, ['void *'], 'void');
const createTexture2D = method<[Uint32Array, null, Made]>(5, ['void *', 'void *', 'made']);
const copyResource = method<[ComObject, ComObject]>(47, ['void *', 'void *'], 'void');
const map = method<[ComObject, 0, number, 0, Buffer]>(14, ['void *', 'uint32', 'uint32', 'uint32', 'void *']);

const OUTPUT_DESC = { bytes: 96, nameBytes: 64, rotation: 84 };
const FRAME_INFO = { bytes: 48, lastPresentTime: 0 };
const MAPPED_SUBRESOURCE = { bytes: 16, data: 0, rowPitch: 8 };
const TEXTURE_DESC_WORDS = 11;

const DXGI_ERROR_NOT_FOUND = 0x887a0002 | 0;
const FORMAT_R16G16B16A16_FLOAT = 10;
const FORMAT_B8G8R8A8_UNORM = 87;
const DRIVER_TYPE_UNKNOWN = 0;
const D3D11_SDK_VERSION = 7;
const USAGE_STAGING = 3;
const CPU_ACCESS_READ = 0x20000;
const MAP_READ = 1;
/** As long as WebRTC waits for its first frame. */
const FRAME_MS = 500;

interface Calls {
  CreateDXGIFactory1(iid: Buffer, factory: Made): number;
  D3D11CreateDevice(adapter: ComObject, ...rest: (number | null | Made)[]): number;
}

const calls = bindLater<Calls>({
  'dxgi.dll': ['int CreateDXGIFactory1(void *, _Out_ void **)'],
  'd3d11.dll': [
    'int D3D11CreateDevice(void *, int, void *, uint32, void *, uint32, uint32, _Out_ void **, void *, _Out_ void **)',
  ],
});

/** A monitor's picture as the graphics card holds it, before the monitor's rotation. */
export interface ScRgbFrame extends Size {
  /** How often it must be turned clockwise to stand as the desktop does. */
  readonly quarterTurns: number;
  /** Four half floats a pixel. The next call overwrites them. */
  row(y: number): Uint16Array;
}

function* each(call: string, list: typeof enumOutputs, parent: ComObject): Generator<ComObject> {
  for (let index = 0; ; index++) {
    const out: Made = [null];
    const result = list(parent, index, out);
    if (result === DXGI_ERROR_NOT_FOUND) return;
    check(call, result);
    yield out[0]!;
  }
}

function findOutput(name: string): { adapter: ComObject; output: ComObject; quarterTurns: number } {
  const factory = made('CreateDXGIFactory1', (out) => calls().CreateDXGIFactory1(IDXGI_FACTORY_1, out));
  for (const adapter of each('EnumAdapters1', enumAdapters1, factory)) {
    for (const output of each('EnumOutputs', enumOutputs, adapter)) {
      const desc = Buffer.alloc(OUTPUT_DESC.bytes);
      check('GetDesc', getOutputDesc(output, desc));
      if (desc.toString('utf16le', 0, OUTPUT_DESC.nameBytes).split('\0')[0] !== name) continue;
      // 0 is "unspecified", and 1 upright.
      return { adapter, output, quarterTurns: Math.max(0, desc.readUInt32LE(OUTPUT_DESC.rotation) - 1) };
    }
  }
  throw new Error('no graphics card lists the monitor');
}

/** The first frames may only tell of the pointer, and hold no picture yet. */
function acquirePicture(duplication: ComObject): ComObject {
  const info = Buffer.alloc(FRAME_INFO.bytes);
  for (const end = performance.now() + FRAME_MS; performance.now() < end;) {
    const resource = made('AcquireNextFrame', (out) => acquireNextFrame(duplication, FRAME_MS, info, out));
    if (info.readBigInt64LE(FRAME_INFO.lastPresentTime) !== 0n)
      return made('QueryInterface', (out) => queryInterface(resource, ID3D11_TEXTURE_2D, out));
    check('ReleaseFrame', releaseFrame(duplication));
  }
  throw new Error('no frame held a picture');
}

/** Windows grants this only to a thread that works in physical pixels. `name` is such as `\\.\DISPLAY1`. */
export function duplicateMonitor(name: string): ScRgbFrame {
  const { adapter, output, quarterTurns } = findOutput(name);
  const context: Made = [null];
  // The device must be on the card that drives the monitor.
  const device = made('D3D11CreateDevice', (out) =>
    calls().D3D11CreateDevice(
      adapter,
      DRIVER_TYPE_UNKNOWN,
      null,
      0,
      null,
      0,
      D3D11_SDK_VERSION,
      out,
      null,
      context,
    ),
  );
  const output5 = made('QueryInterface', (out) => queryInterface(output, IDXGI_OUTPUT_5, out));
  // Microsoft asks for the 8-bit format in every list.
  const formats = Uint32Array.of(FORMAT_R16G16B16A16_FLOAT, FORMAT_B8G8R8A8_UNORM);
  const texture = acquirePicture(
    made('DuplicateOutput1', (out) => duplicateOutput1(output5, device, 0, formats.length, formats, out)),
  );

  const desc = new Uint32Array(TEXTURE_DESC_WORDS);
  getTextureDesc(texture, desc);
  const [width = 0, height = 0, , , format = 0] = desc;
  if (format !== FORMAT_R16G16B16A16_FLOAT) throw new Error(`the frame has format ${format}`);
  // One level, one slice and one sample, in memory that the processor can read.
  desc.set([width, height, 1, 1, format, 1, 0, USAGE_STAGING, 0, CPU_ACCESS_READ, 0]);
  const staging = made('CreateTexture2D', (out) => createTexture2D(device, desc, null, out));
  copyResource(context[0]!, staging, texture);
  const mapped = Buffer.alloc(MAPPED_SUBRESOURCE.bytes);
  check('Map', map(context[0]!, staging, 0, MAP_READ, 0, mapped));

  const address = mapped.readBigUInt64LE(MAPPED_SUBRESOURCE.data);
  const pitch = mapped.readUInt32LE(MAPPED_SUBRESOURCE.rowPitch);
  const halves = new Uint16Array(width * 4);
  const bytes = new Uint8Array(halves.buffer);
  function row(y: number): Uint16Array {
    loadWin32().RtlMoveMemory(bytes, address + BigInt(y * pitch), bytes.length);
    return halves;
  }
  return { width, height, quarterTurns, row };
}
