/** Set-up talks on standard error, so that standard output carries only what the command itself prints. */
export function say(message: string): void {
  process.stderr.write(`${message}\n`);
}
