// Runs on Windows Node, for app/main/features/share/program.gdi.test.ts.
import { runToEnd } from '../../../app/main/features/share/program.ts';
import { messageOf } from '../../../core/errors.ts';

/** What a script for Node printed, or why it did not succeed. */
export async function runScript(
  script: string,
  given: string[],
  cancelAfterMs = 60_000,
): Promise<string | null> {
  const call = { program: process.execPath, arguments: ['-e', script, '--', ...given] };
  return runToEnd(call, AbortSignal.timeout(cancelAfterMs)).catch(
    (error: unknown) => `Failed: ${messageOf(error)}`,
  );
}
