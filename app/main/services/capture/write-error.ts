import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import { causeOf } from '../../../files/errors.ts';

const SENTENCES = {
  recording: 'recorder.cannotSave',
  workingCopy: 'recorder.cannotSaveCopy',
  guide: 'guide.cannotSave',
  more: 'recorder.cannotSaveMore',
} as const;

/** As `saveError`, for files that have no name that the user knows. */
export function writeError(what: keyof typeof SENTENCES, error: unknown): Error {
  return new ExplainedError(msg(SENTENCES[what], { cause: causeOf(error) }), { cause: error });
}
