import { pageRoot } from '../shared/mount.ts';
import { Home } from '../home/Home.tsx';
import { announceReady, listen } from '../shared/ipc.ts';

const root = pageRoot();
listen('home:hotkeys', (hotkeys) => root.render(<Home hotkeys={hotkeys} />));
announceReady();
