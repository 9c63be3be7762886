// What the command and the app agree on about starting the app.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderError } from '../files/errors.ts';
import { temporaryName } from '../files/write.ts';

/** A command waits for this start, so a failure must end the app and not wait in a dialog. */
export const FOR_COMMAND = '--for-command';

function tryWriting(folder: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw folderError(folder, error);
  }
}

/**
 * Throws when the app could not write its lock and its address. Chromium reports a lock that it cannot write as
 * another instance, and only a real write shows a full disk.
 */
export function checkAppFolders(userData: string): void {
  tryWriting(userData, () => {
    mkdirSync(userData, { recursive: true, mode: 0o700 });
    const probe = join(userData, temporaryName());
    try {
      writeFileSync(probe, 'x');
    } finally {
      rmSync(probe, { force: true });
    }
  });
  // The lock's socket goes there.
  if (process.platform === 'linux')
    tryWriting(tmpdir(), () => rmSync(mkdtempSync(join(tmpdir(), 'blitsnip-')), { recursive: true }));
}
