import { expect } from '@playwright/test';

export interface Patience {
  readonly timeout?: number;
  readonly intervals?: number[];
}

/** Gives the first answer that is neither null nor undefined. Asking again after a wait could get another. */
export async function waitFor<T>(
  message: string,
  ask: () => Promise<T | null | undefined> | T | null | undefined,
  { timeout = 15_000, intervals = [20, 30, 50] }: Patience = {},
): Promise<T> {
  let answer: T | null = null;
  const look = async (): Promise<boolean> => (answer = (await ask()) ?? null) !== null;
  await expect.poll(look, { message, timeout, intervals }).toBe(true);
  return answer as T;
}
