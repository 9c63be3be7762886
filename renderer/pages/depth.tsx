import { pageRoot } from '../ui/mount.ts';
import { announceReady, listen } from '../ipc.ts';
import { DepthChooser } from '../settings/DepthChooser.tsx';

const root = pageRoot();
listen('depth:question', (question) => root.render(<DepthChooser question={question} />));
announceReady();
