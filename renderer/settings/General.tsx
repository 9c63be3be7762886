import type { ReactNode } from 'react';
import type { SettingsView } from '../../core/ipc/settings.ts';
import { currentLanguage, t } from '../../core/language/translate.ts';
import type { Settings } from '../../core/settings/schema.ts';
import { request } from '../shared/ipc.ts';
import { Choices, type Choice } from '../shared/Choices.tsx';
import { Row, SwitchRow } from './rows.tsx';
import { attempt, change, runAction } from './store.ts';

const themes = (): Choice<Settings['theme']>[] => [
  { value: 'system', label: t('settings.theme.system') },
  { value: 'light', label: t('settings.theme.light') },
  { value: 'dark', label: t('settings.theme.dark') },
];

function LanguageRow({
  view: { settings, interfaceLanguages, systemLanguage },
}: {
  view: SettingsView;
}): ReactNode {
  const isListed =
    settings.language === 'system' || interfaceLanguages.some(({ tag }) => tag === settings.language);
  return (
    <Row label={t('settings.language')} hint={t('settings.language.hint')}>
      <select
        className="field"
        aria-label={t('settings.language')}
        // A tag such as de-DE from the settings file shows as the language that it led to.
        value={isListed ? settings.language : currentLanguage().tag}
        onChange={({ target }) => change({ language: target.value })}
      >
        <option value="system">{t('settings.language.system', { name: systemLanguage })}</option>
        {interfaceLanguages.map(({ tag, name }) => (
          <option key={tag} value={tag} lang={tag}>
            {name}
          </option>
        ))}
      </select>
    </Row>
  );
}

export function General({ view }: { view: SettingsView }): ReactNode {
  const { settings, startAtLogin } = view;
  return (
    <>
      <div className="group">
        <LanguageRow view={view} />
        <Row label={t('settings.theme')}>
          <Choices
            label={t('settings.theme')}
            look="segments"
            choices={themes()}
            value={settings.theme}
            onChange={(theme) => change({ theme })}
          />
        </Row>
      </div>
      <div className="group">
        <SwitchRow
          label={t('settings.copyAfterSave')}
          hint={t('settings.copyAfterSave.hint')}
          on={settings.copyAfterSave}
          onChange={(copyAfterSave) => change({ copyAfterSave })}
        />
        <SwitchRow
          label={t('settings.cursor')}
          hint={t(view.alwaysDrawsCursor ? 'settings.cursor.always' : 'settings.cursor.hint')}
          on={settings.cursor}
          onChange={(cursor) => change({ cursor })}
        />
        <SwitchRow
          label={t('settings.overlayHint')}
          hint={t('settings.overlayHint.hint')}
          on={settings.overlayHint}
          onChange={(overlayHint) => change({ overlayHint })}
        />
      </div>
      <div className="group">
        <SwitchRow
          label={t('settings.startAtLogin')}
          hint={t('settings.startAtLogin.hint')}
          on={startAtLogin}
          onChange={(wanted) => attempt(request('settings:startAtLogin', wanted))}
        />
        <SwitchRow
          label={t('settings.trayIcon')}
          hint={t('settings.trayIcon.hint')}
          on={settings.trayIcon}
          onChange={(trayIcon) => change({ trayIcon })}
        />
        <SwitchRow
          label={t('settings.quitWhenIdle')}
          hint={t('settings.quitWhenIdle.hint', { command: 'blitsnip gui' })}
          on={settings.quitWhenIdle}
          onChange={(quitWhenIdle) => change({ quitWhenIdle })}
        />
        <Row label={t('settings.file')} hint={t('settings.file.hint')}>
          <button className="button" onClick={() => runAction('showFile')}>
            {t('settings.file.show')}
          </button>
        </Row>
      </div>
    </>
  );
}
