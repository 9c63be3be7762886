import type { Snip } from './snip.ts';

export function keepInHistory(_snip: Snip, _savedAs?: string): void {}
