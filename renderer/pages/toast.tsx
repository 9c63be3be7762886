import { pageRoot } from '../ui/mount.ts';
import { announceReady, listen } from '../ipc.ts';
import { ToastCard } from '../toast/ToastCard.tsx';

const root = pageRoot();
listen('toast:show', (toast) => root.render(<ToastCard toast={toast} />));
announceReady();
