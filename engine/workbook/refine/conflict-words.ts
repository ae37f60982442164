import type { Interval } from '../../interval/interval';
import { formatNumber } from '../../language/display';
import type { Comparison } from '../../language/syntax';
import { limited, type Work } from '../../solver/work';
import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import type { Assumption } from '../values/statements';
import type { Quantity, Relation } from '../values/values';
import { Inquiries } from './inquiries';
import { Proofs } from './proofs';
import type { Settings } from './settings';

const STEPS_PER_SIDE = 200;
const MOST_LISTED = 8;

const NEEDS: Record<Comparison, string> = {
  '=': 'exactly',
  '<>': 'anything but',
  '<': 'less than',
  '<=': 'at most',
  '>': 'more than',
  '>=': 'at least',
};
const MIRRORED: Record<Comparison, Comparison> = { '=': '=', '<>': '<>', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

interface Side {
  readonly words: string;
  readonly range: Interval;
  readonly quantity: Quantity;
}

export function listOf(labels: readonly string[]): string {
  const shown =
    labels.length > MOST_LISTED ? [...labels.slice(0, MOST_LISTED), `${labels.length - MOST_LISTED} more`] : labels;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

function amountOf(x: number, { quantity }: Side): string {
  return `${formatNumber(x)} ${quantity.unit.symbol}`.trim();
}

function reach(side: Side, end: 'lo' | 'hi'): string {
  const bound = typeof side.quantity.amount !== 'number' ? '' : end === 'lo' ? 'at least ' : 'at most ';
  return `${side.words} is ${bound}${amountOf(side.range[end], side)}`;
}

/** A sentence, if the two sides cannot stand in the relation. */
function shortfall(owner: string, operator: Comparison, left: Side, right: Side, whole?: string): string | undefined {
  const near = 1e-12 * Math.min(left.range.magnitude(), right.range.magnitude());
  const apart = (gap: number, strict: boolean): boolean => (strict ? gap >= -near : gap > 0);
  const tooLow = !operator.startsWith('<') && apart(right.range.lo - left.range.hi, operator === '>');
  const tooHigh =
    !operator.startsWith('>') && operator !== '<>' && apart(left.range.lo - right.range.hi, operator === '<');
  if (!tooLow && !tooHigh) return undefined;
  const isLiteral = ({ words, quantity }: Side): boolean =>
    typeof quantity.amount !== 'number' && /^[-+−]?[\d.]/.test(words);
  if (isLiteral(left) && !isLiteral(right)) return shortfall(owner, MIRRORED[operator], right, left, whole);
  const [own, other] = tooLow ? (['hi', 'lo'] as const) : (['lo', 'hi'] as const);
  if (!isLiteral(right)) return `${reach(left, own)} and ${reach(right, other)}, but ${owner} needs ${whole}.`;
  return `${reach(left, own)}, but ${owner} needs ${NEEDS[operator]} ${amountOf(right.range.middle(), right)}.`;
}

function* sidesOf(copy: Model, relation: Relation, words: readonly string[], settings: Settings): Work<Side[]> {
  const proofs = new Proofs(copy, settings.precision);
  const sides: Side[] = [];
  for (const [i, quantity] of [relation.left, relation.right].entries()) {
    const { amount } = quantity;
    if (typeof amount === 'number' && settings.consistency === 'range') {
      yield* limited(new Inquiries(copy, proofs, settings.precision).range(amount), STEPS_PER_SIDE);
    }
    sides.push({
      words: words[i],
      quantity,
      range: typeof amount === 'number' ? proofs.rangeOf(amount) : amount.range,
    });
  }
  return sides;
}

/**
 * Puts a minimal conflict into words, as what the other cells allow against what `last` needs. `copy` holds that
 * conflict alone, and is spoilt.
 */
export function* describeConflict(copy: Model, last: Cell, cells: readonly Cell[], settings: Settings): Work<string> {
  const { network } = copy;
  const assumptions: readonly Assumption[] = copy.cellAt(last.ref)?.notes?.assumptions ?? [];
  const conditions = assumptions.map(({ node }) => network.graph.argsOf(node)[0]);
  for (const { node } of assumptions) network.release(node);
  for (const [i, { relation, words }] of assumptions.entries()) {
    network.settle();
    if (network.blocked.size > 0) break;
    if (relation) {
      const [left, right] = yield* sidesOf(
        copy,
        relation,
        [words?.left ?? settings.labelOf(last), words?.right ?? '0'],
        settings,
      );
      const areKnown = !left.range.isEmpty() && !right.range.isEmpty();
      const sentence = areKnown && shortfall(last.address, relation.operator, left, right, words?.whole);
      if (sentence) return sentence;
    }
    network.assume(conditions[i]);
  }
  const others = cells.filter((cell) => cell !== last).map((cell) => settings.labelOf(cell));
  return `No values satisfy ${last.address} (${last.text})${others.length > 0 ? ` together with ${listOf(others)}` : ''}.`;
}
