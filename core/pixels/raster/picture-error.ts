import { ExplainedError } from '../../errors.ts';
import { msg, type Message } from '../../language/message.ts';

/** Why a file cannot be read. `blitsnip info --json` prints these codes. */
export type PictureProblem =
  | 'unreadable'
  | 'unknown-format'
  | 'truncated'
  | 'bad-header'
  | 'bad-data'
  | 'unsupported'
  | 'too-large';

export class PictureError extends ExplainedError {
  readonly problem: PictureProblem;

  constructor(problem: PictureProblem, reason: Message, options?: ErrorOptions) {
    super(reason, options);
    this.problem = problem;
  }
}

export const cutOff = (detail: Message): PictureError =>
  new PictureError('truncated', msg('picture.cutOff', { detail }));

export const badHeader = (detail: Message): PictureError =>
  new PictureError('bad-header', msg('picture.badHeader', { detail }));

export const badData = (detail: Message): PictureError =>
  new PictureError('bad-data', msg('picture.badData', { detail }));
