import { pageRoot } from '../ui/mount.ts';
import { announceReady, listen } from '../ipc.ts';
import { ScrollPanel } from '../scrolling/ScrollPanel.tsx';

const root = pageRoot();
listen('scrolling:progress', (progress) => root.render(<ScrollPanel progress={progress} />));
announceReady();
