import { app } from 'electron';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { report } from '../cli/exit.ts';
import { run } from '../cli/run.ts';
import { folderError } from '../files/errors.ts';

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> =>
  new Promise((resolve) => stream.write('', resolve));

/** Runs the `blitsnip` command in a packaged app, whose fuses forbid running it as plain Node. */
export async function runCommandAndExit(args: string[]): Promise<void> {
  // Chromium goes on starting meanwhile, and must keep out of the running app's profile.
  let scratch: string;
  try {
    scratch = mkdtempSync(join(tmpdir(), 'blitsnip-command-'));
  } catch (error) {
    return app.exit(report(folderError(tmpdir(), error)));
  }
  app.setPath('userData', scratch);
  app.disableHardwareAcceleration();
  // Chromium takes Ctrl+C for itself, and turns it into a quit.
  app.on('before-quit', (event) => {
    event.preventDefault();
    if (!process.emit('SIGINT', 'SIGINT')) app.exit(130);
  });
  const code = await run(args);
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  rmSync(scratch, { recursive: true, force: true });
  app.exit(code);
}
