import { app } from 'electron';
import { removeApplicationMenu } from './menus.ts';
import { confinePages } from './security.ts';

/**
 * A page may have only three worker threads. Were each compiling, and waiting for the page to collect garbage while
 * the page waits for a worker to find a font, nothing would move again. So the compilers get two at most.
 */
const PAGE_ENGINE_FLAGS = [
  '--expose-gc',
  '--no-concurrent-sparkplug',
  '--concurrent-maglev-max-threads=1',
  '--concurrent-turbofan-max-threads=1',
];

/** Must run before the app is ready. */
export function prepareElectron(): void {
  // The frozen screen holds the monitor's own values; a colour profile must not be applied to them again.
  app.commandLine.appendSwitch('force-color-profile', 'srgb');
  app.commandLine.appendSwitch('wm-window-animations-disabled');
  // Chromium drops all input to a page that has not drawn a frame yet, as one that has only ever been hidden may not.
  app.commandLine.appendSwitch('allow-pre-commit-input');
  // No request ever leaves, so the network service does not earn a process of its own.
  // The second lets a recording hear the system's sound on Linux.
  app.commandLine.appendSwitch(
    'enable-features',
    'NetworkServiceInProcess2,PulseaudioLoopbackForScreenShare',
  );
  app.commandLine.appendSwitch('js-flags', PAGE_ENGINE_FLAGS.join(' '));
  removeApplicationMenu();
  confinePages();
  // The app lives on in the tray.
  app.on('window-all-closed', () => undefined);
}

export function finishBeforeQuitting(work: { readonly isEmpty: boolean; finished(): Promise<void> }): void {
  app.on('will-quit', (event) => {
    if (work.isEmpty) return;
    event.preventDefault();
    // Electron ignores a quit that is asked for while it is still handling this one.
    void work.finished().then(() => setImmediate(() => app.quit()));
  });
}

/** Starts `task` as the app begins to quit, and has the quit wait for it. */
export function runBeforeQuitting(task: () => Promise<void>): void {
  app.once('before-quit', () => {
    const work = { isEmpty: false, finished: () => running };
    const running: Promise<void> = task().finally(() => (work.isEmpty = true));
    finishBeforeQuitting(work);
  });
}
