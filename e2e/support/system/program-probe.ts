// Runs on Windows Node, for app/main/features/share/program.gdi.test.ts.
import { delimiter, join } from 'node:path';
import { runToEnd, startAndLeave } from '../../../app/main/features/share/program.ts';
import { messageOf } from '../../../core/errors.ts';

const told = (error: unknown): string => `Failed: ${messageOf(error)}`;

/** What a script for Node printed, or why it did not succeed. */
export function runScript(
  script: string,
  given: string[],
  cancelAfterMs = 60_000,
  input?: string,
): Promise<string | null> {
  const call = { program: process.execPath, arguments: ['-e', script, '--', ...given], input };
  return runToEnd(call, AbortSignal.timeout(cancelAfterMs)).catch(told);
}

/** Starts a program that stays open, with `folder` on the PATH, and ends this process. Null stands for Node. */
export async function leave(program: string | null, given: string[], folder: string): Promise<string> {
  // From its first child on, Node is in a job whose end kills all that are in it.
  await runScript('0', []);
  process.env.PATH += `${delimiter}"${folder}"`;
  const call = { program: program ?? process.execPath, arguments: given, input: join(folder, 'input') };
  return startAndLeave(call, join(folder, 'errors')).then(() => 'started', told);
}
