import { execFile, spawn } from 'node:child_process';
import { promisify } from 'node:util';
import type { ClipboardReader } from '../types.ts';
import { protocolsOf } from './wayland.ts';

const TIMEOUT_MS = 5000;
/** The largest picture that the app opens, uncompressed. */
const MAX_PASTED_BYTES = 2 ** 30 + 1024;

/** Without one of these protocols, as on GNOME, wl-copy opens a window and waits until that gets the focus. */
export async function wlCopyNeedsNoFocus(env: NodeJS.ProcessEnv): Promise<boolean> {
  const protocols = await protocolsOf(env);
  if (protocols.includes('zwlr_data_control_manager_v1')) return true;
  if (!protocols.includes('ext_data_control_manager_v1')) return false;
  // It speaks the newer one since 2.3.
  return promisify(execFile)('wl-copy', ['--version'], { env, timeout: TIMEOUT_MS }).then(
    ({ stdout }) => !/^wl-clipboard (1\.|2\.[0-2]\b)/.test(stdout),
    () => false,
  );
}

/** False when wl-copy is not installed, or fails. It stays behind to serve the content. */
export function copyWithWlCopy(content: Uint8Array, type: string): Promise<boolean> {
  return new Promise((resolve) => {
    const child = spawn('wl-copy', ['--type', type], { stdio: ['pipe', 'ignore', 'ignore'] });
    const timer = setTimeout(() => child.kill(), TIMEOUT_MS);
    const finish = (result: unknown): void => {
      clearTimeout(timer);
      resolve(result === 0);
    };
    child.on('error', finish).on('exit', finish);
    child.stdin.on('error', () => undefined).end(content);
  });
}

async function wlPaste(...args: string[]): Promise<Buffer> {
  const options = { encoding: 'buffer', timeout: TIMEOUT_MS, maxBuffer: MAX_PASTED_BYTES } as const;
  return (await promisify(execFile)('wl-paste', args, options)).stdout;
}

/** Null when wl-paste is not installed or fails, as it does on an empty clipboard. */
export async function openWlPaste(): Promise<ClipboardReader | null> {
  const offered = await wlPaste('--list-types').then(
    (list) => String(list).split('\n'),
    () => null,
  );
  if (!offered) return null;
  return async (types) => {
    const type = types.find((each) => offered.includes(each));
    return type ? wlPaste('--no-newline', '--type', type) : null;
  };
}
