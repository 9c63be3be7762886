import { GripVertical } from 'lucide-react';
import type { DragEvent, ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { paintedNow } from '../overlay-and-editor/finish.ts';
import { searchBefore } from '../overlay-and-editor/recognition/secrets.ts';
import { notifyFailure } from '../overlay-and-editor/store.ts';
import { request } from '../shared/ipc.ts';
import './drag-handle.css';

/** The snip does not count as saved afterwards: no system tells whether a drop was taken. */
function dragOut(event: DragEvent): void {
  // Only the main process can start a drag that carries a file.
  event.preventDefault();
  const dragging = new AbortController();
  // On its way out the file passes over this window, which must not take it.
  for (const name of ['dragenter', 'dragover'])
    addEventListener(name, (over) => over.stopPropagation(), { capture: true, signal: dragging.signal });
  request('snip:finish', { action: 'drag', painted: paintedNow() })
    .then((outcome) => outcome === 'unsearched' && searchBefore(), notifyFailure)
    .finally(() => dragging.abort());
}

export function DragHandle(): ReactNode {
  return (
    <span
      className="drag-handle"
      title={t('editor.dragHint')}
      draggable
      // The bar cancels presses to keep the focus, and no drag would start.
      onMouseDown={(event) => event.stopPropagation()}
      onDragStart={dragOut}
    >
      <GripVertical size={15} /> {t('action.drag')}
    </span>
  );
}
