import { intersect, type Rect } from '../../../core/pixels/geometry.ts';
import { arrangeMonitors } from '../../monitors.ts';
import type { Monitor } from '../../types.ts';
import type { Connection } from '../protocol/connection.ts';
import { atomName, geometry } from '../protocol/queries.ts';
import { readRectangle, REPLY_HEADER, u32, u8 } from '../protocol/wire.ts';

const MONITOR_SIZE = 24;

function randrMonitors(x: Connection): Monitor[] {
  const opcode = x.extension('RANDR');
  if (opcode === null) return [];
  const version = x.ask({ name: 'RRQueryVersion', opcode, detail: 0, fields: [u32(1), u32(5)] });
  if (version.readUInt32LE(12) < 5) return [];
  const activeOnly = u8(1);
  const reply = x.ask({ name: 'RRGetMonitors', opcode, detail: 42, fields: [u32(x.root), activeOnly] });
  let at = REPLY_HEADER;
  return Array.from({ length: reply.readUInt32LE(12) }, () => {
    const entry = reply.subarray(at);
    at += MONITOR_SIZE + 4 * entry.readUInt16LE(6);
    const name = atomName(x, entry.readUInt32LE(0));
    return { name, bounds: readRectangle(entry, 8), primary: entry.readUInt8(4) !== 0 };
  });
}

export interface Layout {
  /** The root window, which may reach beyond the monitors. */
  readonly screen: Rect;
  /** Never empty, and one of them is primary. */
  readonly monitors: Monitor[];
}

/** The layout at this moment. Without RandR 1.5, or with every output off, the screen is the one monitor. */
export function readLayout(x: Connection): Layout {
  const screen = geometry(x, x.root);
  const onScreen = randrMonitors(x).flatMap((monitor) => {
    const bounds = intersect(monitor.bounds, screen);
    return bounds ? [{ ...monitor, bounds }] : [];
  });
  const [first = { name: 'screen', bounds: screen, primary: true }, ...rest] = arrangeMonitors(onScreen);
  return { screen, monitors: [{ ...first, primary: !rest.some(({ primary }) => primary) }, ...rest] };
}
