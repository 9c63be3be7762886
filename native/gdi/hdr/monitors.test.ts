import { expect, test } from 'vitest';
import { listHdrMonitors } from './monitors.ts';

const ERROR_INVALID_PARAMETER = 87;
const SIZES = { 1: 84, 9: 32, 11: 24, 15: 36 };

/** Plays Windows by the layouts in wingdi.h. A monitor has `flags`, and since 24H2 also a `mode`. */
const windowsWith = (...monitors) => ({
  GetDisplayConfigBufferSizes(_flags, paths) {
    paths[0] = monitors.length;
    return 0;
  },
  QueryDisplayConfig(_flags, _count, paths) {
    monitors.forEach((_, index) => {
      paths.writeUInt32LE(index + 1, index * 72 + 8);
      paths.writeUInt32LE(index + 100, index * 72 + 28);
    });
    return 0;
  },
  DisplayConfigGetDeviceInfo(packet) {
    const [type, size, id] = [0, 4, 16].map((at) => packet.readUInt32LE(at));
    const { flags, mode } = monitors[id - 100] ?? {};
    if (size !== SIZES[type]) return ERROR_INVALID_PARAMETER;
    if (type === 1) packet.write(`DISPLAY${id}`, 20, 'utf16le');
    else if (type === 9 && flags !== undefined) packet.writeUInt32LE(flags, 20);
    else if (type === 11) packet.writeUInt32LE(1500 + id, 20);
    else if (type === 15 && mode !== undefined) packet.writeUInt32LE(mode, 32);
    else return ERROR_INVALID_PARAMETER;
    return 0;
  },
});

test('HDR counts when it is on, not when it is only supported or colours are only managed', () => {
  expect(listHdrMonitors(windowsWith({ flags: 1 }, { flags: 3 }, { flags: 7 }))).toEqual([
    { name: 'DISPLAY2', white: 1.601 },
  ]);
  const since24H2 = windowsWith({ flags: 3, mode: 1 }, { flags: 1, mode: 0 }, { flags: 3, mode: 2 });
  expect(listHdrMonitors(since24H2)).toEqual([{ name: 'DISPLAY3', white: 1.602 }]);
});

test('a Windows that is too old to tell has none', () => {
  expect(listHdrMonitors(windowsWith({}))).toEqual([]);
});
