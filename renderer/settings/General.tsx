import type { ReactNode } from 'react';
import type { SettingsView } from '../../core/ipc/settings.ts';
import type { Settings } from '../../core/settings/schema.ts';
import { request } from '../shared/ipc.ts';
import { Choices, type Choice } from '../shared/Choices.tsx';
import { Row, SwitchRow } from './rows.tsx';
import { attempt, change, runAction } from './store.ts';

const THEMES: readonly Choice<Settings['theme']>[] = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

export function General({ view: { settings, startAtLogin } }: { view: SettingsView }): ReactNode {
  return (
    <>
      <div className="group">
        <SwitchRow
          label="Copy after saving"
          hint="A saved snip also goes to the clipboard"
          on={settings.copyAfterSave}
          onChange={(copyAfterSave) => change({ copyAfterSave })}
        />
        <SwitchRow
          label="Include the cursor"
          hint="Draws the mouse cursor into the snip"
          on={settings.cursor}
          onChange={(cursor) => change({ cursor })}
        />
        <SwitchRow
          label="Show the hint"
          hint="Lists the keys until you have made a selection"
          on={settings.overlayHint}
          onChange={(overlayHint) => change({ overlayHint })}
        />
      </div>
      <div className="group">
        <SwitchRow
          label="Start at login"
          hint="Waits in the tray, without a window"
          on={startAtLogin}
          onChange={(wanted) => attempt(request('settings:startAtLogin', wanted))}
        />
        <SwitchRow
          label="Show the tray icon"
          hint="Without it, start Blitsnip again to reach its menu"
          on={settings.trayIcon}
          onChange={(trayIcon) => change({ trayIcon })}
        />
        <SwitchRow
          label="Quit when idle"
          hint="Frees its memory. The hotkeys then stop, so give the command “blitsnip gui” a key"
          on={settings.quitWhenIdle}
          onChange={(quitWhenIdle) => change({ quitWhenIdle })}
        />
        <Row label="Theme">
          <Choices
            label="Theme"
            look="segments"
            choices={THEMES}
            value={settings.theme}
            onChange={(theme) => change({ theme })}
          />
        </Row>
        <Row label="Settings file" hint="Edits made by hand apply as soon as you save them">
          <button className="button" onClick={() => runAction('showFile')}>
            Show file
          </button>
        </Row>
      </div>
    </>
  );
}
