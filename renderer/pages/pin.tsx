import { pageRoot } from '../shared/mount.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { PinWindow } from '../pin/PinWindow.tsx';
import { toImageData } from '../shared/image-data.ts';
import { closeWindow } from '../shared/window.ts';

const root = pageRoot();
const picture = new Promise<ImageBitmap>((resolve) =>
  listen('pin:picture', (bitmap) => resolve(createImageBitmap(toImageData(bitmap)))),
);
listen('pin:view', (view) => {
  picture.then((image) => root.render(<PinWindow picture={image} view={view} />), closeWindow);
});
announceReady();
