/** Why a file cannot be read. `blitsnip info --json` prints these codes. */
export type PictureProblem =
  'unknown-format' | 'truncated' | 'bad-header' | 'bad-data' | 'unsupported' | 'too-large';

export class PictureError extends Error {
  readonly problem: PictureProblem;

  constructor(problem: PictureProblem, message: string, options?: ErrorOptions) {
    super(message, options);
    this.problem = problem;
  }
}
