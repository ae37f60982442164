import type { Mark } from '../../display/marks';
import { countText } from '../../display/wording';
import type { Category } from '../../engine/protocol';

interface CategoryWords {
  id: Category;
  mark: Mark;
  heading: string;
  tally(count: number): string;
}

/** The kinds of finding, worst first. */
export const CATEGORIES: readonly CategoryWords[] = [
  { id: 'conflict', mark: 'conflict', heading: 'Conflicts', tally: (n) => countText(n, 'conflict') },
  { id: 'error', mark: 'error', heading: 'Errors', tally: (n) => countText(n, 'error') },
  { id: 'fail', mark: 'fail', heading: 'Failed checks', tally: (n) => `${n.toLocaleString('en')} failed` },
  {
    id: 'unknown',
    mark: 'undecided',
    heading: 'Undecided checks',
    tally: (n) => `${n.toLocaleString('en')} undecided`,
  },
  {
    id: 'unproved',
    mark: 'unproved',
    heading: 'Passed, coverage unproved',
    tally: (n) => `${n.toLocaleString('en')} with coverage unproved`,
  },
  {
    id: 'screened',
    mark: 'screened',
    heading: 'Passed if screened',
    tally: (n) => `${n.toLocaleString('en')} passed if screened`,
  },
  { id: 'warning', mark: 'warning', heading: 'Warnings', tally: (n) => countText(n, 'warning') },
  { id: 'pass', mark: 'pass', heading: 'Passed checks', tally: (n) => `${n.toLocaleString('en')} passed` },
];
