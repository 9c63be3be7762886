import '../shared/mount.ts';
import { finishOpening, receivePixels, startOpening } from '../editor/opening.tsx';
import { hideSecrets } from '../overlay-and-editor/recognition/secrets.ts';
import { proposeEachStep } from '../overlay-and-editor/proposing.ts';
import { snapToWords } from '../overlay-and-editor/recognition/words.ts';
import { announceReady, listen } from '../shared/ipc.ts';

proposeEachStep();
snapToWords();
listen('editor:start', startOpening);
listen('editor:pixels', receivePixels);
listen('editor:whole', finishOpening);
listen('editor:hideSecrets', hideSecrets);
announceReady();
