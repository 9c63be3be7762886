import { pageRoot } from '../shared/mount.ts';
import { createBitmap, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { centre } from '../../core/pixels/geometry.ts';
import { unpackStrip } from '../../core/pixels/packed-screen.ts';
import { startEditing, useEditing } from '../overlay-and-editor/store.ts';
import { trackPicture } from '../editor/camera-store.ts';
import { trackCanvas } from '../editor/canvas.ts';
import { EDITOR_COMMANDS } from '../editor/commands.ts';
import { Editor } from '../editor/Editor.tsx';
import { usePanels } from '../editor/panels.ts';
import { trackUnsaved } from '../editor/unsaved.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { selectTool } from '../overlay-and-editor/tools/select.ts';
import { hideSecrets } from '../overlay-and-editor/recognition/commands.ts';
import { runCommandFor } from '../shared/command.ts';

let source: PlacedBitmap[] = [];

listen('editor:pieces', (pieces) => {
  source = pieces.map(({ x, y, ...size }) => ({ origin: { x, y }, bitmap: createBitmap(size, 'rgba') }));
});
listen('editor:pixels', ({ piece, strip }) => unpackStrip(strip, source[piece]!.bitmap));
listen('editor:start', ({ document: { version, ...layout }, unsaved, styles, screenScale }) => {
  startEditing(source, layout, centre(layout.crop), styles);
  useEditing.setState({ tool: selectTool, lastTool: selectTool, sight: layout.crop });
  usePanels.setState({ screenScale });
  trackCanvas();
  trackPicture();
  trackUnsaved(unsaved);
  addEventListener('keydown', (event) => runCommandFor(event, EDITOR_COMMANDS));
  pageRoot().render(<Editor />);
});
listen('snip:hideSecrets', hideSecrets);
announceReady();
