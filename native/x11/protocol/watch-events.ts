import koffi from 'koffi';
import type { Connection } from './connection.ts';

export interface EventWatcher {
  /** Call after requests: events that libxcb read while it waited for replies will not wake the watcher. */
  checkSoon(): void;
  close(): void;
}

/** Hands each event of the connection to `handle`. It keeps the process alive until it is closed. */
export function watchEvents(x: Connection, handle: (event: Buffer) => void): EventWatcher {
  let closed = false;
  function check(): void {
    try {
      for (let event; (event = x.nextEvent());) handle(event);
    } catch (error) {
      if (x.isOpen) throw error;
    }
    // A dead socket is always readable.
    if (!x.isOpen && !closed) poll.stop();
  }
  const checkSoon = (): void => void setImmediate(check);
  // koffi calls this API provisional, so check it when koffi is upgraded.
  // The event loop watches the socket: no timer, and no blocked thread to hold up an exit.
  const poll = koffi.node.poll(x.socket, { readable: true }, checkSoon);
  return {
    checkSoon,
    close() {
      if (!closed) poll.close();
      closed = true;
    },
  };
}
