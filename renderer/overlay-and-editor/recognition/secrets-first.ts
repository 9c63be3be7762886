import { intersect, sameRect, type Rect } from '../../../core/pixels/geometry.ts';
import { checkBeforeFinishing, currentDocument } from '../finish.ts';
import { useEditing } from '../store.ts';
import { hideSecrets } from './commands.ts';

/**
 * Runs Hide secrets on each selection that the pointer makes, and before any part that has not been searched can
 * leave. Returns the function that ends this.
 */
export function hideSecretsFirst(): () => void {
  const searched: Rect[] = [];
  /** Says whether there was nothing new to search. */
  function search(): boolean {
    const { crop } = currentDocument();
    if (searched.some((area) => sameRect(intersect(area, crop) ?? area, crop))) return true;
    searched.push(crop);
    hideSecrets();
    return false;
  }
  let isOver = false;
  const searchSelection = (): void => {
    const { active, steps } = useEditing.getState();
    if (!isOver && !active && steps.present.crop) search();
  };
  // The keys move a selection a pixel at a time, so what they add is searched on finishing.
  const stopWatching = useEditing.subscribe(({ active }, before) => {
    if (before.active && !active) queueMicrotask(searchSelection);
  });
  checkBeforeFinishing(search);
  searchSelection();
  return () => {
    isOver = true;
    stopWatching();
    checkBeforeFinishing(null);
  };
}
