import * as v from 'valibot';
import type { SnipDocument } from '../document/document.ts';
import { documentSchema } from '../document/load.ts';
import type { Styles } from '../document/styles.ts';
import type { Message } from '../language/message.ts';
import type { Point, Rect, Size } from '../pixels/geometry.ts';
import type { PackedStrip } from '../pixels/packed-screen.ts';
import { rectSchema } from '../pixels/schemas.ts';
import { MODE_IDS } from '../tables/modes.ts';
import { answering } from './request.ts';
import { paintedSchema, type FinishOutcome } from './snip.ts';

export interface OverlayScreen {
  readonly bounds: Rect;
  /** The monitor's width as the window system counts it, in CSS pixels. */
  readonly cssWidth: number;
}

/** The main button, where it does not copy. */
export interface Confirm {
  readonly label: Message;
  readonly keys: readonly string[];
}

export interface OverlayStart {
  /** Counts the times that the overlay has opened. */
  readonly serial: number;
  readonly styles: Styles;
  /** In the order of the overlay's windows. */
  readonly screens: readonly OverlayScreen[];
  readonly pointer: Point;
  readonly selection: Rect | null;
  /** The work so far, when an overlay that stopped is opened again. It takes the place of `selection`. */
  readonly workingDocument?: SnipDocument;
  /** Windows and their controls. The first that holds a point is the one seen there. */
  readonly targets: readonly Rect[];
  readonly prompt?: Message;
  readonly hidesHint?: boolean;
  readonly acceptOnSelect: boolean;
  readonly confirm?: Confirm;
  /** Hide secrets runs on each selection, and does not wait until the snip is to leave. */
  readonly hidesSecretsFirst?: boolean;
  readonly problem?: Message;
  /** The curtain can let the page's panels show through. */
  readonly reportsControls?: boolean;
}

const index = v.pipe(v.number(), v.integer(), v.minValue(0));

export const overlayRequests = {
  /** The frozen screens of this snip are painted, so the windows may show. */
  'overlay:painted': answering().to(v.number()),
  /** The opaque panels that a window has drawn so far, in its own pixels. */
  'overlay:controls': answering().to(
    v.object({
      serial: v.number(),
      screen: index,
      panels: v.array(rectSchema),
      radius: v.pipe(v.number(), v.minValue(0), v.maxValue(100)),
    }),
  ),
  /** Answers `overlay:rest`. */
  'overlay:rested': answering().to(v.undefined()),
  /** The main button of a snip with a `Confirm`, or the first selection under `acceptOnSelect`. */
  'overlay:confirm': answering<FinishOutcome>().to(paintedSchema),
  /** The index of the window that is to be on top and have the keyboard. */
  'overlay:front': answering().to(index),
  /** Takes the selection into another mode. */
  'overlay:mode': answering().to(v.object({ mode: v.picklist(MODE_IDS), document: documentSchema })),
};

export interface OverlayEvents {
  /** How many windows the page needs, its own included. */
  'overlay:windows': number;
  /** A snip is about to start, most likely on screens of these sizes. */
  'overlay:expect': readonly Size[];
  'overlay:start': OverlayStart;
  /** Follows each start, until all its screens are whole. */
  'overlay:pixels': { readonly serial: number; readonly screen: number; readonly strip: PackedStrip };
  /** All the pixels of this snip have been sent. */
  'overlay:paint': number;
  /** The system asks the window to close. */
  'overlay:closing': null;
  'overlay:clear': null;
  /** The windows are unseen, and are to draw a few frames once they have shrunk to this size. */
  'overlay:rest': Size;
}

/** The name under which the overlay page opens the window of another monitor. */
export const overlayWindowName = (index: number): string => `monitor-${index}`;

/** Scripts and window rules go by it, so it is the same in every language. */
export const OVERLAY_TITLE = 'Blitsnip overlay';
