// Lends the chosen step to the editor's tools, and carries their changes back into the guide.
import { DOCUMENT_VERSION, type SnipDocument } from '../../../core/document/document.ts';
import type { Styles } from '../../../core/document/styles.ts';
import { startUndo } from '../../../core/document/undo.ts';
import { withDocument, withStep } from '../../../core/guide/document.ts';
import { createBitmap } from '../../../core/pixels/bitmap.ts';
import { centre } from '../../../core/pixels/geometry.ts';
import { unpackStrip } from '../../../core/pixels/packed-screen.ts';
import { settle } from '../../overlay-and-editor/gestures.ts';
import { layoutOf } from '../../overlay-and-editor/layout.ts';
import { usePanels } from '../../overlay-and-editor/panels.ts';
import {
  editing,
  notifyFailure,
  selectionOf,
  startEditing,
  useEditing,
} from '../../overlay-and-editor/store.ts';
import { selectTool } from '../../overlay-and-editor/tools/select.ts';
import type { WorkingDocument } from '../../overlay-and-editor/tools/tool.ts';
import { request } from '../../shared/ipc.ts';
import { frameAnew, trackPicture } from '../camera-store.ts';
import { trackCanvas } from '../canvas.ts';
import { commitGuide, guideState, presentGuide, selectedStep, useGuide } from './store.ts';

/** What the tools have, and the document that stands for it in the guide. */
let lent: { readonly id: string; working: WorkingDocument; document: SnipDocument } | undefined;
let stopTracking: (() => void)[] = [];
let isLoading = false;
/** Changes whenever the tools begin a new undo step. */
let gesture = 0;

const workingOf = ({ version, ...layout }: SnipDocument): WorkingDocument => layout;

/** One step at a time, so that a held key does not queue up every picture on its way. */
async function showSelected(): Promise<void> {
  const { selected: id, shown } = guideState();
  if (isLoading || id === shown) return;
  isLoading = true;
  const { bounds, strips, screenScale } = await request('guide:pixels', id).finally(
    () => (isLoading = false),
  );
  if (guideState().selected !== id) return showSelected();
  const bitmap = createBitmap(bounds, 'rgba');
  for (const strip of strips) unpackStrip(strip, bitmap);
  settle();
  for (const stop of stopTracking) stop();
  const { document } = selectedStep();
  const { tool, lastTool, styles, notice } = editing();
  lent = { id, document, working: workingOf(document) };
  startEditing([{ origin: bounds, bitmap }], lent.working, centre(document.crop), styles);
  useEditing.setState({ tool, lastTool, notice, sight: document.crop });
  usePanels.setState({ screenScale });
  stopTracking = [trackCanvas(), trackPicture()];
  frameAnew();
  useGuide.setState({ shown: id });
}

function followGuide(): void {
  showSelected().catch(notifyFailure);
  const document = presentGuide().steps.find(({ id }) => id === lent?.id)?.document;
  if (!lent || !document || document === lent.document) return;
  [lent.document, lent.working] = [document, workingOf(document)];
  useEditing.setState({
    steps: startUndo(lent.working),
    preview: null,
    active: null,
    typing: null,
    ...selectionOf([]),
  });
}

export function lendToTools(styles: Styles): void {
  useEditing.setState({ styles, tool: selectTool, lastTool: selectTool });
  useGuide.subscribe(
    (now, before) => (now.edits !== before.edits || now.selected !== before.selected) && followGuide(),
  );
  useEditing.subscribe(({ steps }, before) => {
    if (!lent || steps.present === lent.working || steps !== editing().steps) return;
    if (steps.past !== before.steps.past) gesture++;
    const document: SnipDocument = { version: DOCUMENT_VERSION, ...layoutOf(steps.present) };
    [lent.working, lent.document] = [steps.present, document];
    commitGuide(
      withStep(presentGuide(), lent.id, (step) => withDocument(step, document)),
      { mergeKey: `tools ${gesture}` },
    );
  });
  followGuide();
}
