import { ExplainedError } from '../../../../core/errors.ts';
import { msg } from '../../../../core/language/message.ts';
import type { Handlers } from '../../shell/ipc.ts';
import { Page } from '../../shell/page.ts';

/** The page that holds Chromium's codecs. It never shows, and must not be slowed down for that. */
export const openEncoderPage = (handlers: Handlers): Page =>
  new Page(
    'encoder',
    { title: 'Blitsnip encoder', width: 64, height: 64, webPreferences: { backgroundThrottling: false } },
    handlers,
  );

export const encoderStopped = (): Error => new ExplainedError(msg('recorder.encoderStopped'));
