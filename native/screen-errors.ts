import { ExplainedError } from '../core/errors.ts';

/** The screen is locked or shows a security prompt. It can be read again when that has passed. */
export class ScreenOutOfReach extends ExplainedError {}
