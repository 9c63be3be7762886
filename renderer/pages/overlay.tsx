import '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { cancelSnip } from '../overlay/cancelling.ts';
import { keepControlsInFront } from '../overlay/front.ts';
import { clearSnip, receivePixels, warmUp, startSnip } from '../overlay/snip.tsx';
import { adoptWindow, openWindows } from '../overlay/windows.ts';

adoptWindow(window, document.getElementById('root')!);
listen('overlay:windows', openWindows);
listen('overlay:start', startSnip);
listen('overlay:pixels', receivePixels);
listen('overlay:closing', cancelSnip);
listen('overlay:clear', clearSnip);
warmUp();
keepControlsInFront();
announceReady();
