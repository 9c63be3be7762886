import { expect, test } from 'vitest';
import { english } from '../../../../core/language/translate.ts';
import { actionsAfterCapture, endingFor, purposeOf } from './ending.ts';

const REGION = { mode: 'region' };

test.each([
  ['annotate', false, undefined, ['copy']],
  ['save', true, undefined, ['save']],
  [['save', 'send:Up'], true, undefined, ['save', 'send:Up']],
  [['annotate', 'save', 'pin'], false, 'Done', ['save', 'pin']],
  [['send:Up', 'hideSecrets'], false, 'Send', ['send:Up']],
])('after a capture, %j', (steps, acceptOnSelect, label, actions) => {
  const purpose = purposeOf(REGION, steps);
  expect([purpose.acceptOnSelect, purpose.confirm && english(purpose.confirm.label)]).toEqual([
    acceptOnSelect,
    label,
  ]);
  expect(endingFor(REGION, 'accept', steps)).toEqual({ actions });
});

test('the hotkey of an own action replaces the actions, and keeps the review', () => {
  const request = { ...REGION, action: 'send:Up' };
  expect(purposeOf(request, ['hideSecrets', 'save']).hidesSecretsFirst).toBe(true);
  expect(endingFor(request, 'accept', ['hideSecrets', 'save'])).toEqual({ actions: ['send:Up'] });
});

test('a picture with no overlay is reviewed in the editor, and not sent', () => {
  expect(actionsAfterCapture(['hideSecrets', 'send:Up'])).toEqual(['edit']);
});

test('a script with flags ignores the list, and gets its own work done before a program starts', () => {
  const request = { ...REGION, script: { acceptOnSelect: true, actions: ['copy'] } };
  expect(endingFor(request, 'accept', ['hideSecrets', 'send:Up'])).toEqual({ actions: ['copy'] });
  expect(endingFor(request, { action: 'send:Up' }, 'annotate')).toEqual({ actions: ['copy', 'send:Up'] });
});

test('a bare gui follows the list as the hotkey does', () => {
  const [request, steps] = [
    { ...REGION, script: { acceptOnSelect: false, actions: null } },
    ['hideSecrets', 'send:Up'],
  ];
  expect(purposeOf(request, steps)).toEqual(purposeOf(REGION, steps));
  expect(endingFor(request, 'accept', steps)).toEqual({ actions: ['send:Up'] });
});
