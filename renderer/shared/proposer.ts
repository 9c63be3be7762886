import type { SnipDocument } from '../../core/document/document.ts';
import { proposalOf } from '../../core/document/proposal.ts';
import { request } from './ipc.ts';

/** A run of nudges is proposed once. */
export const PAUSE_MS = 150;

/** Keeps the main process, which holds the document, up with this page's edits. One for each capture. */
export class Proposer {
  private last: SnipDocument | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Resolves to whether a search for secrets is owed. A request that is made after this call finds the document there. */
  now(document: SnipDocument): Promise<boolean> {
    this.stop();
    const answer = request('document:propose', proposalOf(document, this.last));
    this.last = document;
    return answer.catch((error: Error) => {
      this.last = undefined;
      throw error;
    });
  }

  /** One that fails is made up for by the next, which comes before anything leaves. */
  soon(document: SnipDocument): void {
    this.stop();
    this.timer = setTimeout(() => void this.now(document).catch(() => undefined), PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
