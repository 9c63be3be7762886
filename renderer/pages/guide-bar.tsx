import { pageRoot } from '../shared/mount.ts';
import { GuideBar } from '../recording-bar/GuideBar.tsx';
import { announceReady, listen } from '../shared/ipc.ts';

const root = pageRoot();
listen('guideBar:state', (state) => root.render(<GuideBar state={state} />));
announceReady();
