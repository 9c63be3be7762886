import { pageRoot } from '../shared/mount.ts';
import { centre } from '../../core/pixels/geometry.ts';
import { startEditing, useEditing } from '../overlay-and-editor/store.ts';
import { EDITOR_COMMANDS } from '../editor/commands.ts';
import { Editor } from '../editor/Editor.tsx';
import { trackUnsaved } from '../editor/unsaved.ts';
import { announceReady, listen } from '../shared/ipc.ts';
import { selectTool } from '../overlay-and-editor/tools/select.ts';
import { runCommandFor } from '../shared/command.ts';

listen('editor:start', ({ source, document: { crop, outline, annotations }, unsaved, styles }) => {
  startEditing(source, { crop, outline, annotations }, centre(crop), styles);
  useEditing.setState({ tool: selectTool, lastTool: selectTool, sight: crop });
  trackUnsaved(unsaved);
  addEventListener('keydown', (event) => runCommandFor(event, EDITOR_COMMANDS));
  pageRoot().render(<Editor />);
});
announceReady();
