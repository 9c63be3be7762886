import { pageRoot } from '../ui/mount.ts';
import { PinKeys } from '../pin/PinKeys.tsx';

pageRoot().render(<PinKeys />);
