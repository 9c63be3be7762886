export interface Done<Value> {
  readonly outcome: 'done';
  readonly value: Value;
}

/** The user backed out. */
export interface Cancelled {
  readonly outcome: 'cancelled';
}

export interface Failed {
  readonly outcome: 'failed';
  readonly error: unknown;
}

/** How a step of a snip ended. */
export type Result<Value> = Done<Value> | Cancelled | Failed;

export const done = <Value>(value: Value): Done<Value> => ({ outcome: 'done', value });

export const CANCELLED: Cancelled = { outcome: 'cancelled' };

export const failed = (error: unknown): Failed => ({ outcome: 'failed', error });

/** Whatever `work` throws becomes a failed result. */
export async function attempt<Value>(
  work: () => Result<Value> | Promise<Result<Value>>,
): Promise<Result<Value>> {
  try {
    return await work();
  } catch (error) {
    return failed(error);
  }
}

/** For a caller that passes failures on by throwing, as a page's request does. */
export function isDoneOrThrow<Value>(result: Result<Value>): result is Done<Value> {
  if (result.outcome === 'failed') throw result.error;
  return result.outcome === 'done';
}
