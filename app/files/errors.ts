import { messageOf } from '../../core/errors.ts';
import { PictureError } from '../../core/pixels/raster/picture-error.ts';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EROFS: 'the disk is read-only',
  EACCES: 'you have no permission to write there',
  EPERM: 'you have no permission to write there',
  ENOENT: 'there is no such folder',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'the name is too long',
  EINVAL: 'the file system does not allow that name',
  EILSEQ: 'the file system does not allow that name',
  ELOOP: 'its symbolic links form a loop',
  EFBIG: 'the file is larger than the file system allows',
  EBUSY: 'another program is using it',
  EIO: 'the disk reported an error',
  EPIPE: 'the program reading it has stopped',
};

/** The system's code for an error, such as `ENOENT`; empty when it has none. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

function causeOf(error: unknown, causes = CAUSES): string {
  return causes[codeOf(error)] ?? messageOf(error).replace(/\.$/, '');
}

/** A sentence that names the destination and the cause. A fault in the picture being saved stays as it is. */
export function saveError(destination: string, error: unknown): Error {
  if (error instanceof PictureError) return error;
  return new Error(`Could not save ${destination}: ${causeOf(error)}.`, { cause: error });
}

export function readError(error: unknown): PictureError {
  const denied = 'you have no permission to read it';
  const cause = causeOf(error, { ...CAUSES, ENOENT: 'there is no such file', EACCES: denied, EPERM: denied });
  return new PictureError('unreadable', `The file cannot be read: ${cause}.`, { cause: error });
}

export function scratchError(folder: string, error: unknown): PictureError {
  const message = `Reading it needs a temporary file in ${folder}, but ${causeOf(error)}.`;
  return new PictureError('unreadable', message, { cause: error });
}

/** Runs `work`, and puts the file's name before the message of any `PictureError`. */
export async function naming<T>(name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof PictureError)) throw error;
    throw new PictureError(error.problem, `${name}: ${error.message}`, { cause: error });
  }
}
