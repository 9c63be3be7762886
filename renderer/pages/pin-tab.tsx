import { pageRoot } from '../shared/mount.ts';
import { announceReady } from '../shared/ipc.ts';
import { PinTab } from '../pin/PinTab.tsx';

pageRoot().render(<PinTab />);
announceReady();
