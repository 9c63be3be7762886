/** The ways to finish a snip. */
export const SNIP_ACTIONS = ['copy', 'save', 'saveAs'] as const;

export type SnipAction = (typeof SNIP_ACTIONS)[number];
