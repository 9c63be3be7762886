import { fstatSync, writeSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { codeOf, saveError } from '../files/errors.ts';
import {
  formatOfExtension,
  outputFormatOfExtension,
  type ImageFormat,
  type TargetFormat,
} from '../files/formats.ts';
import { replaceFile } from '../files/write.ts';
import { FORMAT_NAMES, OUTPUT_FORMAT_NAMES } from './arguments.ts';
import { UsageError } from './exit.ts';
import { interruptible } from './interrupt.ts';

const STDOUT = 1;

export interface Output<Format = ImageFormat> {
  readonly format: Format;
  write(bytes: Uint8Array): Promise<void>;
  /** Writes parts as they are made. `produce` must throw soon after `signal` is aborted. */
  stream(produce: (signal?: AbortSignal) => AsyncIterable<Uint8Array>): Promise<void>;
}

/** Checks where a picture is to go and in which of the app's formats. Nothing is touched until it is written. */
export function chooseOutput(path: string, chosen?: ImageFormat): Output {
  return { ...destination(path), format: chosen ?? formatFromName(path, formatOfExtension, FORMAT_NAMES) };
}

/** As `chooseOutput`, with the formats that only the command line writes. */
export function chooseAnyOutput(path: string, chosen?: TargetFormat): Output<TargetFormat> {
  return {
    ...destination(path),
    format: chosen ?? formatFromName(path, outputFormatOfExtension, OUTPUT_FORMAT_NAMES),
  };
}

/** Touching `process.stdout` makes a pipe non-blocking, so that is left until a terminal is likely. */
export const isTerminal = (): boolean => fstatSync(STDOUT).isCharacterDevice() && process.stdout.isTTY;

function destination(path: string): Omit<Output, 'format'> {
  if (path === '') throw new UsageError('The name of the output file is empty.');
  if (path !== '-' && path !== '/dev/stdout') {
    return {
      // A save that has begun runs to its end, which leaves no temporary file.
      write: (bytes) => interruptible(() => replaceFile(path, bytes)),
      stream: (produce) => interruptible((signal) => replaceFile(path, produce(signal))),
    };
  }
  if (isTerminal()) {
    throw new UsageError('A picture cannot be written to a terminal. Name a file, or redirect the output.');
  }
  return {
    write: writeToStdout,
    // There is nothing to clear up, and a write that waits for its reader must not hold off Ctrl+C.
    async stream(produce) {
      for await (const part of produce()) await writeToStdout(part);
    },
  };
}

function formatFromName<Format>(
  path: string,
  ofExtension: (extension: string) => Format | null,
  names: string,
): Format | 'bmp' {
  const name = basename(path);
  const format = name.includes('.') ? ofExtension(name.slice(name.lastIndexOf('.') + 1)) : null;
  if (format) return format;
  if (extname(path).length <= 1) return 'bmp';
  throw new UsageError(`The extension of ${path} is none of ${names}. Use one of those, or add --format.`);
}

/** Not through `process.stdout`, which overlooks a short write to a file on a full disk. */
export async function writeToStdout(bytes: Uint8Array): Promise<void> {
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
    process.stdout.once('error', reject).write(bytes, (error) => {
      if (error) return reject(error);
      process.stdout.off('error', reject);
      resolve();
    });
  });
}
