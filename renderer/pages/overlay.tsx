import '../shared/mount.ts';
import { languageChanges } from '../../core/language/translate.ts';
import { proposeEachStep } from '../overlay-and-editor/proposing.ts';
import { snapToWords } from '../overlay-and-editor/recognition/words.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { cancelSnip } from '../overlay/cancelling.ts';
import { keepControlsInFront } from '../overlay/front.ts';
import {
  clearSnip,
  expectSnip,
  paintSnip,
  receivePixels,
  rest,
  warmUp,
  startSnip,
} from '../overlay/snip.tsx';
import { adoptWindow, openWindows } from '../overlay/windows.ts';

proposeEachStep();
snapToWords();
adoptWindow(window, document.getElementById('root')!);
listen('overlay:windows', openWindows);
listen('overlay:expect', expectSnip);
listen('overlay:start', startSnip);
listen('overlay:pixels', receivePixels);
listen('overlay:paint', (serial) => void paintSnip(serial));
listen('overlay:closing', cancelSnip);
listen('overlay:clear', clearSnip);
listen('overlay:rest', rest);
warmUp();
languageChanges.add(warmUp);
keepControlsInFront();
announceReady();
