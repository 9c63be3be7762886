import * as v from 'valibot';

export interface RequestDefinition<Payload, Result> {
  readonly payload: v.GenericSchema<unknown, Payload>;
  /** Carries the type alone. */
  readonly result?: Result;
}

/** `answering<Result>().to(schema)` declares a request from a page to the main process. */
export function answering<Result = void>(): {
  to<Payload>(payload: v.GenericSchema<unknown, Payload>): RequestDefinition<Payload, Result>;
} {
  return { to: (payload) => ({ payload }) };
}

export const nothing = v.void();
