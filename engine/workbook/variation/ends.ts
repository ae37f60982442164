/** Finding what a gauge should read. */
import { Interval } from '../../interval/interval';
import type { Rational } from '../../interval/rational';
import type { FreeLeaf } from '../../solver/leaf';
import type { Fault } from '../../solver/operations/operation';
import { Scalar } from '../../solver/scalar';
import { searchRange } from '../../solver/search/range-search';
import { linearFormOf } from '../../solver/symbolic/linear-form';
import { Study } from '../../solver/symbolic/study';
import type { Term } from '../../solver/symbolic/terms';
import type { Work } from '../../solver/work';
import type { Compiled } from '../compiled';
import type { Gauge } from '../graph/notes';
import { inputAt } from './variation';

export type Reading = Scalar | Fault;

const NO_LIMIT: Fault = { code: '#NUM!', message: 'No end was found on that side of the range.' };
const NO_NOMINAL: Fault = { code: '#NUM!', message: 'It has no value with every input at nominal.' };

/** An end of a weighted sum of inputs, exactly; infinite ones are a fault. Nothing for any other term. */
export function linearEnd(term: Term, of: 'lowest' | 'highest'): Reading | undefined {
  const { parts, constant } = linearFormOf(term);
  let end: Rational | undefined = constant;
  for (const [{ variable }, weight] of parts) {
    if (!variable) return undefined;
    const limit = weight.sign() > 0 === (of === 'lowest') ? variable.leaf.min : variable.leaf.max;
    end = limit && end?.add(limit.mul(weight));
  }
  return end ? Scalar.of(end) : NO_LIMIT;
}

/** Reports ever narrower enclosures of the reading. The first comes before any step. */
export function* readOff(
  model: Compiled,
  { source, of, isAsEntered }: Gauge,
  precision: number,
  report: (reading: Reading) => void,
): Work {
  const { network, survey } = model;
  const atNominal = (node: number, leaf: FreeLeaf): Scalar | undefined => {
    const nominal = leaf.role === 'input' && inputAt(model.ownerOf(node), node)?.nominal;
    return leaf.role === 'input' ? (nominal ? Scalar.of(nominal) : Scalar.UNDEFINED) : undefined;
  };
  const isAssumed = !isAsEntered && !survey.isInConflict(source) && (of !== 'nominal' || survey.hasUnknown(source));
  const assumptions = isAssumed ? survey.componentsUnder([source]).flatMap((component) => component.assumptions) : [];
  const study = new Study(network.graph, assumptions, of === 'nominal' ? atNominal : undefined);
  const term = study.termOf(source);
  if (term.scalar) return report(term.scalar.range.isEmpty() ? NO_NOMINAL : term.scalar);
  const exact = of !== 'nominal' && assumptions.length === 0 ? linearEnd(term, of) : undefined;
  if (exact) return report(exact);

  // A nominal may lie outside the limits, and a limit among the parts ruled out: outside all that propagation has found.
  const isApart = of === 'nominal' || isAsEntered;
  const start = isApart ? Interval.of(-Infinity, Infinity) : network.rangeOf(source);
  const hints = isApart ? () => undefined : (node: number) => network.rangeOf(node);
  const enclose = (range: Interval): void => report(range.isEmpty() ? NO_NOMINAL : Scalar.within(range));
  let isEndless = false;
  enclose(start);
  yield* searchRange(study, term, { start, precision, hints }, ({ outer, witnesses: [lowest, highest] }) => {
    // A witness's value is that of its search's objective, which for the highest is negated.
    const atMost = of === 'lowest' && lowest ? lowest.value.hi : Infinity;
    const atLeast = of === 'highest' && highest ? -highest.value.hi : -Infinity;
    enclose(outer.clone().clip(atLeast, atMost));
    isEndless = of === 'lowest' ? outer.lo === -Infinity : of === 'highest' && outer.hi === Infinity;
  });
  // How far out the search went before it gave up means nothing.
  if (isEndless) report(NO_LIMIT);
}
