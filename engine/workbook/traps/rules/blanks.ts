/** A blank counts as zero, which is harmless in a sum, but lets a check pass that has no limit or nothing to check. */
import type { Expression } from '../../../language/syntax';
import { isSingle, toMatrix } from '../../compile/arrays';
import type { Value } from '../../values/values';
import { isOfBlanks } from '../blank-traces';
import { allPartsOf, asksIfBlank, partsOf } from '../parts';
import { quote, replacing, typed } from '../rewording';
import { atMeetings, type Rule, type Site, type Trap } from '../trap';
import { testIn } from '../verdict-words';

const JOINERS = new Set(['AND', 'OR', 'NOT', 'GIVEN', 'LET', 'ARRAY']);

function states(formula: Expression, comparison: Expression): boolean {
  if (formula.kind !== 'call') return formula === comparison;
  return JOINERS.has(formula.name) && formula.args.some((arg) => states(arg, comparison));
}

/** `IF(A5>0, …)` and `OR(A5="", x>=A5)` are ways of asking whether a cell is filled in. */
function isRequired({ cell: { entry }, expression }: Site): boolean {
  if (entry.kind !== 'formula') return false;
  const root = entry.expression;
  const isWorded = allPartsOf(root).some(({ kind }) => kind === 'text');
  const stated = (isWorded ? testIn(root)?.condition : undefined) ?? root;
  return states(stated, expression) && !allPartsOf(stated).some(asksIfBlank);
}

function trapAt(site: Site, place: number): Trap {
  const [part, value] = [partsOf(site)[place], site.operands[place]];
  const subject = site.isInEntry ? quote(typed(site, part)) : 'A cell';
  const fault = value?.kind === 'number' ? 'is zero only because cells are blank' : 'is blank, and counts as zero';
  const hasOtherLimit = partsOf(site).some(({ kind }, i) => i > 0 && i !== place && kind !== 'omitted');
  const canGo = site.step === 'SPEC' && place > 0 && hasOtherLimit;
  return {
    key: `blank ${place}`,
    warning: `${value && !isSingle(value) ? 'A cell of ' : ''}${subject} ${fault}.`,
    fixes: () => [canGo ? replacing(site, part, '', 'Leave that limit out') : undefined],
  };
}

function trapsWhere(site: Site, isBlank: (operand: Value | undefined) => boolean): () => Trap[] {
  const traps = site.operands.flatMap((operand, i) => (isBlank(operand) ? trapAt(site, i) : []));
  return () => traps;
}

function hasBlank(operand: Value | undefined): boolean {
  if (!operand || isSingle(operand)) return isOfBlanks(operand);
  const matrix = toMatrix(operand);
  return matrix.kind === 'matrix' && matrix.rows.some((row) => row.some(isOfBlanks));
}

const inComparisons = (at: Rule['at'], isBlank: (operand: Value | undefined) => boolean): Rule => ({
  at,
  look: (site) => (site.operands.some(isBlank) && isRequired(site) ? trapsWhere(site, isBlank) : undefined),
});

export const BLANK_RULES: readonly Rule[] = [
  inComparisons(['<', '<=', '>', '>='], isOfBlanks),
  // `A5=0` is one more way of asking whether A5 is filled in.
  inComparisons(['=', '<>'], (operand) => operand?.kind === 'number' && isOfBlanks(operand)),
  atMeetings('unfilled', ({ written }, site) => ({
    key: 'blank in a tolerance',
    warning: `${site.isInEntry ? quote(typed(site, written)) : 'A cell'} is blank, and counts as zero.`,
    fixes: () => [],
  })),
  { at: ['SPEC'], look: (site) => (site.operands.some(hasBlank) ? trapsWhere(site, hasBlank) : undefined) },
];
