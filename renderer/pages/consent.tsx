import { pageRoot } from '../shared/mount.ts';
import { ConsentNote } from '../consent/ConsentNote.tsx';
import { announceReady, listen } from '../shared/ipc.ts';

const root = pageRoot();
listen('consent:show', (view) => root.render(<ConsentNote {...view} />));
announceReady();
