import { pageRoot } from '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { ScrollPanel } from '../scrolling/ScrollPanel.tsx';

const root = pageRoot();
listen('scrolling:progress', (progress) => root.render(<ScrollPanel progress={progress} />));
announceReady();
