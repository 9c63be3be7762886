import { ExplainedError, messageOf } from '../../core/errors.ts';
import { msg, verbatim, type Message } from '../../core/language/message.ts';
import { PictureError } from '../../core/pixels/raster/picture-error.ts';

const CAUSES: Record<string, Message> = {
  ENOSPC: msg('file.cause.diskFull'),
  EDQUOT: msg('file.cause.quota'),
  EROFS: msg('file.cause.readOnly'),
  EACCES: msg('file.cause.mayNotWrite'),
  EPERM: msg('file.cause.mayNotWrite'),
  ENOENT: msg('file.cause.noFolder'),
  ENOTDIR: msg('file.cause.fileInPath'),
  EISDIR: msg('file.cause.isFolder'),
  ENAMETOOLONG: msg('file.cause.longName'),
  EINVAL: msg('file.cause.badName'),
  EILSEQ: msg('file.cause.badName'),
  ELOOP: msg('file.cause.linkLoop'),
  EFBIG: msg('file.cause.tooLarge'),
  EBUSY: msg('file.cause.busy'),
  EIO: msg('file.cause.diskError'),
  EPIPE: msg('file.cause.readerStopped'),
};

/** The system's code for an error, such as `ENOENT`; empty when it has none. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Why a file could not be written, to follow a colon. It ends the sentence, and brings the full stop. */
export function causeOf(error: unknown, causes = CAUSES): Message {
  if (error instanceof ExplainedError) return error.reason;
  return causes[codeOf(error)] ?? verbatim(messageOf(error).replace(/\.?$/, '.'));
}

/** A sentence that names the destination and the cause. A fault in the picture being saved stays as it is. */
export function saveError(destination: string, error: unknown): Error {
  if (error instanceof PictureError) return error;
  return new ExplainedError(msg('file.cannotSave', { destination, cause: causeOf(error) }), { cause: error });
}

export function folderError(folder: string, error: unknown): Error {
  return new ExplainedError(msg('file.cannotWriteIn', { folder, cause: causeOf(error) }), { cause: error });
}

export function readError(error: unknown): PictureError {
  const denied = msg('file.cause.mayNotRead');
  const cause = causeOf(error, {
    ...CAUSES,
    ENOENT: msg('file.cause.noFile'),
    EACCES: denied,
    EPERM: denied,
  });
  return new PictureError('unreadable', msg('file.cannotRead', { cause }), { cause: error });
}

export function scratchError(folder: string, error: unknown): PictureError {
  const reason = msg('file.noTemporaryFile', { folder, cause: causeOf(error) });
  return new PictureError('unreadable', reason, { cause: error });
}

/** Runs `work`, and puts the file's name before the message of any `PictureError`. */
export async function naming<T>(name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof PictureError)) throw error;
    throw new PictureError(error.problem, msg('file.named', { name, reason: error.reason }), {
      cause: error,
    });
  }
}
