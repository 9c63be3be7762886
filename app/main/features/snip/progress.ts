import { Listeners } from '../../../../core/listeners.ts';

export type SnipPhase = 'idle' | 'take' | 'deliver';

/** What of ours has the user's attention. A new snip would have to wait for the user, not just for the app. */
export type Attention = 'overlay' | 'dialog' | 'mode';

/** The one state that says where the current snip is. */
export class Progress {
  phase: SnipPhase = 'idle';
  attention: Attention | null = null;
  readonly changes = new Listeners();

  enter(phase: SnipPhase, attention: Attention | null = null): void {
    [this.phase, this.attention] = [phase, attention];
    this.changes.tell();
  }
}
