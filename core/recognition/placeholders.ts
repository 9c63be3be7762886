/** What the built-in model reads in place of things that it cannot spell. Neither ever leaves this folder. */
export const ICON = '▯';
/** Stands for one word in another script. */
export const FOREIGN = '◊';
