import { expect } from 'vitest';
import { Deadline } from '../../engine/analysis/deadline';
import { design } from '../../engine/analysis/design/design';
import { bookOf, workbookOf } from '../workbook/support';

/** So long that a busy machine does not change the outcome. */
export const designOf = (entries, options = {}) =>
  design(workbookOf(entries), { deadline: Deadline.in(600), ...options });

export const entriesOf = ({ entries }) => entries.map(({ entry }) => entry);

export const isPassing = ({ verdict, covers }) => verdict === 'pass' && covers !== 'unproved';

/** The design, which must exist, and the workbook with it written in and solved by a new engine, in which all must pass. */
export function applied(entries, found = designOf(entries)) {
  expect(found.after, found.message).toBeDefined();
  const data = workbookOf(entries);
  for (const { row, col, entry } of found.entries) data.sheets[0].cells[`${'ABCDE'[col]}${row + 1}`] = entry;
  const book = bookOf(data).refine();
  const results = book.engine.filledCells().map((cell) => book.engine.result(cell));
  expect(results.filter((result) => result.error || (result.kind === 'check' && !isPassing(result)))).toEqual([]);
  return { found, book };
}
