import { expect, test } from 'vitest';
import { draftOf, draftProblem, formatOf, newDraft } from '../../../renderer/features/format/rule-drafts';

test.each(['5', '-0.5 V', '"OK"', '"5"', '""', '"a ""b"""', '"=x"', '$B$1', '"a"&"b"', 'TRUE'])(
  'the dialog gives back a rule about %s as it was',
  (value) => {
    const rule = { range: 'B2:B9', test: '=' as const, values: [value], style: { italic: true }, stop: true };
    expect(draftProblem(draftOf(rule))).toBeUndefined();
    expect(formatOf(draftOf(rule))).toEqual(rule);
  },
);

test('a rule needs a range and a value that can be read', () => {
  expect(draftProblem({ ...newDraft('B2:'), values: ['1'] })).toMatch(/not a range/);
  expect(draftProblem(newDraft('B2'))).toMatch(/Type a number/);
  expect(draftProblem({ ...newDraft('$b$2'), values: ['=1+'] })).toBeDefined();
});
