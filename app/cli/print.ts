import { isTerminal, writeToStdout } from './output.ts';

/** `console.log` alone would swallow a failed write. A Windows console needs it, for all but ASCII. */
export async function printLine(text: string): Promise<void> {
  if (isTerminal()) console.log(text);
  else await writeToStdout(Buffer.from(`${text}\n`));
}
