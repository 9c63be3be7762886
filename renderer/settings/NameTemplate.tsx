import { FileImage } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { expandTemplate, NAME_FIELDS } from '../../core/settings/file-name.ts';
import type { SettingsView } from '../../core/ipc/settings.ts';
import { SETTING_SCHEMAS } from '../../core/settings/schema.ts';
import { Problem } from '../shared/Problem.tsx';
import { Row } from './rows.tsx';
import { change } from './store.ts';

const EXAMPLE = { width: 1280, height: 720, title: 'Notes - Editor' };

function problemOf(template: string): string | undefined {
  return v.safeParse(SETTING_SCHEMAS.nameTemplate, template).issues?.[0].message;
}

export function NameTemplate({
  view: { settings, separator, extension },
}: {
  view: SettingsView;
}): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string | null>(null);
  const template = draft ?? settings.nameTemplate;
  const problem = problemOf(template);
  const parts = expandTemplate(template, { ...EXAMPLE, time: new Date(), counter: settings.counter });

  function edit(text: string): void {
    setDraft(text);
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
      <div className="name-fields" role="group" aria-label="Insert a field">
        {NAME_FIELDS.map((name) => (
          <button key={name} onClick={() => insert(`{${name}}`)}>
            {name}
          </button>
        ))}
      </div>
      {problem ? (
        <Problem>{problem}. The last good name stays in use.</Problem>
      ) : (
        <output className="name-preview" aria-label="Example name">
          <FileImage size={16} />
          {parts.join(separator)}.{extension}
        </output>
      )}
    </>
  );
  return (
    <Row label="File name" hint="A slash makes a subfolder" below={below}>
      <input
        ref={field}
        className="field template"
        type="text"
        aria-label="File name"
        aria-invalid={problem !== undefined}
        value={template}
        onChange={({ target }) => edit(target.value)}
        onBlur={() => problem || setDraft(null)}
      />
    </Row>
  );
}
