import { basename } from 'node:path';
import type { Size } from '../../../core/pixels/geometry.ts';
import type { DepthChoice } from '../../../core/ipc/settings.ts';
import { settings } from '../settings/store.ts';
import { openFittedPage } from '../windows/framed.ts';

/** Resolves to null when the user backs out. */
export function askDepth({ width, height }: Size, path: string): Promise<DepthChoice | null> {
  return new Promise((resolve) => {
    const page = openFittedPage(
      'depth',
      { title: 'BMP depth', width: 440, minimizable: false },
      {
        'depth:choose'(choice) {
          resolve(choice);
          page.close();
        },
      },
    );
    page.window.once('closed', () => resolve(null));
    const { bmpDepth, bmpDither } = settings();
    page.send('depth:question', { bmpDepth, bmpDither, width, height, fileName: basename(path) });
  });
}
