import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refineBriefly } from '../../workbook/random-models';
import { RUNS, SEED, sheet } from '../../workbook/support';
import { caseOf, hazards } from './hazards';
import { implicitly } from './support';

// Each run solves a whole system many times over, so it counts for ten.
const runs = (count) => ({ seed: SEED, numRuns: Math.ceil(RUNS / 10) || count });
const NOISE = 1e-9;

/** The range holds `out` wherever that has a value. If it is called tight, parts come near both of its ends. */
function expectRange({ parts, hasGap, isNearlyDefined }, place, { lo, hi }, tight) {
  const isCut = hasGap && (place === 'law' || place === 'out');
  const valuesOf = (keep) => parts.filter((part) => !isCut || keep(part)).map(({ value }) => value);
  const values = valuesOf(({ isDefined }) => isDefined);
  expect(values.filter((value) => !(value >= lo - NOISE && value <= hi + NOISE)).slice(0, 1), 'lost').toEqual([]);
  if (!tight) return;
  // The parts are a twentieth apart, so they may miss an end at the edge of a gap, or where ABS turns.
  const slack = (end) => (isCut ? 0.15 : Math.abs(end) < NOISE ? 0.04 : 2e-3);
  const near = valuesOf(isNearlyDefined);
  expect(Math.min(...near), 'tight below').toBeLessThanOrEqual(lo + slack(lo));
  expect(Math.max(...near), 'tight above').toBeGreaterThanOrEqual(hi - slack(hi));
}

function expectPass({ parts, hasGap, limit }, place) {
  expect(hasGap && (place === 'out' || place === 'ok'), 'a pass with no value').toBe(false);
  const solutions = parts.filter(({ isDefined }) => isDefined || place !== 'law');
  expect(Math.max(...solutions.map(({ value }) => value)), 'a pass').toBeLessThanOrEqual(limit + NOISE);
}

test('the implicit solver claims nothing false of steps, or of terms that cancel but may have no value', () => {
  const seen = { tight: 0, holds: 0, gaps: 0 };
  const property = fc.property(hazards, (drawn) => {
    const [truth, { place }] = [caseOf(drawn), drawn];
    const book = sheet(truth.entries);
    fc.pre(['u', 'out', 'ok'].every((cell) => !book.at(cell).error) && book.conflicts().length === 0);
    const system = implicitly(truth.entries, 'u');
    const { forSomePart, forEveryPart } = system.solutions ?? {};
    if (!forSomePart) return;
    if (place === 'law') expect(truth.parts.some(truth.isNearlyDefined), 'some part').toBe(true);
    if (place === 'law') expect(forEveryPart && truth.hasGap, 'every part').toBe(false);
    if (truth.hasGap && place !== 'nowhere') seen.gaps++;
    system.range('out', 12, ({ outer, tight, isDefined }) => {
      expectRange(truth, place, outer, tight && forEveryPart);
      expect(isDefined && truth.hasGap && place === 'out', 'defined').toBe(false);
      if (tight) seen.tight++;
    });
    if (system.verdict('ok', 12) !== 'holds') return;
    expectPass(truth, place);
    seen.holds++;
  });
  fc.assert(property, runs(120));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test('nor does a workbook, which has the general search too', () => {
  const seen = { all: 0, fail: 0 };
  const property = fc.property(hazards, (drawn) => {
    const [truth, { place }] = [caseOf(drawn), drawn];
    const book = sheet(truth.entries);
    // A law that is an error for every part shows as one, and is set aside.
    fc.pre(Object.keys(truth.entries).every((cell) => cell === 'out' || cell === 'ok' || !book.at(cell).error));
    refineBriefly(book.engine, 300, ['out', 'ok']);
    const [out, { verdict, covers, witness, excluded }] = [book.at('out'), book.at('ok')];
    // One number is tight by definition, even while it is open whether the laws have any solution.
    expectRange(truth, place, out, out.tight && !(place === 'law' && out.lo === out.hi));
    if (verdict === 'pass') expectPass(truth, place);
    if (covers === 'all') expect(truth.hasGap && place === 'law', 'every part').toBe(false);
    if (witness) {
      const { x, value, isDefined } = truth.at(book.valuesOf(witness));
      const isBroken = place === 'nowhere' || isDefined ? value > truth.limit - NOISE : place !== 'law';
      expect(isBroken || (place !== 'nowhere' && Math.abs(x) < NOISE), 'witness').toBe(true);
    }
    if (excluded) {
      const { x, isDefined } = truth.at(book.valuesOf(excluded));
      expect(place === 'law' && (!isDefined || Math.abs(x) < NOISE), 'excluded').toBe(true);
    }
    seen[covers ?? verdict]++;
  });
  fc.assert(property, runs(40));
  expect(Math.min(seen.all, seen.fail)).toBeGreaterThan(0);
});
