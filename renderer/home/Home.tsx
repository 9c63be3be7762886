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
import { CLOSE_WINDOW, closeWindow, fitWindowTo } from '../shared/window.ts';
import './home.css';

function homeCommand(name: HomeCommand, label: string, key: string, icon: LucideIcon): Command {
  return { id: name, label, keys: [key], icon, run: () => void request('home:command', name) };
}

const PLACES = [
  homeCommand('editFile', 'Edit a picture', 'Ctrl+O', ImagePlus),
  homeCommand('editClipboard', 'Edit clipboard', 'Ctrl+V', ClipboardPaste),
  homeCommand('pinClipboard', 'Pin clipboard', 'Ctrl+T', Pin),
  homeCommand('showHistory', 'History', 'Ctrl+H', History),
  homeCommand('showSettings', 'Settings', 'Ctrl+,', Settings),
];
const OPEN_FOLDER = homeCommand('openFolder', 'Open folder', 'Ctrl+Shift+O', FolderOpen);
const QUIT = homeCommand('quit', 'Quit', 'Ctrl+Q', Power);

function ModeButton({ mode, hotkeys }: { mode: ModeId; hotkeys: HomeKeys }): ReactNode {
  const keys = hotkeys.keys[mode];
  const label = mode === 'record' && hotkeys.isRecording ? 'Stop recording' : MODES[mode].label;
  const Icon = ICONS[MODES[mode].icon];
  return (
    <button className="mode" onClick={() => void request('home:capture', mode)}>
      <Icon size={20} />
      <span className="mode-name">{label}</span>
      {keys.map((chord, index) => (
        <span key={chord} className="mode-keys">
          {index > 0 && <span className="muted">or</span>}
          <KeyCaps chord={chord} isHotkey />
        </span>
      ))}
    </button>
  );
}

function introduction({ isInTray, keys }: HomeKeys): string {
  const place = isInTray ? 'It waits in the tray.' : 'Start it again to come back here.';
  return `${place} ${hasAnyKey(keys) ? 'Press a key' : 'Choose a mode'} to freeze the screen, then drag.`;
}

export function Home({ hotkeys }: { hotkeys: HomeKeys }): ReactNode {
  const problems = Object.values(hotkeys.problems);
  return (
    <main ref={fitWindowTo} className="home">
      <header>
        <img src="icon-256.png" alt="" width={52} height={52} />
        <h1>Blitsnip is ready</h1>
        <p className="muted">{introduction(hotkeys)}</p>
      </header>
      <section className="modes" aria-label="Hotkeys">
        {hotkeys.modes.map((mode) => (
          <ModeButton key={mode} mode={mode} hotkeys={hotkeys} />
        ))}
      </section>
      {hotkeys.commandToBind && <DesktopKeysNote keys={hotkeys.keys} command={hotkeys.commandToBind} />}
      {hotkeys.snippingToolHasKey && (
        <SnippingToolNote onOpen={() => void request('home:keyboardSettings', undefined)} />
      )}
      {problems.length > 0 && <Problem>{problems.join('\n')}</Problem>}
      <p className="afterwards muted">
        <span>
          <KeyCaps chord="Enter" /> copies
        </span>
        <span>
          <KeyCaps chord="Ctrl+S" /> saves
        </span>
        <span>
          <KeyCaps chord="Esc" /> cancels
        </span>
      </p>
      <nav className="places" aria-label="More">
        {PLACES.map((command) => (
          <CommandButton key={command.id} command={command} primary />
        ))}
      </nav>
      <footer>
        <button className="button" onClick={QUIT.run}>
          <Power size={16} /> Quit
        </button>
        <button className="button" onClick={OPEN_FOLDER.run}>
          <FolderOpen size={16} /> Open folder
        </button>
        <WindowKeys commands={[...PLACES, OPEN_FOLDER, QUIT, CLOSE_WINDOW]} />
        <button className="button primary" autoFocus onClick={closeWindow}>
          Got it
        </button>
      </footer>
    </main>
  );
}
