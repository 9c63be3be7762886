import { messageOf } from '../../core/errors.ts';
import { listen, request } from '../shared/ipc.ts';
import { paintPatches } from './painter.ts';
import { shownLinesOf } from './shown-lines.ts';

/** Paints the marks of documents that the page does not show, for the main process. */
export function takePaintJobs(): void {
  listen('painter:paint', ({ source, document }) => {
    Promise.resolve()
      .then(() =>
        request('painter:painted', {
          patches: paintPatches(source, document),
          shownLines: shownLinesOf(document),
        }),
      )
      .catch((error: unknown) => request('painter:failed', messageOf(error)));
  });
}
