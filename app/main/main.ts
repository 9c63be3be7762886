import { app, dialog, Menu, screen } from 'electron';
import { messageOf } from '../../core/errors.ts';
import type { SettingsSection } from '../../core/ipc/settings.ts';
import { openFocus } from '../../native/index.ts';
import { sweepTemporaryFiles } from '../files/write.ts';
import { CaptureFlow } from './capture/flow.ts';
import { Overlay } from './capture/overlay.ts';
import { serveScripts } from './capture/scripts.ts';
import type { AppCommands } from './commands.ts';
import { chooseFileToEdit, openClipboardInEditor } from './editor/open.ts';
import { closeEditors } from './editor/window.ts';
import { log, watchForFaults } from './faults.ts';
import { showHistory } from './history/window.ts';
import { Hotkeys, openGrabber } from './hotkeys.ts';
import { openSnipFolder } from './output/save.ts';
import { snipFolder } from './paths.ts';
import { confinePages, confineSession } from './security.ts';
import { keepSettingsApplied } from './settings/apply.ts';
import { BACKGROUND } from './settings/login.ts';
import { settings, settingsProblems, watchSettingsFile } from './settings/store.ts';
import { showSettings } from './settings/window.ts';
import { remember, remembered } from './state.ts';
import { createTray } from './tray.ts';
import { showHome } from './windows/home.ts';
import { showProblem, showToast } from './windows/toast.ts';
import { finishWorkBeforeQuitting } from './work-queue.ts';

function reportFailure(title: string, work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    void log(title, error);
    showProblem(title, error);
  });
}

/** The welcome on the first start, and after that only what is wrong. */
function greet(hotkeys: Hotkeys, commands: AppCommands): void {
  const warn = (title: string, problems: readonly string[], section: SettingsSection): void =>
    showToast({ tone: 'problem', title, detail: problems.join('\n'), action: 'Settings' }, () =>
      commands.showSettings(section),
    );
  const warnOfFile = (problems: readonly string[]): void =>
    warn('Check the settings file', problems, 'general');
  watchSettingsFile(warnOfFile);

  const welcomes = !remembered().welcomed && !process.argv.includes(BACKGROUND);
  if (welcomes) {
    commands.showHome();
    remember({ welcomed: true });
  }
  const taken = welcomes ? [] : Object.values(hotkeys.status.problems);
  if (settingsProblems().length > 0) warnOfFile([...settingsProblems(), ...taken]);
  else if (taken.length > 0) warn('A hotkey is taken', taken, 'hotkeys');
}

async function start(): Promise<void> {
  await app.whenReady();
  confineSession();
  app.dock?.hide();

  const flow = new CaptureFlow(new Overlay(await openFocus()));
  const commands: AppCommands = {
    capture: (mode, delayMs) => reportFailure('The snip failed', flow.snip(mode, delayMs)),
    editFile: () => reportFailure('Nothing to edit', chooseFileToEdit()),
    editClipboard: () => reportFailure('Nothing to edit', openClipboardInEditor()),
    openFolder: () => reportFailure('The folder could not be opened', openSnipFolder()),
    showHistory: () => void showHistory(commands),
    showSettings(section) {
      const page = showSettings(hotkeys, commands);
      if (section) page.send('settings:section', section);
    },
    showHome: () => showHome(hotkeys, commands),
    quit: () => void closeEditors().then((closed) => closed && app.quit()),
  };
  const hotkeys = new Hotkeys(await openGrabber(), settings().hotkeys, (mode) => commands.capture(mode));
  const tray = createTray(hotkeys, commands);
  keepSettingsApplied(hotkeys);

  const warm = (): void => reportFailure('The screen cannot be captured', flow.warm());
  warm();
  screen.on('display-added', warm).on('display-removed', warm).on('display-metrics-changed', warm);
  app.on('second-instance', (_event, args) => {
    if (!args.includes(BACKGROUND)) commands.showHome();
  });
  app.once('before-quit', () => {
    flow.close();
    hotkeys.close();
    tray.destroy();
  });

  await serveScripts(flow, () => ({
    hotkeys: hotkeys.status.keys,
    conflicts: Object.values(hotkeys.status.problems),
    snipFolder: snipFolder(settings().folder),
  }));
  void log(`Started ${app.getVersion()} on ${process.platform}, Electron ${process.versions.electron}`);

  greet(hotkeys, commands);
  for (const folder of [app.getPath('userData'), snipFolder(settings().folder)])
    void sweepTemporaryFiles(folder);
}

if (app.requestSingleInstanceLock()) {
  // The frozen screen holds the monitor's own values; a colour profile must not be applied to them again.
  app.commandLine.appendSwitch('force-color-profile', 'srgb');
  app.commandLine.appendSwitch('wm-window-animations-disabled');
  // No request ever leaves, so the network service does not earn a process of its own.
  app.commandLine.appendSwitch('enable-features', 'NetworkServiceInProcess2');
  Menu.setApplicationMenu(null);
  watchForFaults();
  confinePages();
  finishWorkBeforeQuitting();
  // The app lives on in the tray.
  app.on('window-all-closed', () => undefined);
  start().catch(async (error: unknown) => {
    await log('Could not start', error);
    dialog.showErrorBox('Blitsnip could not start', messageOf(error));
    app.exit(1);
  });
} else {
  app.quit();
}
