import { spawn } from 'node:child_process';

const TIMEOUT_MS = 5000;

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
