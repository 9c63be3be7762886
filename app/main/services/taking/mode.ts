import type { Rect } from '../../../../core/pixels/geometry.ts';
import type { Result } from '../../../../core/result.ts';
import type { ModeId } from '../../../../core/tables/modes.ts';
import type { FrozenDesktop } from '../screen/frozen-desktop.ts';
import type { Snip } from '../capture/snip.ts';
import type { Toast } from '../toasts.ts';

/** What the overlay starts with. */
export interface Opening {
  readonly desktop: FrozenDesktop;
  readonly selection: Rect | null;
  /** The final selection becomes the last region. Whole screens and windows do not. */
  readonly isRegion: boolean;
}

/** A picture that no overlay can hold, since it reaches past the screen. The editor takes the overlay's place. */
export interface WholePicture {
  readonly snip: Snip;
  /** It opens in the editor with this message, whatever usually follows a capture. */
  readonly warning?: Toast;
}

/** What a row of the modes table does. With neither part, the user selects a region and that is the snip. */
export interface Mode {
  open?(desktop: FrozenDesktop): Opening | WholePicture | Promise<Opening | WholePicture>;
  /** Goes on from the selection and its annotations, once the overlay has closed. Null when that leaves nothing to deliver. */
  takeFrom?(selected: Snip): Promise<Result<WholePicture | null>>;
}

export type Modes = Readonly<Record<ModeId, Mode>>;
