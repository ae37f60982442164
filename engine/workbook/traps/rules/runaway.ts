/** A loop whose gain is above 1 has a solution, often below absolute zero, but the real thing runs away from it. */
import { add, mul } from '../../../interval/arithmetic';
import { Interval } from '../../../interval/interval';
import { formatNumber } from '../../../language/display';
import type { Network } from '../../../solver/network/network';
import type { Feedback } from '../../values/statements';
import type { Rule, Suspicion } from '../trap';

const MOST_UNKNOWNS = 16;

/** How each formula answers to one unknown, with the inputs at nominal and the unknowns anywhere in their ranges. */
function responseTo(network: Network, unknown: number, loops: readonly Feedback[]): Interval[] {
  const { graph } = network;
  const slopes = new Map([[unknown, Interval.of(1)]]);
  const isFixed = (node: number): boolean => !Number.isNaN(network.nominalOf(node));
  const valueOf = (node: number): Interval =>
    isFixed(node) ? Interval.of(network.nominalOf(node)) : network.rangeOf(node);
  const visit = (node: number): void => {
    const args = graph.argsOf(node);
    const [a, b = a, c = a] = args.map(valueOf);
    const [sum, part] = [Interval.of(0), new Interval()];
    for (const [k, arg] of args.entries()) {
      const carried = slopes.get(arg);
      if (!carried || carried.magnitude() === 0) continue;
      graph.operations[node]?.slope(part, k, valueOf(node), a, b, c);
      mul(part, part.isEmpty() ? part.setEntire() : part, carried);
      add(sum, sum, part);
    }
    slopes.set(node, sum);
  };
  for (const { formula } of loops) graph.walkCone(formula, (node) => slopes.has(node) || isFixed(node), visit);
  return loops.map(({ formula }) => slopes.get(formula) ?? Interval.of(0));
}

/** The gain round one of the loops with the earlier ones closed, if it is above 1. Several loops must be linear, and all add. */
function runawayGain(network: Network, loops: readonly Feedback[]): number | undefined {
  const responses = loops.map(({ unknown }) => responseTo(network, unknown, loops));
  const isPlain = (slope: Interval): boolean => slope.lo >= 0 && slope.width() <= 1e-6 * slope.hi && slope.isBounded();
  if (loops.length > 1 && !responses.flat().every(isPlain)) return undefined;
  const gains = responses.map((row) => row.map(({ lo }) => lo));
  for (const [k, pivot] of gains.entries()) {
    if (pivot[k] >= 1 - 1e-9) return pivot[k] > 1 + 1e-9 ? pivot[k] : undefined;
    for (const row of gains.slice(k + 1)) {
      const share = row[k] / (1 - pivot[k]);
      for (let j = k + 1; j < row.length; j++) row[j] += share * pivot[j];
    }
  }
  return undefined;
}

export function runawayOf(network: Network, loops: readonly Feedback[]): Suspicion {
  return () => {
    const gain = loops.length <= MOST_UNKNOWNS ? runawayGain(network, loops) : undefined;
    if (gain === undefined) return [];
    const warning = `A change comes back round this loop ${formatNumber(gain, 3)} times as large, so the real thing would run away, and never settle at this solution. Accept it if the loop is only algebra.`;
    return [{ key: 'runaway', warning }];
  };
}

/** `GIVEN(T = Ta + R*P)`, where P depends on T, is the same loop as a circular reference. */
export const RUNAWAY: Rule = {
  at: ['='],
  look({ cell: { entry }, network, operands: [left, right], expression }) {
    const root = entry.kind === 'formula' ? entry.expression : undefined;
    if (root?.kind !== 'call' || root.name !== 'GIVEN' || !root.args.includes(expression)) return undefined;
    if (left?.kind !== 'number' || right?.kind !== 'number' || left.unit !== right.unit) return undefined;
    const [unknown, formula] = [left.amount, right.amount];
    if (typeof unknown !== 'number' || typeof formula !== 'number') return undefined;
    return network.graph.leaves[unknown]?.role === 'unknown' ? runawayOf(network, [{ unknown, formula }]) : undefined;
  },
};
