import { expect, test } from 'vitest';
import { usualSetup } from '../../engine/formats/pages/usual-setup';
import { FIELDS, roomProblem } from '../../renderer/features/print/setup-text';
import { verdictLine } from '../../renderer/features/print/verdict-line';

const lineOf = (isFinished, ...results) =>
  verdictLine({ isFinished, results: results.map((result, row) => ({ cell: { sheet: 0, row, col: 0 }, result })) });

test('only a pass that is proved for every part is counted as one', () => {
  const checks = [{ verdict: 'pass', covers: 'unproved' }, { verdict: 'unknown' }, { verdict: 'pass', covers: 'all' }];
  expect(lineOf(false, ...checks)).toBe(
    'Calculation was not finished. Undecided: A2. Pass, coverage unproved: A1. Checks on this sheet that pass: 1 of 3.',
  );
  expect(lineOf(true, checks[2], { kind: 'check', error: '#REF!' })).toBe(
    'Check with an error: A2. Checks on this sheet that pass: 1 of 2.',
  );
  expect(lineOf(false, { lo: 1, hi: 1, plain: true })).toBe('');
});

test.each([
  ['areas', '$a$1:b2; d', { areas: ['A1:B2', 'D:D'] }],
  ['areas', '', { areas: undefined }],
  ['areas', 'A0:B2', expect.stringContaining('A1:F40')],
  ['breaks', '21, h', { breaks: ['21:21', 'H:H'] }],
  ['breaks', 'B2', expect.stringContaining('New page')],
  ['repeatRows', 'A:B', expect.stringContaining('1:2')],
  ['wide', '', { fit: { wide: 0, tall: 0 } }],
  ['wide', '1.5', expect.stringContaining('whole')],
  ['scale', '75%', { scale: 75 }],
  ['scale', '5', expect.stringContaining('10%')],
])('the field %s reads “%s”', (field, text, outcome) => expect(FIELDS[field].read(text, {})).toEqual(outcome));

test('margins must leave room', () => {
  expect([roomProblem({}), roomProblem(FIELDS.margins[2].read('190', {}))]).toEqual([undefined, expect.any(String)]);
});

test('a sheet with no set-up is fitted to a page across while it stays legible', () => {
  const chosen = (width, language = 'de') => usualSetup({ breaks: ['9:9'] }, width, language);
  expect(chosen(700, 'en-US')).toMatchObject({
    paper: 'letter',
    orientation: 'portrait',
    fit: { wide: 1 },
    breaks: ['9:9'],
  });
  expect(chosen(1500)).toMatchObject({ paper: 'A4', orientation: 'landscape', fit: { wide: 1 } });
  expect([chosen(3000).fit, usualSetup({ scale: 90 }, 3000, 'de')]).toEqual([undefined, { scale: 90, paper: 'A4' }]);
});
