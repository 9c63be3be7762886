import { app, dialog, Menu, screen } from 'electron';
import { DEFAULT_HOTKEYS } from '../../core/capture-modes.ts';
import { messageOf } from '../../core/errors.ts';
import { openFocus } from '../../native/index.ts';
import { CaptureFlow } from './capture/flow.ts';
import { Overlay } from './capture/overlay.ts';
import { serveScripts } from './capture/scripts.ts';
import type { AppCommands } from './commands.ts';
import { bindHotkeys, openHotkeys } from './hotkeys.ts';
import { openSnipFolder } from './output/save.ts';
import { confinePages, confineSession } from './security.ts';
import { remember, remembered } from './state.ts';
import { createTray } from './tray.ts';
import { showHome } from './windows/home.ts';
import { showProblem } from './windows/toast.ts';
import { finishWorkBeforeQuitting } from './work-queue.ts';

/** Given by a script or at login, when no window is wanted. */
const BACKGROUND = '--background';

function reportFailure(title: string, work: Promise<unknown>): void {
  work.catch((error: unknown) => showProblem(title, error));
}

async function start(): Promise<void> {
  await app.whenReady();
  confineSession();
  app.dock?.hide();

  const flow = new CaptureFlow(new Overlay(await openFocus()));
  const commands: AppCommands = {
    capture: (mode, delayMs) => reportFailure('The snip failed', flow.snip(mode, delayMs)),
    openFolder: () => reportFailure('The folder could not be opened', openSnipFolder()),
    showHome: () => showHome(hotkeys, commands),
    quit: () => app.quit(),
  };
  const grabber = await openHotkeys();
  const hotkeys = bindHotkeys(grabber, DEFAULT_HOTKEYS, (mode) => commands.capture(mode));
  const tray = createTray(hotkeys.keys, commands);

  const warm = (): void => reportFailure('The screen cannot be captured', flow.warm());
  warm();
  screen.on('display-added', warm).on('display-removed', warm).on('display-metrics-changed', warm);
  app.on('second-instance', (_event, args) => {
    if (!args.includes(BACKGROUND)) commands.showHome();
  });
  app.once('before-quit', () => {
    flow.close();
    grabber.close();
    tray.destroy();
  });

  await serveScripts(flow);

  if (!remembered().welcomed && !process.argv.includes(BACKGROUND)) {
    commands.showHome();
    remember({ welcomed: true });
  } else if (hotkeys.problems.length > 0) {
    showProblem('A hotkey is taken', hotkeys.problems.join('\n'));
  }
}

if (app.requestSingleInstanceLock()) {
  // The frozen screen holds the monitor's own values; a colour profile must not be applied to them again.
  app.commandLine.appendSwitch('force-color-profile', 'srgb');
  app.commandLine.appendSwitch('wm-window-animations-disabled');
  Menu.setApplicationMenu(null);
  confinePages();
  finishWorkBeforeQuitting();
  // The app lives on in the tray.
  app.on('window-all-closed', () => undefined);
  start().catch((error: unknown) => {
    dialog.showErrorBox('Blitsnip could not start', messageOf(error));
    app.exit(1);
  });
} else {
  app.quit();
}
