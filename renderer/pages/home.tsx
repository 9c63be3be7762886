import { pageRoot } from '../ui/mount.ts';
import { Home } from '../home/Home.tsx';
import { announceReady, listen } from '../ipc.ts';

const root = pageRoot();
listen('home:hotkeys', (hotkeys) => root.render(<Home hotkeys={hotkeys} />));
announceReady();
