/** Limits that make a check fail whatever the design. They only warn, to say why. */
import type { Expression } from '../../language/syntax';
import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import { quote, replacing, typed } from './rewording';
import { cellNamedBy } from './surroundings';
import type { Trap } from './trap';
import { nominalOf } from './varying';

const ENDS = {
  lower: { word: /\bMIN/i, reach: 'from there upward', reader: 'LOWEST' },
  upper: { word: /\bMAX/i, reach: 'from 0 up to there', reader: 'HIGHEST' },
};

/** `0.5 MAX` is a value from 0 to 0.5, so as an upper limit it may be 0. */
function wordedLimit(model: Model, cell: Cell, part: Expression | undefined, side: keyof typeof ENDS): Trap[] {
  const { word, reach, reader } = ENDS[side];
  const source = part && cellNamedBy({ cell, references: model.references, isInEntry: true }, part);
  if (!part || source?.entry.kind !== 'input' || !word.test(source.text)) return [];
  const { lo, hi } = source.entry.domain;
  if (side === 'upper' ? !lo?.isZero() : hi) return [];
  const end = `${reader}(${typed({ cell }, part)})`;
  return [
    {
      key: `${side} limit`,
      warning: `The ${side} limit ${quote(source.text)} is any value ${reach}, and the check must hold for each.`,
      fixes: () => [replacing({ cell, isInEntry: true }, part, end, `Write ${end}`)],
      onlyWarns: true,
    },
  ];
}

function swappedLimits(model: Model, cell: Cell, low?: Expression, high?: Expression): Trap[] {
  const { lo, hi } = cell.notes?.check ?? {};
  if (!lo || !hi || !low || !high || !(nominalOf(model, lo) > nominalOf(model, hi))) return [];
  const swapped = `${typed({ cell }, high)}, ${typed({ cell }, low)}`;
  return [
    {
      key: 'swapped limits',
      warning: 'The lower limit is above the upper one, so nothing can pass.',
      fixes: () => [replacing({ cell, isInEntry: true }, { start: low.start, end: high.end }, swapped, 'Swap them')],
      onlyWarns: true,
    },
  ];
}

export function oddLimitsOf(model: Model, cell: Cell): Trap[] {
  const check = cell.notes?.check;
  if (!check || cell.entry.kind !== 'formula') return [];
  const root = cell.entry.expression;
  const worded = (low?: Expression, high?: Expression): Trap[] => [
    ...wordedLimit(model, cell, low, 'lower'),
    ...wordedLimit(model, cell, high, 'upper'),
  ];
  if (root.kind === 'call' && root.name === 'SPEC') {
    const [, low, high] = root.args;
    return [...worded(low, high), ...swappedLimits(model, cell, low, high)];
  }
  // Against a constant, a side with a tolerance is the subject.
  if (root.kind !== 'binary' || check.subject) return [];
  if (root.operator === '<' || root.operator === '<=') return worded(root.left, root.right);
  return root.operator.startsWith('>') ? worded(root.right, root.left) : [];
}
