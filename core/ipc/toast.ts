import * as v from 'valibot';
import type { Message } from '../language/message.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import { answering, nothing } from './request.ts';

export const CARD_COMMANDS = ['edit', 'pin', 'copy', 'showInFolder', 'copyPath'] as const;

export type CardCommand = (typeof CARD_COMMANDS)[number];

/** What makes a message the card of a snip. */
export interface CardView {
  readonly thumbnail: Bitmap;
  /** The length of a recording, in seconds. */
  readonly duration?: number;
  /** The number of a guide's steps. */
  readonly steps?: number;
  /** It has a file of its own, to be shown or named. */
  readonly isSaved: boolean;
  /** The names of the user's own actions. */
  readonly sendTo: readonly string[];
}

/** The bytes of a saved BMP, and those of the same picture as a PNG. */
export interface PngOfferView {
  readonly bmp: number;
  readonly png: number;
}

export interface ToastView {
  readonly tone: 'done' | 'busy' | 'problem';
  readonly title: Message;
  readonly detail?: Message;
  /** Their labels. */
  readonly buttons: readonly Message[];
  readonly card?: CardView;
  readonly pngOffer?: PngOfferView;
}

export const toastRequests = {
  /** The index of the button. */
  'toast:press': answering().to(v.pipe(v.number(), v.integer(), v.minValue(0))),
  'toast:hover': answering().to(v.boolean()),
  'toast:choosePng': answering().to(nothing),
  'card:run': answering().to(v.picklist(CARD_COMMANDS)),
  /** The name of one of the user's own actions. */
  'card:sendTo': answering().to(v.string()),
  'card:drag': answering().to(nothing),
};

export interface ToastEvents {
  'toast:show': ToastView;
}
