import { pageRoot } from '../shared/mount.ts';
import { centre } from '../../core/pixels/geometry.ts';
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

listen('editor:start', ({ source, document: { version, ...layout }, unsaved, styles, screenScale }) => {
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
