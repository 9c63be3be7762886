import { create } from 'zustand';

interface PanelsState {
  /** The scale of the monitor that the snip was taken from. */
  readonly screenScale: number;
  /** Opened by its key, the frame's panel takes the keyboard too. */
  readonly frame: 'closed' | 'open' | 'focused';
  readonly scaling: boolean;
  readonly arranging: boolean;
}

export const usePanels = create<PanelsState>(() => ({
  screenScale: 1,
  frame: 'closed',
  scaling: false,
  arranging: false,
}));

/** Gives the keyboard back to the picture. */
export function focusPicture(): void {
  document.querySelector<HTMLElement>('.viewport')?.focus();
}
