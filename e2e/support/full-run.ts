/** `npm test -- full` sets this, and runs what is slow by nature too. */
export const isFullRun = process.env.BLITSNIP_TESTS === 'full';

/** Marks an end-to-end test for the full run alone. */
export const FULL = { tag: '@full' };
