import * as v from 'valibot';
import { answering } from './request.ts';

export interface ToastView {
  readonly tone: 'done' | 'problem';
  readonly title: string;
  readonly detail?: string;
  /** Their labels. */
  readonly buttons: readonly string[];
}

export const toastRequests = {
  /** The index of the button. */
  'toast:press': answering().to(v.pipe(v.number(), v.integer(), v.minValue(0))),
  'toast:hover': answering().to(v.boolean()),
};

export interface ToastEvents {
  'toast:show': ToastView;
}
