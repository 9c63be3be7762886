import type { Point, Rect } from '../../../core/geometry.ts';
import type { AreaChoice } from '../../../core/scripts.ts';
import type { SnipAction } from '../../../core/snip-actions.ts';
import type { PlacedBitmap } from '../../../core/bitmap.ts';
import type { MonitorPicture } from '../../../native/types.ts';
import { openEditor } from '../editor/open.ts';
import { deliverSnip } from '../output/deliver.ts';
import type { Snip, SnipHost, SnipOrigin } from '../output/snip.ts';

export interface FrozenDesktop {
  readonly pictures: readonly MonitorPicture[];
  readonly pointer: Point;
  readonly origin: SnipOrigin;
}

export function sourceOf({ pictures }: FrozenDesktop): PlacedBitmap[] {
  return pictures.map(({ monitor, bitmap }) => ({ origin: monitor.bounds, bitmap }));
}

export type Ending = SnipAction | 'edit';

/** Resolves to null when the user backs out, and otherwise to what must happen once the overlay has closed. */
export type Finisher = (snip: Snip, host: SnipHost) => Promise<(() => void) | null>;

/** One snip, as a hotkey or a script wants it. */
export interface SnipJob {
  /** Selected from the start. */
  readonly area?: AreaChoice;
  /** Finishes the snip as soon as there is a selection. */
  readonly accept?: Finisher;
  /** What the overlay's commands do. */
  readonly finisherFor: (ending: Ending) => Finisher;
  /** What Enter does, where that is not copying. */
  readonly confirmLabel?: string;
  /** Cancels the snip. */
  readonly signal?: AbortSignal;
}

/** The area that was snipped; null when the user cancelled. */
export type SnipResult = Rect | null;

export function usualFinisher(ending: Ending): Finisher {
  if (ending !== 'edit') return (snip, host) => deliverSnip(snip, ending, host);
  return ({ source, document, origin }) => Promise.resolve(() => openEditor(source, document, origin));
}
