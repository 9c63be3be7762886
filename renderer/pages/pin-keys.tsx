import { pageRoot } from '../shared/mount.ts';
import { PinKeys } from '../pin/PinKeys.tsx';

pageRoot().render(<PinKeys />);
