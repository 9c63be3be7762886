import { bindLater } from '../win32.ts';

const QDC_ONLY_ACTIVE_PATHS = 2;
const ERROR_SUCCESS = 0;
const PATH_BYTES = 72;
const MODE_BYTES = 64;
/** Where a path holds the adapter and the id, twelve bytes in all, of each of its ends. */
const ENDS = { source: 0, target: 20 };
const HEADER_BYTES = 20;

const SOURCE_NAME = { type: 1, bytes: 84 };
const COLOUR_INFO = { type: 9, bytes: 32 };
/** Since Windows 11 24H2, where advanced colour is also on for plain colour management. */
const COLOUR_INFO_2 = { type: 15, bytes: 36 };
const SDR_WHITE_LEVEL = { type: 11, bytes: 24 };
const ADVANCED_COLOUR_ENABLED = 2;
const WIDE_COLOUR_ENFORCED = 4;
const COLOUR_MODE_HDR = 2;

/** What 1 stands for in scRGB. */
export const SCRGB_NITS = 80;

export interface HdrMonitor {
  readonly name: string;
  /** The scRGB value at which Windows shows the white of ordinary windows. 0 if it does not tell. */
  readonly white: number;
}

export interface DisplayConfig {
  GetDisplayConfigBufferSizes(flags: number, paths: [number], modes: [number]): number;
  QueryDisplayConfig(
    flags: number,
    count: [number],
    paths: Buffer,
    ...rest: [[number], Buffer, null]
  ): number;
  DisplayConfigGetDeviceInfo(packet: Buffer): number;
}

export const displayConfig = bindLater<DisplayConfig>({
  'user32.dll': [
    'int GetDisplayConfigBufferSizes(uint32, _Out_ uint32 *, _Out_ uint32 *)',
    'int QueryDisplayConfig(uint32, _Inout_ uint32 *, void *, _Inout_ uint32 *, void *, void *)',
    'int DisplayConfigGetDeviceInfo(void *)',
  ],
});

function activePaths(calls: DisplayConfig): Buffer[] {
  const [count, modes]: [[number], [number]] = [[0], [0]];
  if (calls.GetDisplayConfigBufferSizes(QDC_ONLY_ACTIVE_PATHS, count, modes) !== ERROR_SUCCESS) return [];
  const [paths, modeList] = [Buffer.alloc(count[0] * PATH_BYTES), Buffer.alloc(modes[0] * MODE_BYTES)];
  if (calls.QueryDisplayConfig(QDC_ONLY_ACTIVE_PATHS, count, paths, modes, modeList, null) !== ERROR_SUCCESS)
    return [];
  return Array.from({ length: count[0] }, (_, index) => paths.subarray(index * PATH_BYTES));
}

/** The monitors that are in HDR mode now. None where Windows is too old to tell. */
export function listHdrMonitors(calls: DisplayConfig = displayConfig()): HdrMonitor[] {
  function ask(path: Buffer, end: number, { type, bytes }: typeof SOURCE_NAME): Buffer | null {
    const packet = Buffer.alloc(bytes);
    packet.writeUInt32LE(type, 0);
    packet.writeUInt32LE(bytes, 4);
    path.copy(packet, 8, end, end + 12);
    return calls.DisplayConfigGetDeviceInfo(packet) === ERROR_SUCCESS ? packet.subarray(HEADER_BYTES) : null;
  }
  function isHdr(path: Buffer): boolean {
    const newer = ask(path, ENDS.target, COLOUR_INFO_2);
    if (newer) return newer.readUInt32LE(12) === COLOUR_MODE_HDR;
    const flags = ask(path, ENDS.target, COLOUR_INFO)?.readUInt32LE(0) ?? 0;
    return (flags & (ADVANCED_COLOUR_ENABLED | WIDE_COLOUR_ENFORCED)) === ADVANCED_COLOUR_ENABLED;
  }
  const nameOf = (path: Buffer): string =>
    ask(path, ENDS.source, SOURCE_NAME)?.toString('utf16le').split('\0')[0] ?? '';
  const whiteOf = (path: Buffer): number =>
    (ask(path, ENDS.target, SDR_WHITE_LEVEL)?.readUInt32LE(0) ?? 0) / 1000;
  const all = activePaths(calls)
    .filter(isHdr)
    .map((path) => ({ name: nameOf(path), white: whiteOf(path) }));
  // Mirrored monitors share a name.
  return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
}
