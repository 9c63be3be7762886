import {
  ClipboardPaste,
  FolderOpen,
  History,
  ImagePlus,
  Pin,
  Power,
  Settings,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { joined, msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { MODES, type ModeId } from '../../core/tables/modes.ts';
import type { HomeCommand, HomeKeys } from '../../core/ipc/home.ts';
import { request } from '../shared/ipc.ts';
import type { Command } from '../shared/command.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { DesktopKeysNote, hasAnyKey } from '../shared/DesktopKeysNote.tsx';
import { KeyCaps } from '../shared/KeyCaps.tsx';
import { WindowKeys } from '../shared/KeyList.tsx';
import { ICONS } from '../shared/icons.ts';
import { Problem } from '../shared/Problem.tsx';
import { SnippingToolNote } from '../shared/SnippingToolNote.tsx';
import { rich } from '../shared/translate.ts';
import { CLOSE_WINDOW, closeWindow, fitWindowTo } from '../shared/window.ts';
import './home.css';

function homeCommand(name: HomeCommand, label: Message, key: string, icon: LucideIcon): Command {
  return { id: name, label, keys: [key], icon, run: () => void request('home:command', name) };
}

const PLACES = [
  homeCommand('editFile', msg('home.editFile'), 'Ctrl+O', ImagePlus),
  homeCommand('editClipboard', msg('home.editClipboard'), 'Ctrl+V', ClipboardPaste),
  homeCommand('pinClipboard', msg('home.pinClipboard'), 'Ctrl+T', Pin),
  homeCommand('showHistory', msg('common.history'), 'Ctrl+H', History),
  homeCommand('showSettings', msg('common.settings'), 'Ctrl+,', Settings),
];
const OPEN_FOLDER = homeCommand('openFolder', msg('common.openFolder'), 'Ctrl+Shift+O', FolderOpen);
const QUIT = homeCommand('quit', msg('common.quit'), 'Ctrl+Q', Power);

function ModeButton({ mode, hotkeys }: { mode: ModeId; hotkeys: HomeKeys }): ReactNode {
  const keys = hotkeys.keys[mode];
  const label = (hotkeys.running.includes(mode) && MODES[mode].stopLabel) || MODES[mode].label;
  const Icon = ICONS[MODES[mode].icon];
  return (
    <button className="mode" onClick={() => void request('home:capture', mode)}>
      <Icon size={20} />
      <span className="mode-name">{t(label)}</span>
      {keys.map((chord, index) => (
        <span key={chord} className="mode-keys">
          {index > 0 && <span className="muted">{t('home.or')}</span>}
          <KeyCaps chord={chord} isHotkey />
        </span>
      ))}
    </button>
  );
}

function introduction({ isInTray, keys }: HomeKeys): Message {
  const place = isInTray ? msg('home.inTray') : msg('home.notInTray');
  return joined([place, msg(hasAnyKey(keys) ? 'home.pressKey' : 'home.chooseMode')], 'sentences');
}

export function Home({ hotkeys }: { hotkeys: HomeKeys }): ReactNode {
  const problems = Object.values(hotkeys.problems);
  return (
    <main ref={fitWindowTo} className="home">
      <header>
        <img src="icon-256.png" alt="" width={52} height={52} />
        <h1>{t('home.title')}</h1>
        <p className="muted">{t(introduction(hotkeys))}</p>
      </header>
      <section className="modes" aria-label={t('home.hotkeys')}>
        {hotkeys.modes.map((mode) => (
          <ModeButton key={mode} mode={mode} hotkeys={hotkeys} />
        ))}
      </section>
      {hotkeys.commandToBind && <DesktopKeysNote keys={hotkeys.keys} command={hotkeys.commandToBind} />}
      {hotkeys.snippingToolHasKey && (
        <SnippingToolNote onOpen={() => void request('home:keyboardSettings', undefined)} />
      )}
      {problems.length > 0 && <Problem>{t(joined(problems, 'lines'))}</Problem>}
      <p className="afterwards muted">
        <span>{rich('home.keyCopies', { key: <KeyCaps chord="Enter" /> })}</span>
        <span>{rich('home.keySaves', { key: <KeyCaps chord="Ctrl+S" /> })}</span>
        <span>{rich('home.keyCancels', { key: <KeyCaps chord="Esc" /> })}</span>
      </p>
      <nav className="places" aria-label={t('home.more')}>
        {PLACES.map((command) => (
          <CommandButton key={command.id} command={command} primary />
        ))}
      </nav>
      <footer>
        <button className="button" onClick={QUIT.run}>
          <Power size={16} /> {t(QUIT.label)}
        </button>
        <button className="button" onClick={OPEN_FOLDER.run}>
          <FolderOpen size={16} /> {t(OPEN_FOLDER.label)}
        </button>
        <WindowKeys commands={[...PLACES, OPEN_FOLDER, QUIT, CLOSE_WINDOW]} />
        <button className="button primary" autoFocus onClick={closeWindow}>
          {t('home.gotIt')}
        </button>
      </footer>
    </main>
  );
}
