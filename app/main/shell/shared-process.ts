import type { BrowserWindow, BrowserWindowConstructorOptions } from 'electron';

/** Room for one hidden window in another page's process, where it costs a third of the memory of its own. */
export interface SharedProcess {
  /** Null when the host has gone. */
  open(url: string, options: BrowserWindowConstructorOptions): Promise<BrowserWindow | null>;
  /** The guest goes to work, so the host is to move to another process. */
  takeOver(): void;
  /** The user is drawing in the guest, where the start of a process would cost frames. */
  postponeMove(): void;
  /** Settles when the host has gone. A guest that stayed would keep the process alive. */
  readonly ended: Promise<void>;
}
