import { pageRoot } from '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { DepthChooser } from '../depth/DepthChooser.tsx';

const root = pageRoot();
listen('depth:question', (question) => root.render(<DepthChooser question={question} />));
announceReady();
