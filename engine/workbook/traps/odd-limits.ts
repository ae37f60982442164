/** Limits that make a check fail whatever the design. They only warn, to say why. */
import type { Expression } from '../../language/syntax';
import type { Cell } from '../graph/cell';
import { rowOf } from '../graph/references';
import type { Model } from '../model';
import type { Quantity } from '../values/values';
import { quote, replacing, typed } from './rewording';
import type { Trap } from './trap';

const ENDS = {
  lower: { word: /\bMIN/i, reach: 'from there upward', reader: 'LOWEST' },
  upper: { word: /\bMAX/i, reach: 'from 0 up to there', reader: 'HIGHEST' },
};

function cellNamed({ references }: Model, home: Cell, part: Expression | undefined): Cell | undefined {
  if (part?.kind !== 'cell' && part?.kind !== 'name') return undefined;
  const sheet = references.sheetOf(part, home.sheet);
  if (part.kind === 'cell') return sheet?.cellAt(rowOf(part.at, home.shift), part.at.col);
  const name = sheet?.names.get(part.name.toLowerCase());
  const target = name?.meaning?.kind === 'cell' ? name.precedents.at(0) : undefined;
  return target?.kind === 'cell' ? target : undefined;
}

/** `0.5 MAX` is a value from 0 to 0.5, so as an upper limit it may be 0. */
function wordedLimit(model: Model, cell: Cell, part: Expression | undefined, side: keyof typeof ENDS): Trap[] {
  const { word, reach, reader } = ENDS[side];
  const source = cellNamed(model, cell, part);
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

function swappedLimits({ network }: Model, cell: Cell, low?: Expression, high?: Expression): Trap[] {
  const { lo, hi } = cell.notes?.check ?? {};
  const nominal = ({ amount }: Quantity): number =>
    typeof amount === 'number' ? network.nominalOf(amount) : amount.nearest;
  if (!lo || !hi || !low || !high || !(nominal(lo) > nominal(hi))) return [];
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
