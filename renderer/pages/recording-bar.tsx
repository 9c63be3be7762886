import { pageRoot } from '../shared/mount.ts';
import { RecordingBar } from '../recording-bar/RecordingBar.tsx';
import { announceReady, listen } from '../shared/ipc.ts';

const root = pageRoot();
listen('recordingBar:state', (state) => root.render(<RecordingBar state={state} />));
announceReady();
