import type { PinView } from '../../core/ipc/pin.ts';
import { pageRoot } from '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { PinWindow } from '../pin/PinWindow.tsx';
import { toImageData } from '../shared/image-data.ts';
import { closeWindow } from '../shared/window.ts';

const root = pageRoot();
let picture: Promise<ImageBitmap> | undefined;
let view: PinView | undefined;

function show(): void {
  const latest = picture;
  latest?.then(
    (image) => latest === picture && view && root.render(<PinWindow picture={image} view={view} />),
    closeWindow,
  );
}

listen('pin:picture', (bitmap) => ((picture = createImageBitmap(toImageData(bitmap))), show()));
listen('pin:view', (next) => ((view = next), show()));
announceReady();
