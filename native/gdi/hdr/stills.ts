import { execFile, type ExecFileException } from 'node:child_process';
import { join } from 'node:path';
import { messageOf } from '../../../core/errors.ts';
import { intersect, type Rect } from '../../../core/pixels/geometry.ts';
import { hdrFallbacks } from '../../hdr-fallbacks.ts';
import type { Monitor } from '../../types.ts';
import type { HdrMonitor } from './monitors.ts';

const ANSWER_MS = 3000;
/** After a hang, so that not every snip waits for the same driver. */
const REST_MS = 60_000;
const HUNG = `no answer came in ${ANSWER_MS / 1000} seconds`;

export interface HdrOrder extends HdrMonitor {
  readonly bounds: Rect;
  /** What is wanted of `bounds`. */
  readonly part: Rect;
}

export interface HdrStill extends HdrOrder {
  /** Those of `part`, as `bgrx`. */
  readonly pixels: Uint8Array;
}

const restsUntil = new Map<string, number>();

function whyFailed({ code, signal }: ExecFileException, said: string): string {
  if (code === 1 && /^.+$/.test(said)) return said;
  return `the reader ended with ${typeof code === 'number' ? `0x${(code >>> 0).toString(16)}` : (code ?? signal)}`;
}

/** The graphics driver runs in a process of its own, where it may hang or crash. */
function askChild(order: HdrOrder): Promise<Uint8Array> {
  const bytes = order.part.width * order.part.height * 4;
  const signal = AbortSignal.timeout(ANSWER_MS);
  // On Windows a packaged app keeps the fuse that allows this.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const options = { env, signal, encoding: 'buffer', maxBuffer: Infinity, windowsHide: true } as const;
  const args = [join(import.meta.dirname, 'hdr-reader.cjs'), JSON.stringify(order)];
  return new Promise((resolve, reject) => {
    const child = execFile(process.execPath, args, options, (error, pixels, said) => {
      // One that is stuck in the driver outlasts its killing, and must not keep a command from ending.
      child.unref();
      if (error?.name === 'AbortError') {
        restsUntil.set(order.name, performance.now() + REST_MS);
        reject(new Error(HUNG));
      } else if (error) reject(new Error(whyFailed(error, String(said))));
      else if (pixels.length === bytes) resolve(pixels);
      else reject(new Error('the picture was cut short'));
    });
  });
}

async function read(order: HdrOrder): Promise<HdrStill[]> {
  try {
    if (!order.white) throw new Error('Windows does not tell the level of white');
    if (performance.now() < (restsUntil.get(order.name) ?? 0)) throw new Error(HUNG);
    return [{ ...order, pixels: await askChild(order) }];
  } catch (error) {
    hdrFallbacks.tell({ monitor: order.name, reason: messageOf(error) });
    return [];
  }
}

/** What the HDR monitors show of `area`, or all of it. One that cannot be read is left out and reported. */
export async function readHdrStills(
  hdr: readonly HdrMonitor[],
  monitors: readonly Monitor[],
  area?: Rect,
): Promise<HdrStill[]> {
  const orders = hdr.flatMap(({ name, white }) => {
    const bounds = monitors.find((monitor) => monitor.name === name)?.bounds;
    const part = bounds && intersect(bounds, area ?? bounds);
    return part ? { name, white, bounds, part } : [];
  });
  return (await Promise.all(orders.map(read))).flat();
}
