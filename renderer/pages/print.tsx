import { pageRoot } from '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { PrintWindow } from '../print/PrintWindow.tsx';

const root = pageRoot();
listen('print:picture', (picture) =>
  listen('print:layout', (layout) => root.render(<PrintWindow picture={picture} layout={layout} />)),
);
announceReady();
