import { msg } from '../../../../core/language/message.ts';
import type { Size } from '../../../../core/pixels/geometry.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { Page } from '../../shell/page.ts';
import { boundsAround } from '../../shell/picture-window.ts';

const WINDOW = { title: msg('title.review'), minWidth: 800, minHeight: 520 };
const COMFORTABLE = { width: 960, height: 660 };
const CHROME = { width: 40, height: 340 };

/** A review window, hidden, that can load while its clip is being made. */
export const startReviewPage = (picture: Size = COMFORTABLE): Page =>
  new Page('review', { ...WINDOW, ...boundsAround(picture, CHROME, COMFORTABLE) }, {});

/** `started` serves unless it has gone. */
export function reviewPageFor(picture: Size, handlers: Handlers, started?: Page): Page {
  const page = started?.isOpen ? started : startReviewPage(picture);
  if (page === started) page.window.setBounds(boundsAround(picture, CHROME, COMFORTABLE));
  page.answerAlso(handlers);
  return page;
}
