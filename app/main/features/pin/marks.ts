import { hiddenBoxes } from '../../../../core/document/annotations.ts';
import { bareDocument, type Annotation } from '../../../../core/document/document.ts';
import { pushStep, redo, startUndo, undo, type UndoStack } from '../../../../core/document/undo.ts';
import type { PinMarking } from '../../../../core/ipc/pin.ts';
import { Listeners } from '../../../../core/listeners.ts';
import { Capture } from '../../services/capture/capture.ts';
import type { Snip } from '../../services/capture/snip.ts';
import { editableOf } from '../../services/history/editable.ts';
import type { Needs } from '../../services/index.ts';
import type { EditableCopy, Released, ReleasedPicture } from '../../services/release/gate.ts';

/** The words that were hidden or highlighted on a pin. All that leaves the pin has them. */
export class PinMarks {
  readonly changes = new Listeners();
  released: ReleasedPicture;
  private steps: UndoStack<PinMarking> = startUndo({ annotations: [], patches: [] });
  private readonly snip: Snip;
  /** What the history had of it when it was last seen or told. */
  private inHistory: ReleasedPicture;
  /** The snip as it was pinned, with its own marks editable still. */
  private original: Snip | undefined;
  private readonly made = new WeakSet<Released>();
  /** Set from the first box on. Highlights alone are the pin's own affair. */
  private telling: Promise<unknown> | undefined;

  constructor(
    private readonly services: Needs<'delivery' | 'gate' | 'history' | 'log'>,
    private readonly pinned: ReleasedPicture,
  ) {
    const { id, origin, picture, size } = (this.released = this.inHistory = pinned);
    const crop = { x: 0, y: 0, ...size };
    const source = [{ origin: crop, bitmap: picture }];
    this.snip = new Capture(id, source, bareDocument(crop), { ...origin, onDesktop: false }).asReleased();
  }

  get annotations(): readonly Annotation[] {
    return this.steps.present.annotations;
  }

  hasMade(released: Released): boolean {
    return released === this.pinned || this.made.has(released);
  }

  /** `marking` has the earlier marks too. */
  add(marking: PinMarking): void {
    this.goTo(pushStep(this.steps, marking));
  }

  undo(): void {
    this.goTo(undo(this.steps));
  }

  redo(): void {
    this.goTo(redo(this.steps));
  }

  private goTo(steps: UndoStack<PinMarking>): void {
    if (steps === this.steps) return;
    const { annotations, patches } = steps.present;
    const document = { ...this.snip.document, annotations };
    const made =
      annotations.length > 0 ? this.services.gate.picture(this.snip, { document, patches }) : undefined;
    const released = (this.released = made?.released ?? this.pinned);
    this.made.add(released);
    this.steps = steps;
    this.changes.tell();
    if (!this.telling && hiddenBoxes(annotations).length === 0) return;
    this.telling = Promise.resolve(this.telling)
      .then(() => this.replaceElsewhere(released, made?.editable))
      .catch((error: unknown) => this.services.log("A pin's boxes did not reach the history", error));
  }

  /** What is hidden on the pin must not stay in the snip's entry, its card or its files. */
  private async replaceElsewhere(released: ReleasedPicture, editable?: EditableCopy): Promise<void> {
    const { delivery, gate, history } = this.services;
    const stored = await editableOf(history, this.inHistory);
    // An entry that was edited apart from the pin may hide more, and one that was deleted must not come back.
    if (stored.id !== released.id) return delivery.finished.tell(released);
    this.original ??= stored;
    this.inHistory = released;
    delivery.finished.tell(released);
    await history.keep(released, editable ?? gate.unfinished(this.original));
  }
}
