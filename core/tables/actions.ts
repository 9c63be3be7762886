/** The ways to finish a snip. `saveAsBmp` is Save As with a question about the depth. */
export const SNIP_ACTIONS = ['copy', 'save', 'saveAs', 'saveAsBmp', 'pin', 'print', 'savePdf'] as const;

export type SnipAction = (typeof SNIP_ACTIONS)[number];
