import { useState, type ReactNode } from 'react';
import { messageOf } from '../../core/errors.ts';
import type { SettingsView } from '../../core/ipc/settings.ts';
import { compilePattern } from '../../core/recognition/secrets/pattern.ts';
import { Problem } from '../shared/Problem.tsx';
import { Row, TypedRow } from './rows.tsx';
import { change, runAction } from './store.ts';

function problemsOf(pattern: string): string[] {
  try {
    compilePattern(pattern);
    return [];
  } catch (error) {
    return [messageOf(error)];
  }
}

function Patterns({ patterns }: { patterns: readonly string[] }): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  const problems = patterns.flatMap(problemsOf);
  const below = (
    <>
      <textarea
        className="field patterns"
        aria-label="Your own patterns"
        aria-invalid={problems.length > 0}
        placeholder="EMP-\d{6}"
        value={draft ?? patterns.join('\n')}
        onChange={({ target: { value } }) => {
          setDraft(value);
          change({ secretPatterns: value.split('\n').filter((line) => line.trim()) });
        }}
        onBlur={() => setDraft(null)}
      />
      {problems.length > 0 && (
        <Problem>{[...problems, 'Hide secrets will not run until this is put right.'].join('\n')}</Problem>
      )}
    </>
  );
  return (
    <Row
      label="Your own patterns"
      hint="Hide secrets also covers these. One regular expression to a line"
      below={below}
    >
      {null}
    </Row>
  );
}

export function Reading({ view: { settings } }: { view: SettingsView }): ReactNode {
  return (
    <>
      <div className="group">
        <TypedRow
          label="Languages"
          hint="The main one first, as in deu+eng"
          name="languages"
          value={settings.languages}
        />
        <TypedRow
          label="Language folder"
          hint="Holds NAME.traineddata files"
          name="languageFolder"
          value={settings.languageFolder}
        >
          <button className="button" onClick={() => runAction('chooseLanguageFolder')}>
            Choose…
          </button>
        </TypedRow>
      </div>
      <div className="group">
        <Patterns patterns={settings.secretPatterns} />
      </div>
      <div className="afterword">
        <p className="muted">
          English is built in. Text is read on this computer, and nothing is downloaded.
        </p>
      </div>
    </>
  );
}
