import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { hiddenBoxes, isHiding } from '../../../../../core/document/annotations.ts';
import type { Annotation } from '../../../../../core/document/document.ts';
import { withMarks, withStep } from '../../../../../core/guide/document.ts';
import { HiddenContent, sceneOf, type Scene } from '../../../../../core/guide/hidden-content.ts';
import { containsRect, inflate, type Rect } from '../../../../../core/pixels/geometry.ts';
import type { Guide, StepSnip } from '../../../services/capture/guide.ts';
import type { Needs } from '../../../services/index.ts';
import { boxesForSecrets } from '../search.ts';

/** Two readings of the same words give boxes that differ by so much. */
const SLACK = 3;

const isAmong = (rect: Rect, boxes: readonly Rect[]): boolean =>
  boxes.some((box) => containsRect(inflate(box, SLACK), rect));

/** Covers the secrets of new steps, and in each what is hidden in any other. */
export class StepSecrets {
  private readonly content = new HiddenContent();
  /** By the id of a step, how much of that content it has been looked through for. */
  private readonly checked = new Map<string, number>();
  private knowsSelection = false;

  constructor(
    private readonly services: Needs<'log' | 'recognition' | 'state'>,
    private readonly guide: Guide,
  ) {}

  /** False when the search failed. The gate then holds the step back. */
  async cover(id: string, signal: AbortSignal): Promise<boolean> {
    const { guide, content } = this;
    const step = guide.snipOf(id);
    if (this.checked.has(id)) return guide.keepsSecrets || step.snip.isCleared(step.snip.document);
    await this.learnSelection();
    const searching = guide.keepsSecrets ? Promise.resolve([]) : this.search(step, signal);
    // Beside the search, which has a thread of its own.
    await nextTurn();
    let scene = content.count > 0 ? sceneOf(step.snip.source[0]!) : undefined;
    await nextTurn();
    const known = scene ? content.boxesIn(scene) : [];
    const found = await searching;
    signal.throwIfAborted();
    for (const box of (found ?? []).filter(isHiding))
      if (!isAmong(box.rect, hiddenBoxes(known)))
        content.add((scene ??= sceneOf(step.snip.source[0]!)), box, false);
    this.add(id, found ?? [], known);
    return found !== null;
  }

  /** For what came to light only after a step had been looked through. */
  async lookBack(id: string): Promise<void> {
    if ((this.checked.get(id) ?? Infinity) >= this.content.count) return;
    const scene: Scene = await this.guide.snipOf(id).use(({ source }) => sceneOf(source[0]!));
    await nextTurn();
    this.add(id, [], this.content.boxesIn(scene));
  }

  private async search(step: StepSnip, signal: AbortSignal): Promise<Annotation[] | null> {
    return boxesForSecrets(this.services, step, signal).catch((error: unknown) => {
      if (!signal.aborted) void this.services.log('A step could not be searched for secrets', error);
      return null;
    });
  }

  private async learnSelection(): Promise<void> {
    const { selection } = this.guide;
    if (!selection || this.knowsSelection) return;
    const scene = sceneOf({ origin: selection.picture.bounds, bitmap: await selection.picture.read() });
    for (const box of selection.boxes.filter(isHiding)) this.content.add(scene, box, true);
    this.knowsSelection = true;
  }

  private add(id: string, found: readonly Annotation[], known: readonly Annotation[]): void {
    const { guide } = this;
    this.checked.set(id, this.content.count);
    const boxes = [...found];
    const present = hiddenBoxes(guide.snipOf(id).snip.document.annotations);
    for (const box of known.filter(isHiding))
      if (!isAmong(box.rect, [...present, ...hiddenBoxes(boxes)])) boxes.push({ ...box, id: randomUUID() });
    guide.propose(withStep(guide.document, id, (step) => withMarks(step, boxes)));
  }
}
