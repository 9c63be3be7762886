import { expect, test } from 'vitest';
import { pushStep, redo, startUndo, undo } from './undo.ts';

test('a new step after an undo drops what could be redone', () => {
  const undone = undo(pushStep(pushStep(startUndo('a'), 'b'), 'c'));
  expect(redo(undone).present).toBe('c');
  expect(redo(pushStep(undone, 'd'))).toMatchObject({ past: ['a', 'b'], present: 'd', future: [] });
});

test('steps with one key merge, but not across an undo', () => {
  const nudged = pushStep(pushStep(startUndo(0), 1, 'nudge'), 2, 'nudge');
  expect(undo(nudged).present).toBe(0);
  expect(undo(pushStep(redo(undo(nudged)), 3, 'nudge')).present).toBe(2);
});
