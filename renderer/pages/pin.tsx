import { pageRoot } from '../ui/mount.ts';
import { announceReady, listen } from '../ipc.ts';
import { PinWindow } from '../pin/PinWindow.tsx';
import { toImageData } from '../paint/pixels.ts';
import { closeWindow } from '../ui/window.ts';

const root = pageRoot();
const picture = new Promise<ImageBitmap>((resolve) =>
  listen('pin:picture', (bitmap) => resolve(createImageBitmap(toImageData(bitmap)))),
);
listen('pin:view', (view) => {
  picture.then((image) => root.render(<PinWindow picture={image} view={view} />), closeWindow);
});
announceReady();
