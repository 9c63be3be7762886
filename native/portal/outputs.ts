import type { Rect } from '../../core/pixels/geometry.ts';
import { stringAt, WaylandClient } from './wayland.ts';

export interface Output {
  readonly name: string;
  /** In the compositor's scaled units. */
  readonly logical: Rect;
  /** Physical pixels to one of those units. */
  readonly scale: number;
}

interface Global {
  readonly id: number;
  readonly name: string;
  readonly version: number;
}

// Opcodes of wl_registry, wl_output and zxdg_output_v1 with its manager.
const GLOBAL = 0;
const BIND = 0;
const MODE = 1;
const GET_XDG_OUTPUT = 1;
const LOGICAL_POSITION = 0;
const LOGICAL_SIZE = 1;
const NAME = 3;
const CURRENT_MODE = 1;

/** Gives a function for the output as far as it has been described. */
function watchOutput(client: WaylandClient, registry: number, manager: number, global: Global): () => Output {
  const logical = { x: 0, y: 0, width: 0, height: 0 };
  let name = `output-${global.id}`;
  let longSide = 0;
  const pair = (body: Buffer, at = 0): [number, number] => [body.readInt32LE(at), body.readInt32LE(at + 4)];
  const output = client.create((opcode, body) => {
    if (opcode === MODE && body.readUInt32LE(0) & CURRENT_MODE) longSide = Math.max(...pair(body, 4));
  });
  client.send(registry, BIND, global.id, global.name, 1, output);
  const details = client.create((opcode, body) => {
    if (opcode === LOGICAL_POSITION) [logical.x, logical.y] = pair(body);
    if (opcode === LOGICAL_SIZE) [logical.width, logical.height] = pair(body);
    if (opcode === NAME) name = stringAt(body, 0);
  });
  client.send(manager, GET_XDG_OUTPUT, details, output);
  // The long sides match however the monitor is turned.
  return () => ({ name, logical, scale: longSide / Math.max(logical.width, logical.height) || 1 });
}

/** The monitors as the compositor tells any program, with no prompt. None when it does not tell. */
export async function readOutputs(env: NodeJS.ProcessEnv): Promise<Output[]> {
  const client = new WaylandClient(env);
  try {
    const globals: Global[] = [];
    const registry = client.openRegistry((opcode, body) => {
      if (opcode !== GLOBAL) return;
      globals.push({
        id: body.readUInt32LE(0),
        name: stringAt(body, 4),
        version: body.readUInt32LE(body.length - 4),
      });
    });
    await client.roundTrip();
    const layout = globals.find(({ name }) => name === 'zxdg_output_manager_v1');
    if (!layout) return [];
    const manager = client.create();
    client.send(registry, BIND, layout.id, layout.name, Math.min(2, layout.version), manager);
    const outputs = globals
      .filter(({ name }) => name === 'wl_output')
      .map((global) => watchOutput(client, registry, manager, global));
    if (!(await client.roundTrip())) return [];
    return outputs.map((output) => output()).filter(({ logical }) => logical.width > 0 && logical.height > 0);
  } finally {
    client.close();
  }
}
