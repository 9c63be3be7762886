import { pageRoot } from '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { clearSnip, receivePixels, rehearse, startSnip } from '../overlay/snip.tsx';
import { adoptWindow, openWindows } from '../overlay/windows.ts';

adoptWindow(window, pageRoot());
listen('overlay:windows', openWindows);
listen('overlay:start', startSnip);
listen('overlay:pixels', receivePixels);
listen('overlay:clear', clearSnip);
rehearse();
announceReady();
