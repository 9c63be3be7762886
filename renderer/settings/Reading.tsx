import { useState, type ReactNode } from 'react';
import { reasonOf } from '../../core/errors.ts';
import type { SettingsView } from '../../core/ipc/settings.ts';
import { joined, msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { SECRET_KINDS, type ChosenKind } from '../../core/recognition/secrets/kinds.ts';
import { compilePattern } from '../../core/recognition/secrets/pattern.ts';
import { KIND_LABELS } from '../../core/recognition/summary.ts';
import { Problem } from '../shared/Problem.tsx';
import { Row, TypedRow } from './rows.tsx';
import { change, runAction } from './store.ts';

const EXAMPLE_PATTERN = String.raw`EMP-\d{6}`;

function problemsOf(pattern: string): Message[] {
  try {
    compilePattern(pattern);
    return [];
  } catch (error) {
    return [reasonOf(error)];
  }
}

function Patterns({ patterns }: { patterns: readonly string[] }): ReactNode {
  const [entered, setEntered] = useState<string | null>(null);
  const problems = patterns.flatMap(problemsOf);
  const below = (
    <>
      <textarea
        className="field patterns"
        aria-label={t('settings.patterns')}
        aria-invalid={problems.length > 0}
        placeholder={EXAMPLE_PATTERN}
        value={entered ?? patterns.join('\n')}
        onChange={({ target: { value } }) => {
          setEntered(value);
          change({ secretPatterns: value.split('\n').filter((line) => line.trim()) });
        }}
        onBlur={() => setEntered(null)}
      />
      {problems.length > 0 && (
        <Problem>{t(joined([...problems, msg('settings.patterns.blocked')], 'lines'))}</Problem>
      )}
    </>
  );
  return (
    <Row label={t('settings.patterns')} hint={t('settings.patterns.hint')} below={below}>
      {null}
    </Row>
  );
}

function Kinds({ chosen }: { chosen: readonly ChosenKind[] }): ReactNode {
  const toggle = (kind: ChosenKind, isOn: boolean): void =>
    change({ secretKinds: SECRET_KINDS.filter((each) => (each === kind ? isOn : chosen.includes(each))) });
  const below = (
    <div className="ticks" role="group" aria-label={t('settings.secretKinds')}>
      {SECRET_KINDS.map((kind) => (
        <label key={kind}>
          <input
            type="checkbox"
            checked={chosen.includes(kind)}
            onChange={({ target }) => toggle(kind, target.checked)}
          />
          {t(KIND_LABELS[kind])}
        </label>
      ))}
    </div>
  );
  return (
    <Row label={t('settings.secretKinds')} hint={t('settings.secretKinds.hint')} below={below}>
      {null}
    </Row>
  );
}

export function Reading({ view: { settings } }: { view: SettingsView }): ReactNode {
  return (
    <>
      <div className="group">
        <TypedRow
          label={t('settings.textLanguages')}
          hint={t('settings.textLanguages.hint')}
          name="languages"
          value={settings.languages}
        />
        <TypedRow
          label={t('settings.languageFolder')}
          hint={t('settings.languageFolder.hint')}
          name="languageFolder"
          value={settings.languageFolder}
        >
          <button className="button" onClick={() => runAction('chooseLanguageFolder')}>
            {t('settings.languageFolder.choose')}
          </button>
        </TypedRow>
      </div>
      <div className="group">
        <Kinds chosen={settings.secretKinds} />
        <Patterns patterns={settings.secretPatterns} />
      </div>
      <div className="afterword">
        <p className="muted">{t('settings.reading.note')}</p>
      </div>
    </>
  );
}
