import { useState, type ReactNode } from 'react';
import { reasonOf } from '../../core/errors.ts';
import type { SettingsView } from '../../core/ipc/settings.ts';
import { joined, msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { ALL_BUILT_IN, BUILT_IN_LANGUAGES, isBuiltIn } from '../../core/recognition/languages.ts';
import { SECRET_KINDS } from '../../core/recognition/secrets/kinds.ts';
import { compilePattern } from '../../core/recognition/secrets/pattern.ts';
import { KIND_LABELS } from '../../core/recognition/summary.ts';
import { Problem } from '../shared/Problem.tsx';
import { Row, SwitchRow, TypedRow } from './rows.tsx';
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

interface TicksProps<Name> {
  readonly label: string;
  readonly hint: string;
  readonly names: readonly Name[];
  readonly chosen: readonly Name[];
  readonly labelOf: (name: Name) => string;
  readonly onChange: (chosen: Name[]) => void;
  /** The last tick cannot be taken away. */
  readonly needsOne?: boolean;
}

function Ticks<Name extends string>(props: TicksProps<Name>): ReactNode {
  const { label, hint, names, chosen, labelOf, onChange, needsOne } = props;
  const below = (
    <div className="ticks" role="group" aria-label={label}>
      {names.map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            disabled={needsOne && chosen.length === 1 && chosen[0] === name}
            onChange={({ target }) =>
              onChange(names.filter((each) => (each === name ? target.checked : chosen.includes(each))))
            }
          />
          {labelOf(name)}
        </label>
      ))}
    </div>
  );
  return (
    <Row label={label} hint={hint} below={below}>
      {null}
    </Row>
  );
}

/** Tesseract's names are mostly ISO 639 codes, some with an ending such as `_tra`. */
function nameOfLanguage(name: string): string {
  const locale = document.documentElement.lang;
  const tag = isBuiltIn(name) ? BUILT_IN_LANGUAGES[name] : /^[a-z]{3}$/.exec(name)?.[0];
  const known = tag && new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(tag);
  return known ? known.replace(/^./u, (first) => first.toLocaleUpperCase(locale)) : name;
}

export function Reading({ view: { settings, addedLanguages } }: { view: SettingsView }): ReactNode {
  const languages = settings.languages.split('+');
  return (
    <>
      <div className="group">
        <Ticks
          label={t('settings.textLanguages')}
          hint={t('settings.textLanguages.hint')}
          names={[...new Set([...ALL_BUILT_IN, ...addedLanguages, ...languages])]}
          chosen={languages}
          labelOf={nameOfLanguage}
          onChange={(names) => change({ languages: names.join('+') })}
          needsOne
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
        <Ticks
          label={t('settings.secretKinds')}
          hint={t('settings.secretKinds.hint')}
          names={SECRET_KINDS}
          chosen={settings.secretKinds}
          labelOf={(kind) => t(KIND_LABELS[kind])}
          onChange={(secretKinds) => change({ secretKinds })}
        />
        <Patterns patterns={settings.secretPatterns} />
        <SwitchRow
          label={t('settings.guideHidesSecrets')}
          hint={t('settings.guideHidesSecrets.hint')}
          on={settings.guideHidesSecrets}
          onChange={(guideHidesSecrets) => change({ guideHidesSecrets })}
        />
      </div>
      <div className="afterword">
        <p className="muted">{t('settings.reading.note')}</p>
      </div>
    </>
  );
}
