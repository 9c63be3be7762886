import { pageRoot } from '../ui/mount.ts';
import { centre } from '../../core/geometry.ts';
import { startEditing, useEditing } from '../editing/store.ts';
import { EDITOR_COMMANDS } from '../editor/commands.ts';
import { Editor } from '../editor/Editor.tsx';
import { trackUnsaved } from '../editor/unsaved.ts';
import { announceReady, listen } from '../ipc.ts';
import { selectTool } from '../tools/select.ts';
import { runCommandFor } from '../ui/command.ts';

listen('editor:start', ({ source, document: { crop, outline, annotations }, unsaved }) => {
  startEditing(source, { crop, outline, annotations }, centre(crop));
  useEditing.setState({ tool: selectTool, lastTool: selectTool, sight: crop });
  trackUnsaved(unsaved);
  addEventListener('keydown', (event) => runCommandFor(event, EDITOR_COMMANDS));
  pageRoot().render(<Editor />);
});
announceReady();
