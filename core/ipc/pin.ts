import * as v from 'valibot';
import { annotationSchema } from '../document/annotation-schema.ts';
import { MAX_ANNOTATIONS, type Annotation } from '../document/document.ts';
import type { Styles } from '../document/styles.ts';
import type { Bitmap, PlacedBitmap } from '../pixels/bitmap.ts';
import type { Rect } from '../pixels/geometry.ts';
import { placedBitmapSchema, pointSchema } from '../pixels/schemas.ts';
import type { Row } from '../recognition/types.ts';
import { PIN_COMMANDS, type PinCommand } from '../tables/pin-commands.ts';
import { actionIdSchema } from './action-id.ts';
import { answering, nothing } from './request.ts';

export interface PinView {
  /** Where the picture lies in the window, in physical pixels. The frame fills the rest. */
  readonly area: Rect;
  readonly zoom: number;
  readonly opacity: number;
  /** What is behind `area`, where the desktop cannot blend windows and the page must. */
  readonly backdrop: Bitmap | null;
}

/** The marks on a pin, and how the painter drew them. */
export interface PinMarking {
  readonly annotations: readonly Annotation[];
  readonly patches: PlacedBitmap[];
}

export interface PinWordsShown {
  /** Absent while they are being read. */
  readonly rows?: readonly Row[];
  readonly isFinding: boolean;
  /** Those that it has, and the styles for further ones. */
  readonly annotations: readonly Annotation[];
  readonly styles: Styles;
}

/** In the window system's scaled units. */
const pointer = v.object({ left: v.pipe(v.number(), v.finite()), top: v.pipe(v.number(), v.finite()) });

export const pinRequests = {
  'pin:painted': answering().to(nothing),
  'pin:run': answering().to(v.picklist(Object.keys(PIN_COMMANDS) as PinCommand[])),
  'pin:deliver': answering().to(actionIdSchema),
  'pin:copyWords': answering().to(v.object({ text: v.string(), lines: v.number() })),
  'pin:mark': answering().to(
    v.object({
      annotations: v.pipe(v.array(annotationSchema), v.maxLength(MAX_ANNOTATIONS)),
      patches: v.array(placedBitmapSchema),
    }),
  ),
  'pin:nudge': answering().to(pointSchema),
  'pin:drag': answering().to(v.object({ phase: v.picklist(['start', 'move']), pointer })),
  'pin:zoomAt': answering().to(v.object({ direction: v.picklist([1, -1]), pointer })),
};

export interface PinEvents {
  'pin:picture': Bitmap;
  'pin:view': PinView;
  /** Whether the pointer passes through it. */
  'pin:clickThrough': boolean;
  /** The text to select in, or null when a drag is to move the pin again. */
  'pin:words': PinWordsShown | null;
}
