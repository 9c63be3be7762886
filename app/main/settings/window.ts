import { dialog, shell } from 'electron';
import { existsSync } from 'node:fs';
import { sep } from 'node:path';
import { DEFAULT_HOTKEYS } from '../../../core/tables/modes.ts';
import type { PayloadOf } from '../../../core/ipc/contract.ts';
import type { SettingsView } from '../../../core/ipc/settings.ts';
import type { AppCommands } from '../commands.ts';
import { deleteEntries, historyFolder, onHistoryChange, withHistory } from '../history/store.ts';
import type { Hotkeys } from '../hotkeys.ts';
import { usualExtension } from '../output/naming.ts';
import { snipFolder } from '../paths.ts';
import { singleWindow } from '../windows/framed.ts';
import { openPage, type Page } from '../windows/page.ts';
import { keyRecorder, setKeys, snippingToolHoldsKey } from './keys.ts';
import { setStartAtLogin, startsAtLogin } from './login.ts';
import { changeSettings, onSettingsChange, settings, settingsPath, settingsProblems } from './store.ts';

/** What takes a while to find out. */
type Surroundings = Pick<SettingsView, 'startAtLogin' | 'snippingToolHoldsKey' | 'historyBytes'>;

async function chooseFolder({ window }: Page): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Folder for snips',
    defaultPath: snipFolder(settings().folder),
    properties: ['openDirectory', 'createDirectory'],
  });
  if (filePaths[0]) await changeSettings({ folder: filePaths[0] });
}

async function chooseLanguageFolder({ window }: Page): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Folder with language files',
    properties: ['openDirectory'],
  });
  if (filePaths[0]) await changeSettings({ languageFolder: filePaths[0] });
}

async function showFile(): Promise<void> {
  if (!existsSync(settingsPath())) await changeSettings({});
  shell.showItemInFolder(settingsPath());
}

/** Keeps the page up to date. Returns the function that looks at the system again. */
function feedView(page: Page, hotkeys: Hotkeys): () => Promise<void> {
  let surroundings: Surroundings = { startAtLogin: false, snippingToolHoldsKey: false, historyBytes: 0 };
  const send = (found: Partial<Surroundings> = {}): void => {
    surroundings = { ...surroundings, ...found };
    page.send('settings:view', {
      ...surroundings,
      settings: settings(),
      problems: settingsProblems(),
      hotkeys: hotkeys.status,
      folder: snipFolder(settings().folder),
      separator: sep,
      extension: usualExtension(),
    });
  };
  const lookAtSystem = async (): Promise<void> =>
    send({ startAtLogin: await startsAtLogin(), snippingToolHoldsKey: await snippingToolHoldsKey() });
  const measureHistory = (): void =>
    void withHistory(async (history) => send({ historyBytes: await history.totalBytes() })).catch(
      console.error,
    );

  const endings = [onSettingsChange(() => send()), hotkeys.onChange(send), onHistoryChange(measureHistory)];
  page.window.once('closed', () => endings.forEach((end) => end()));
  page.window.on('focus', () => void lookAtSystem());
  void lookAtSystem();
  measureHistory();
  return lookAtSystem;
}

export const showSettings = singleWindow((hotkeys: Hotkeys, commands: AppCommands) => {
  const actions: Record<PayloadOf<'settings:run'>, () => Promise<void> | void> = {
    chooseFolder: () => chooseFolder(page),
    chooseLanguageFolder: () => chooseLanguageFolder(page),
    resetKeys: () => changeSettings({ hotkeys: DEFAULT_HOTKEYS }),
    showFile,
    showHistory: () => commands.showHistory(),
    showSystemKeyboard: () => shell.openExternal('ms-settings:easeofaccess-keyboard'),
  };
  const page: Page = openPage(
    'settings',
    { title: 'Blitsnip settings', width: 820, height: 600, minWidth: 680, minHeight: 420 },
    {
      'settings:change': changeSettings,
      'settings:setKeys': ({ mode, keys }) => setKeys(mode, keys, hotkeys),
      'settings:recording': (recording) => setRecording(recording),
      'settings:startAtLogin': (wanted) => setStartAtLogin(wanted).then(lookAtSystem),
      'settings:run': (action) => actions[action](),
      'settings:clearHistory': async () => deleteEntries(await historyFolder().ids()),
    },
  );
  const setRecording = keyRecorder(page, hotkeys);
  const lookAtSystem = feedView(page, hotkeys);
  return page;
});
