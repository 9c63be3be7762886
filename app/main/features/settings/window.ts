import { shell, type OpenDialogOptions } from 'electron';
import { existsSync } from 'node:fs';
import { sep } from 'node:path';
import type { PayloadOf } from '../../../../core/ipc/contract.ts';
import type { SettingsView } from '../../../../core/ipc/settings.ts';
import { msg } from '../../../../core/language/message.ts';
import { t } from '../../../../core/language/translate.ts';
import { defaultHotkeysOn } from '../../../../core/settings/mac-keys.ts';
import { alwaysDrawsCursor } from '../../../../native/index.ts';
import type { AppCommands } from '../../services/commands.ts';
import type { Needs } from '../../services/index.ts';
import { askPathToOpen } from '../../shell/dialogs.ts';
import { openKeyboardSettings } from '../../shell/key-grabber.ts';
import { setStartAtLogin, startsAtLogin } from '../../shell/login.ts';
import { Page } from '../../shell/page.ts';
import { snipCommand } from '../../shell/snip-command.ts';
import { keyRecorder, setKeys } from './keys.ts';

type SettingsNeeds = Needs<
  'history' | 'hotkeys' | 'languages' | 'log' | 'recognition' | 'saving' | 'settings'
>;

/** What takes a while to find out. */
type Surroundings = Pick<SettingsView, 'startAtLogin' | 'alwaysDrawsCursor' | 'historyBytes'>;

/** Keeps the page up to date. Returns the function that looks at the system again. */
function feedView(
  page: Page,
  { history, hotkeys, languages, log, recognition, saving, settings }: SettingsNeeds,
): () => Promise<void> {
  let surroundings: Surroundings = { startAtLogin: false, alwaysDrawsCursor: false, historyBytes: 0 };
  const send = (found: Partial<Surroundings> = {}): void => {
    surroundings = { ...surroundings, ...found };
    page.send('settings:view', {
      ...surroundings,
      settings: settings.now,
      problems: [...settings.problems, ...languages.problems],
      hotkeys: hotkeys.status,
      commandToBind: hotkeys.areAvailable ? undefined : snipCommand(),
      folder: saving.folder,
      separator: sep,
      extension: saving.extension,
      addedLanguages: recognition.addedLanguages(),
      interfaceLanguages: languages.available,
      systemLanguage: languages.systemName,
    });
  };
  const lookAtSystem = async (): Promise<void> => {
    hotkeys.lookAgain();
    send({ startAtLogin: await startsAtLogin(), alwaysDrawsCursor: await alwaysDrawsCursor() });
  };
  const measureHistory = (): void =>
    void history
      .inTurn(async () => send({ historyBytes: await history.folder.totalBytes() }))
      .catch((error: unknown) => log('The history could not be measured', error));

  const endings = [
    settings.changes.add(() => send()),
    hotkeys.changes.add(() => send()),
    history.changes.add(measureHistory),
  ];
  page.window.once('closed', () => endings.forEach((end) => end()));
  page.window.on('focus', () => void lookAtSystem());
  send();
  void lookAtSystem();
  measureHistory();
  return lookAtSystem;
}

export function openSettings(services: SettingsNeeds, commands: AppCommands): Page {
  const { history, hotkeys, saving, settings } = services;

  async function chooseFolder(
    setting: 'folder' | 'languageFolder',
    options: OpenDialogOptions,
  ): Promise<void> {
    const path = await askPathToOpen(options, page.window);
    if (path) await settings.change({ [setting]: path });
  }

  async function showFile(): Promise<void> {
    if (!existsSync(settings.path)) await settings.change({});
    shell.showItemInFolder(settings.path);
  }

  const buttons: Record<PayloadOf<'settings:run'>, () => Promise<void> | void> = {
    chooseFolder: () =>
      chooseFolder('folder', {
        title: t('dialog.snipFolder'),
        defaultPath: saving.folder,
        properties: ['openDirectory', 'createDirectory'],
      }),
    chooseLanguageFolder: () =>
      chooseFolder('languageFolder', { title: t('dialog.languageFolder'), properties: ['openDirectory'] }),
    resetKeys: () => settings.change({ hotkeys: defaultHotkeysOn(process.platform) }),
    showFile,
    showHistory: () => commands.showHistory(),
    showSystemKeyboard: openKeyboardSettings,
  };
  const page: Page = new Page(
    'settings',
    { title: msg('title.settings'), width: 820, height: 600, minWidth: 680, minHeight: 420 },
    {
      'settings:change': (change) => settings.change(change),
      'settings:setKeys': ({ mode, keys }) => setKeys(services, mode, keys),
      'settings:recording': (recording) => setRecording(recording),
      'settings:startAtLogin': (wanted) => setStartAtLogin(wanted).then(lookAtSystem),
      'settings:run': (button) => buttons[button](),
      'settings:chooseProgram': () =>
        askPathToOpen({ title: t('dialog.chooseProgram'), properties: ['openFile'] }, page.window),
      'settings:clearHistory': async () => history.delete(await history.folder.ids()),
    },
  );
  const setRecording = keyRecorder(page, hotkeys);
  const lookAtSystem = feedView(page, services);
  return page;
}
