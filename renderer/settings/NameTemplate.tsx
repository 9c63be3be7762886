import { FileImage } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { joined, msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { expandTemplate, NAME_FIELDS } from '../../core/settings/file-name.ts';
import type { SettingsView } from '../../core/ipc/settings.ts';
import { reasonOfIssue } from '../../core/settings/issues.ts';
import { SETTING_SCHEMAS } from '../../core/settings/schema.ts';
import { Problem } from '../shared/Problem.tsx';
import { Row } from './rows.tsx';
import { change } from './store.ts';

const EXAMPLE = { width: 1280, height: 720 };

function problemOf(template: string): Message | undefined {
  const { issues } = v.safeParse(SETTING_SCHEMAS.nameTemplate, template);
  return issues && reasonOfIssue(issues[0]);
}

export function NameTemplate({
  view: { settings, separator, extension },
}: {
  view: SettingsView;
}): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [entered, setEntered] = useState<string | null>(null);
  const template = entered ?? settings.nameTemplate;
  const problem = problemOf(template);
  const parts = expandTemplate(template, {
    ...EXAMPLE,
    title: t('settings.nameTemplate.exampleTitle'),
    time: new Date(),
    counter: settings.counter,
  });

  function edit(text: string): void {
    setEntered(text);
    if (!problemOf(text)) change({ nameTemplate: text });
  }
  function insert(text: string): void {
    const input = field.current!;
    input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    input.focus();
    edit(input.value);
  }

  const below = (
    <>
      <div className="name-fields" role="group" aria-label={t('settings.insertField')}>
        {NAME_FIELDS.map((name) => (
          <button key={name} onClick={() => insert(`{${name}}`)}>
            {name}
          </button>
        ))}
      </div>
      {problem ? (
        <Problem>{t(joined([problem, msg('settings.nameTemplate.lastGood')], 'sentences'))}</Problem>
      ) : (
        <output className="name-preview" aria-label={t('settings.nameTemplate.example')}>
          <FileImage size={16} />
          {parts.join(separator)}.{extension}
        </output>
      )}
    </>
  );
  return (
    <Row label={t('settings.nameTemplate')} hint={t('settings.nameTemplate.hint')} below={below}>
      <input
        ref={field}
        className="field template"
        type="text"
        aria-label={t('settings.nameTemplate')}
        aria-invalid={problem !== undefined}
        value={template}
        onChange={({ target }) => edit(target.value)}
        onBlur={() => problem || setEntered(null)}
      />
    </Row>
  );
}
