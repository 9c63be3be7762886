import type { CaptureMode } from '../../../core/tables/modes.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import type { AreaChoice } from '../../../core/ipc/scripts.ts';
import type { SnipAction } from '../../../core/tables/actions.ts';
import { openEditor } from '../editor/open.ts';
import { deliverSnip } from '../output/deliver.ts';
import type { Snip, SnipHost } from '../output/snip.ts';
import { copySnipText } from '../recognition/copy-window.ts';
import { startScrolling } from '../scrolling/start.ts';
import { settings } from '../settings/store.ts';

export type Ending = SnipAction | 'edit' | 'scroll';

/** Resolves to null when the user backs out, and otherwise to what must happen once the overlay has closed. */
export type Finisher = (snip: Snip, host: SnipHost) => Promise<(() => void) | null>;

/** One snip, as a hotkey or a script wants it. */
export interface SnipJob {
  /** Selected from the start. */
  readonly area?: AreaChoice | 'activeWindow';
  /** Finishes the snip as soon as there is a selection. */
  readonly accept?: Finisher;
  /** What the overlay's commands do. */
  readonly finisherFor: (ending: Ending) => Finisher;
  /** What the user is asked to select, where that is not just a snip. */
  readonly prompt?: string;
  /** What Enter does, where that is not copying. */
  readonly confirmLabel?: string;
  /** Cancels the snip. */
  readonly signal?: AbortSignal;
}

/** The area that was snipped; null when the user cancelled. */
export type SnipResult = Rect | null;

export function usualFinisher(ending: Ending): Finisher {
  return (snip, host) => {
    const { source, document, origin } = snip;
    if (ending === 'edit') return Promise.resolve(() => openEditor(source, document, origin));
    if (ending === 'scroll') return Promise.resolve(() => startScrolling(document.crop, origin));
    return deliverSnip(snip, ending, host);
  };
}

/** The first selection goes to `finisher`; one made with the keyboard goes there on Enter. */
function selectingFor(finisher: Finisher, prompt: string, confirmLabel: string): SnipJob {
  const finisherFor = (ending: Ending): Finisher => (ending === 'copy' ? finisher : usualFinisher(ending));
  return { accept: finisher, finisherFor, prompt, confirmLabel };
}

const copyingText: Finisher = (snip) => Promise.resolve(() => void copySnipText(snip));

export function jobFor(mode: CaptureMode): SnipJob {
  if (mode === 'scrolling')
    return selectingFor(usualFinisher('scroll'), 'Select the part that scrolls', 'Scroll');
  if (mode === 'text') return selectingFor(copyingText, 'Select the text to copy', 'Copy text');
  const areas = {
    region: undefined,
    allScreens: 'all',
    lastRegion: 'last',
    activeWindow: 'activeWindow',
  } as const;
  const { afterCapture } = settings();
  const accept = afterCapture === 'annotate' ? undefined : usualFinisher(afterCapture);
  return { area: areas[mode], accept, finisherFor: usualFinisher };
}
