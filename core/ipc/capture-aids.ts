import * as v from 'valibot';
import type { Axis } from '../motion/frame.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import { answering, nothing } from './request.ts';

const SCROLL_COMMANDS = ['stop', 'cancel', 'toggle', 'turn'] as const;

export type ScrollCommand = (typeof SCROLL_COMMANDS)[number];

export interface ScrollProgress {
  /** `lost` means that the last frame does not join on. */
  readonly state: 'starting' | 'scrolling' | 'following' | 'lost';
  readonly canScroll: boolean;
  /** The wheel may still go along the other axis instead. */
  readonly canTurn: boolean;
  readonly axis: Axis;
  /** Of the picture, along that axis. */
  readonly length: number;
  readonly uncertainJoins: number;
  /** The newest part of the picture, made small. */
  readonly preview: Bitmap;
}

export interface ConsentView {
  readonly commandToAllow?: string;
}

/** For the small windows that show while a capture is on its way. */
export const captureAidRequests = {
  'countdown:cancel': answering().to(nothing),
  'scrolling:command': answering().to(v.picklist(SCROLL_COMMANDS)),
};

export interface CaptureAidEvents {
  /** When the screen freezes, as `Date.now()` counts. */
  'countdown:until': number;
  'consent:show': ConsentView;
  'scrolling:progress': ScrollProgress;
}
