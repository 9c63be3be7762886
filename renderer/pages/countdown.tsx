import { pageRoot } from '../shared/mount.ts';
import { Countdown } from '../countdown/Countdown.tsx';
import { announceReady, listen } from '../shared/ipc.ts';

const root = pageRoot();
listen('countdown:until', (until) => root.render(<Countdown until={until} />));
announceReady();
