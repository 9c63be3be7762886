import { pageRoot } from '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { ToastCard } from '../toast/ToastCard.tsx';

const root = pageRoot();
listen('toast:show', (toast) => root.render(<ToastCard toast={toast} />));
announceReady();
