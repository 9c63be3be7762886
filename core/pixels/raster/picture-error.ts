/** Why a file cannot be read. `blitsnip info --json` prints these codes. */
export type PictureProblem =
  'unreadable' | 'unknown-format' | 'truncated' | 'bad-header' | 'bad-data' | 'unsupported' | 'too-large';

export class PictureError extends Error {
  readonly problem: PictureProblem;

  constructor(problem: PictureProblem, message: string, options?: ErrorOptions) {
    super(message, options);
    this.problem = problem;
  }
}

export const cutOff = (detail: string): PictureError =>
  new PictureError('truncated', `The file is cut off: ${detail}.`);

export const badHeader = (detail: string): PictureError =>
  new PictureError('bad-header', `The header is damaged: ${detail}.`);

export const badData = (detail: string): PictureError =>
  new PictureError('bad-data', `The pixel data is damaged: ${detail}.`);
