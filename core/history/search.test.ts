import { expect, test } from 'vitest';
import { matcherFor, searchTextOf } from './search.ts';

const TEXT = searchTextOf({
  takenAt: new Date(2025, 2, 31, 14, 5).toISOString(),
  width: 800,
  height: 600,
  windowTitle: 'Отчёт – Calc',
  savedAs: 'C:\\private\\budget.png',
  texts: { annotations: 'Café (new)' },
});
const matches = (query) => matcherFor(query, new Date(2025, 3, 1))(TEXT);

test.each(['2025-03', '14:05', 'yesterday', '800 × 600', '800x600', 'ОТЧЕТ', 'budget', '(new) cafe'])(
  '%s finds it',
  (query) => expect(matches(query)).toBe(true),
);

test.each(['today', 'private', 'cafe tea', '.*'])('%s does not', (query) =>
  expect(matches(query)).toBe(false),
);
