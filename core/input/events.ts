import type { Point } from '../pixels/geometry.ts';

export type Button = 'left' | 'right' | 'middle';

/** `at` is when it happened, or a little before, in ms on the clock `now()` of `clock.ts`, which all threads share. */
export type UserInput = { readonly at: number } & (
  | {
      readonly kind: 'press' | 'release';
      /** As programs see it: a left-handed user's main button is `left`. */
      readonly button: Button;
      /** Where the pointer was at that moment. */
      readonly position: Point;
    }
  /** Named as hotkeys are, modifiers first: `['Ctrl', 'Shift', 'S']`, `['Escape']`, `['Ctrl', '+']`. */
  | { readonly kind: 'shortcut'; readonly keys: readonly string[] }
  /** Carries no key, ever. */
  | { readonly kind: 'typing' }
  | { readonly kind: 'wheel' }
  /** On X11: another window has the keyboard from here on. */
  | { readonly kind: 'focus' }
);
