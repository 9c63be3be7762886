import { writeSync } from 'node:fs';
import { extname } from 'node:path';
import { isatty } from 'node:tty';
import { codeOf, saveError } from '../files/errors.ts';
import { formatOfPath, type ImageFormat } from '../files/formats.ts';
import { replaceFile } from '../files/write.ts';
import { FORMAT_NAMES } from './arguments.ts';
import { UsageError } from './exit.ts';
import { interruptible } from './interrupt.ts';

const STDOUT = 1;

export interface Output {
  readonly format: ImageFormat;
  write(bytes: Uint8Array): Promise<void>;
}

/** Checks where a picture is to go and in which format. Nothing is touched until `write`. */
export function chooseOutput(path: string, chosen?: ImageFormat): Output {
  if (path === '') throw new UsageError('The name of the output file is empty.');
  if (path !== '-' && path !== '/dev/stdout') {
    // A save that has begun runs to its end, which leaves no temporary file.
    return {
      format: chosen ?? formatFromName(path),
      write: (bytes) => interruptible(() => replaceFile(path, bytes)),
    };
  }
  if (isatty(STDOUT)) {
    throw new UsageError(
      'A picture cannot be written to a terminal. Name a file with -o, or redirect the output.',
    );
  }
  return { format: chosen ?? 'bmp', write: writeToStdout };
}

function formatFromName(path: string): ImageFormat {
  const format = formatOfPath(path) ?? (extname(path).length > 1 ? null : 'bmp');
  if (format) return format;
  throw new UsageError(
    `The extension of ${path} is none of ${FORMAT_NAMES}. Use one of those, or add --format.`,
  );
}

/** Not through `process.stdout`, which overlooks a short write to a file on a full disk. */
async function writeToStdout(bytes: Uint8Array): Promise<void> {
  let written = 0;
  try {
    try {
      while (written < bytes.length) written += writeSync(STDOUT, bytes, written);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      await writeToNonBlockingStdout(bytes.subarray(written));
    }
  } catch (error) {
    throw saveError('to standard output', error);
  }
}

function writeToNonBlockingStdout(bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.once('error', reject).write(bytes, (error) => (error ? reject(error) : resolve()));
  });
}
