import type { EditorStart, EditorEvents } from '../../core/ipc/editor.ts';
import { createBitmap, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { centre } from '../../core/pixels/geometry.ts';
import { unpackStrip } from '../../core/pixels/packed-screen.ts';
import { snapDown } from '../paint/painter.ts';
import { startEditing, useEditing } from '../overlay-and-editor/store.ts';
import { selectTool } from '../overlay-and-editor/tools/select.ts';
import { runCommandFor } from '../shared/command.ts';
import { TILE_SIZE } from '../shared/image-data.ts';
import { pageRoot } from '../shared/mount.ts';
import { trackPicture } from './camera-store.ts';
import { trackCanvas } from './canvas.ts';
import { EDITOR_COMMANDS } from './commands.ts';
import { Editor } from './Editor.tsx';
import { usePanels } from '../overlay-and-editor/panels.ts';
import { trackUnsaved } from './unsaved.ts';

let source: PlacedBitmap[] = [];
/** Set while the editor waits for all of the pixels. */
let waiting: EditorStart | undefined;

function showEditor(
  { document: { version, ...layout }, unsaved, styles, screenScale }: EditorStart,
  arrivedTo: number,
): void {
  startEditing(source, layout, centre(layout.crop), styles);
  useEditing.setState({ tool: selectTool, lastTool: selectTool, sight: layout.crop, arrivedTo });
  usePanels.setState({ screenScale });
  trackCanvas();
  trackPicture();
  trackUnsaved(unsaved);
  addEventListener('keydown', (event) => runCommandFor(event, EDITOR_COMMANDS));
  pageRoot().render(<Editor />);
}

/** A plain picture is painted as its rows come, while the window is still hidden. Marks and reshapes may read any row. */
export function startOpening(start: EditorStart): void {
  const { pieces, document } = start;
  source = pieces.map(({ x, y, ...size }) => ({ origin: { x, y }, bitmap: createBitmap(size, 'rgba') }));
  if (pieces.length > 1 || document.annotations.length > 0 || document.reshapes?.length) waiting = start;
  else showEditor(start, snapDown(pieces[0]!.y, TILE_SIZE));
}

export function receivePixels({ piece, strip }: EditorEvents['editor:pixels']): void {
  const { origin, bitmap } = source[piece]!;
  const rows = Math.floor(unpackStrip(strip, bitmap) / bitmap.width);
  if (!waiting) useEditing.setState({ arrivedTo: snapDown(origin.y + rows, TILE_SIZE) });
}

export function finishOpening(): void {
  if (waiting) showEditor(waiting, Infinity);
  else useEditing.setState({ arrivedTo: Infinity });
}
