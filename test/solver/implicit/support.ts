import { expect } from 'vitest';
import { Solutions } from '../../../engine/solver/implicit/solutions';
import { Study } from '../../../engine/solver/symbolic/study';
import { finish } from '../../../engine/solver/work';
import { sheet } from '../../workbook/support';

/** The implicit solver alone, with no help from the general search, on the system that `cell` rests on. */
export function implicitly(entries, cell = 'out') {
  const { engine } = sheet(entries);
  const { network, survey } = engine.model;
  const nodeOf = (name) => engine.model.cellAt(engine.locate(name)).value.amount;
  const assumptions = survey.componentsUnder([nodeOf(cell)]).flatMap((component) => component.assumptions);
  const study = new Study(network.graph, assumptions);
  const solutions = finish(Solutions.of(study, ({ variable }) => network.rangeOf(variable.node)));
  return {
    solutions,
    circuit: solutions?.equations.circuit,
    nominal: (name) => solutions.nominalOf(study.termOf(nodeOf(name))),
    /** `watch` sees the estimate before each step. */
    range(name, steps = 200, watch = () => undefined) {
      const search = finish(solutions.rangeOf(study.termOf(nodeOf(name)), 1e-4));
      if (!search) return undefined;
      let left = steps;
      do watch(search.estimate());
      while (left-- > 0 && finish(search.step()));
      return search.estimate();
    },
    verdict: (name, steps) => finish(solutions.verdictOn(study.termOf(nodeOf(name)), steps)),
    /** Each input's value in a witness, by name. */
    partAt(witness) {
      const { values } = solutions.describe(witness);
      const held = witness.inputs.map(({ node }) => [engine.labelOf(engine.model.ownerOf(node).ref), values.get(node)]);
      return Object.fromEntries(held);
    },
  };
}

export function expectEstimate({ outer, tight }, lo, hi) {
  const [noise, allowed] = [1e-12 * Math.max(-lo, hi), 1e-4 * (hi - lo)];
  expect(tight).toBe(true);
  expect(outer.lo).toBeLessThanOrEqual(lo + noise);
  expect(outer.hi).toBeGreaterThanOrEqual(hi - noise);
  expect(Math.max(lo - outer.lo, outer.hi - hi)).toBeLessThanOrEqual(allowed + 1e3 * noise);
}

/** Every way of taking one of each list. */
export const cornersOf = (lists) =>
  lists.reduce((corners, list) => corners.flatMap((corner) => list.map((each) => [...corner, each])), [[]]);

/** The root of a rising function. */
export function bisect(rising, from, to) {
  let [lo, hi] = [from, to];
  for (let step = 0; step < 70; step++) {
    const middle = (lo + hi) / 2;
    if (rising(middle) > 0) hi = middle;
    else lo = middle;
  }
  return lo;
}
