import type { Hotkeys } from '../../services/hotkeys.ts';
import type { Progress } from './progress.ts';

export interface EarlyEscapeParts {
  readonly hotkeys: Pick<Hotkeys, 'borrow'>;
  /** Calls the listener when an overlay has taken the keyboard, until the returned function is called. */
  readonly onOverlayShown: (listener: () => void) => () => void;
}

/**
 * Aborts on an Esc that comes before the overlay has the keyboard, and would go to the program in front. The key is
 * given back as the overlay shows, or as the snip goes on without one.
 */
export function earlyEscape({ hotkeys, onOverlayShown }: EarlyEscapeParts, progress: Progress): AbortSignal {
  const pressed = new AbortController();
  const release = hotkeys.borrow('Escape', () => pressed.abort());
  const stops = [
    release,
    onOverlayShown(stop),
    progress.changes.add(() => {
      const { phase, attention } = progress;
      if (phase !== 'take' || (attention && attention !== 'overlay')) stop();
    }),
  ];
  function stop(): void {
    for (const each of stops.splice(0)) each?.();
  }
  return pressed.signal;
}
