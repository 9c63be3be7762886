import { messageOf } from '../../core/errors.ts';

export const EXIT = { done: 0, failed: 1, cancelled: 2, usage: 64 } as const;

/** The command line is wrong in itself, whatever the state of the machine. */
export class UsageError extends Error {}

export class CancelledError extends Error {
  constructor() {
    super('Cancelled.');
  }
}

export function errorLine(message: string): string {
  return `blitsnip: ${message}\n`;
}

/** Tells the user what went wrong, and gives the exit code that goes with it. */
export function report(error: unknown): number {
  process.stderr.write(errorLine(messageOf(error)));
  if (error instanceof UsageError) return EXIT.usage;
  return error instanceof CancelledError ? EXIT.cancelled : EXIT.failed;
}
