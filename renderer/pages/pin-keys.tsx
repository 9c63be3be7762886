import { pageRoot } from '../shared/mount.ts';
import { PinKeys } from '../pin/PinKeys.tsx';
import { announceReady } from '../shared/ipc.ts';

pageRoot().render(<PinKeys />);
announceReady();
