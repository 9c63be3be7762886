import { messageOf } from '../../core/errors.ts';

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

/** A sentence that names the destination and the cause. */
export function saveError(destination: string, error: unknown): Error {
  const cause = CAUSES[codeOf(error)] ?? messageOf(error).replace(/\.$/, '');
  return new Error(`Could not save ${destination}: ${cause}.`, { cause: error });
}
