import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interval } from '../../engine/interval/interval';
import { inTurn } from '../../engine/solver/search/contractors/contractor';
import { integers } from '../../engine/solver/search/contractors/integers';
import { lagrangian } from '../../engine/solver/search/contractors/lagrangian';
import { meanValue, mixedForm } from '../../engine/solver/search/contractors/mean-value';
import { monotonicity } from '../../engine/solver/search/contractors/monotonicity';
import { newtonStep } from '../../engine/solver/search/contractors/newton-step';
import { propagation } from '../../engine/solver/search/contractors/propagation';
import { ranges } from '../../engine/solver/search/contractors/ranges';
import { slicing } from '../../engine/solver/search/contractors/slicing';
import { tails } from '../../engine/solver/search/contractors/tails';
import { ties } from '../../engine/solver/search/contractors/ties';
import { Evaluation } from '../../engine/solver/search/evaluation';
import { Measure } from '../../engine/solver/search/measure';
import { Problem } from '../../engine/solver/search/problem';
import { Rational } from '../../engine/interval/rational';
import { Study } from '../../engine/solver/symbolic/study';
import { Scalar } from '../../engine/solver/scalar';
import { SUBTRACT } from '../../engine/solver/operations/arithmetic';
import { valueOfTerm } from '../../engine/solver/symbolic/terms';
import { entryOf, expressions, inputs, pointIn, shares, textOf } from '../workbook/random-models';
import { RUNS, SEED, sheet } from '../workbook/support';

const times = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });
const models = fc.record({
  limits: times(inputs, 3),
  objective: expressions(3, 2),
  constraint: fc.option(fc.record({ tree: expressions(3, 2), isEquation: fc.boolean() })),
  sample: times(shares, 3),
  reach: fc.constantFrom(1e-15, 0.01, 0.3, 10),
});

/** A problem of which the sampled point is a solution, and a box about that point. */
function build({ limits, objective, constraint, sample, reach }) {
  const { engine } = sheet({
    ...Object.fromEntries(limits.map((input, i) => [`A${i + 1}`, entryOf(input)])),
    C1: `=${textOf(objective)}+0*A1`,
    C2: `=${textOf(constraint?.tree ?? { index: 0 })}+0*A1`,
  });
  const nodeOf = (cell) => engine.model.cellAt(engine.locate(cell)).output;
  fc.pre(nodeOf('C1') && nodeOf('C2'));
  const values = new Map(
    limits.map((input, i) => [
      nodeOf(`A${i + 1}`),
      Scalar.of(Rational.fromDecimal(pointIn(input, sample[i]).toFixed())),
    ]),
  );
  const study = new Study(engine.model.network.graph, []);
  const [term, tested] = ['C1', 'C2'].map((cell) => study.termOf(nodeOf(cell)));
  const [value, level] = [term, tested].map((each) => valueOfTerm(each, ({ node }) => values.get(node)));
  fc.pre(!value.doubtful && !level.doubtful);

  // The level is that of the point itself, so the constraint binds there.
  const zero = { value: Rational.ZERO, open: false };
  const band = {
    term: study.pool.apply(SUBTRACT, tested, study.pool.constant(level)),
    max: zero,
    min: constraint?.isEquation ? zero : undefined,
  };
  const problem = new Problem(study.variables, {
    objective: term,
    bands: constraint && !band.term.variable ? [band] : [],
    solved: [],
  });
  const point = problem.axes.map(({ variable }) => values.get(variable.node).range);
  const box = problem.axes.map(({ domain, integer }, i) => {
    const radius = integer ? Math.floor(reach) : reach;
    return Interval.of(point[i].lo - radius, point[i].hi + radius).intersect(domain.outer);
  });
  fc.pre(box.length > 0);
  return {
    measure: new Measure(problem),
    point,
    value: value.range,
    region: { box, bound: -Infinity, ceiling: value.range.hi },
  };
}

const measured = (contractor) => (measure) => inTurn(ranges(measure), contractor(measure));

test.each(
  Object.entries({
    integers: ({ problem }) => integers(problem),
    propagation,
    ranges,
    slicing: (measure) => slicing(0, propagation(measure)),
    ties: measured(ties),
    tails: measured(tails),
    newtonStep: measured(newtonStep),
    lagrangian: measured(lagrangian),
    meanValue: measured(meanValue),
    mixedForm: measured(mixedForm),
  }),
)('%s never loses a solution', (_, contractorOf) => {
  fc.assert(
    fc.property(models, (model) => {
      const { measure, point, region } = build(model);
      expect(contractorOf(measure)(region)).not.toBe('emptied');
      expect(region.box.every((side, i) => side.overlaps(point[i]))).toBe(true);
      expect(region.bound).toBeLessThanOrEqual(region.ceiling);
    }),
    { seed: SEED, numRuns: Math.ceil(RUNS / 3) || 120 },
  );
});

test('monotonicity keeps a solution that is at least as good', () => {
  let moved = 0;
  fc.assert(
    fc.property(models, (model) => {
      const { measure, point, value, region } = build(model);
      if (measured(monotonicity)(measure)(region) === 'moved') moved++;
      const at = new Evaluation(measure.problem.tape);
      at.forward(region.box.map((side, i) => (side.overlaps(point[i]) ? point[i] : side)));
      expect(at.values[measure.problem.objective].lo).toBeLessThanOrEqual(value.hi);
      expect(measure.problem.constraints.some((each) => each.excludes(at.values[each.slot]))).toBe(false);
    }),
    { seed: SEED, numRuns: RUNS || 200 },
  );
  expect(moved).toBeGreaterThan(20);
});
