import type { SnipDocument } from '../../../../core/document/document.ts';
import { showsNoMoreThan } from '../../../../core/document/exposure.ts';
import { Listeners } from '../../../../core/listeners.ts';

/** Each may hold pasted pictures. One that is forgotten only costs another search. */
const REMEMBERED_SEARCHES = 8;

/** Where a capture's pixels came from. */
export interface Origin {
  readonly takenAt: Date;
  /** The source's coordinates are those of the desktop, so the crop is where the snip was on the screen. */
  readonly onDesktop: boolean;
  readonly windowTitle?: string;
  /** The scale of the monitor that it was taken from, once that has been looked up. */
  readonly screenScale?: number;
  /** It exists elsewhere too: in a file, on the clipboard or in the history. */
  readonly isKept?: boolean;
}

/**
 * An untouched source, and the one document that says what to make of it. Neither is ever exported. A page shows the
 * document and proposes changes, so the work outlives the page.
 */
export class Capture<Source, Document extends SnipDocument = SnipDocument> {
  /** Tells of each new document. */
  readonly changes = new Listeners();
  /** A page has proposed a document. */
  isEdited = false;
  /** Those that a search has read, or that may leave without one. */
  private cleared: SnipDocument[] = [];
  private pending: { readonly searched: SnipDocument; readonly boxIds: readonly string[] } | undefined;
  private released: SnipDocument | undefined;
  private hasHiddenMore = false;

  /** `id` is also that of its history entry, however often it is edited and delivered. */
  constructor(
    readonly id: string,
    readonly source: Source,
    private current: Document,
    public origin: Origin,
  ) {}

  get document(): Document {
    return this.current;
  }

  propose(document: Document): void {
    this.current = document;
    this.isEdited = true;
    this.settleSearch();
    this.changes.tell();
  }

  /** A search counts only once its boxes are in the document: the page may have cancelled it, or gone. */
  noteSearch(searched: SnipDocument, boxIds: readonly string[]): void {
    this.pending = { searched, boxIds };
    this.settleSearch();
  }

  /** Lets what `document` shows leave unsearched, and nothing more. */
  skipSearch(document: SnipDocument = this.current): void {
    this.cleared = [document, ...this.cleared].slice(0, REMEMBERED_SEARCHES);
  }

  /** One search must have seen it all, since two could each have seen half of a secret. */
  isCleared(document: SnipDocument): boolean {
    return this.cleared.some((cleared) => showsNoMoreThan(document, cleared));
  }

  /** For a capture that is opened again as it was delivered. */
  asReleased(): this {
    this.skipSearch();
    this.noteRelease(this.current);
    return this;
  }

  /** For one that was stored unfinished. What was released of it before is no longer known. */
  asRecovered(): this {
    this.origin = { ...this.origin, isKept: false };
    this.hasHiddenMore = true;
    return this;
  }

  /** Says whether an earlier release may show something that this one hides. */
  noteRelease(document: SnipDocument): boolean {
    this.hasHiddenMore ||= this.released !== undefined && !showsNoMoreThan(this.released, document);
    this.released = document;
    return this.hasHiddenMore;
  }

  private settleSearch(): void {
    if (!this.pending) return;
    const ids = new Set(this.current.annotations.map(({ id }) => id));
    if (!this.pending.boxIds.every((id) => ids.has(id))) return;
    this.skipSearch(this.pending.searched);
    this.pending = undefined;
  }
}
