/** A design as a problem of optimisation: knobs, and requirements that must hold for every part. */
import { NEGATE } from '../../../solver/operations/arithmetic';
import { NOT } from '../../../solver/operations/logic';
import { ABS } from '../../../solver/operations/piecewise';
import { freeLeaf } from '../../../solver/leaf';
import { definednessOf, testsOf } from '../../../solver/symbolic/conditions';
import { simplify } from '../../../solver/symbolic/simplify';
import { TermPool, type Term } from '../../../solver/symbolic/terms';
import type { Work } from '../../../solver/work';
import type { CellRef } from '../../../workbook/data';
import type { Engine } from '../../../workbook/engine';
import { isCondition } from '../../../workbook/graph/condition';
import type { Model } from '../../../workbook/model';
import { numberNodeOf } from '../../../workbook/refine/cell-work';
import type { Brief } from '../brief';
import { unchecked } from '../hindrances';
import type { Knob, Knobs } from '../knobs';
import { hasUnknown, Lifting, variablesUnder, type Lifted } from './lifting';
import { piecesOf } from './pieces';
import { Program, type Coordinate } from './program';
import { tabulated } from './tabulation';

const MOST_GUIDES = 20;
const MOST_PROBES = 6;
/** Where the search for a worst case stops, along an input that has no limit. */
const FAR = 1e6;

/**
 * A `check` is at most zero for every part, and a `goal` is made small. The others only steer the optimiser: a `guide`
 * keeps a formula within its domain, and a `probe` drives an unknown to its extremes, where solutions tend to end.
 */
export interface Requirement {
  readonly role: 'check' | 'goal' | 'guide' | 'probe';
  readonly cell: CellRef;
  readonly program: Program;
}

interface Asked {
  readonly knobs: Knobs;
  readonly checks: readonly CellRef[];
  readonly goal: Brief['goal'];
  /** A part for which a formula has no value may be left out. */
  readonly excusesGaps: boolean;
}

export interface Problem extends Pick<Asked, 'knobs' | 'excusesGaps'> {
  readonly pool: TermPool;
  /** The variables of the knobs, and then those of the gauges. */
  readonly settings: readonly Term[];
  readonly gauges: readonly { readonly sign: 1 | -1; readonly program: Program }[];
  readonly requirements: readonly Requirement[];
}

type Wanted = Omit<Requirement, 'program'> & { readonly lifted: Lifted };

function guidesOf(pool: TermPool, { cell, lifted }: Wanted): Wanted[] {
  const isInequality = ({ operation, args }: Term): boolean =>
    operation !== NOT && !(operation === NEGATE && args[0].operation === ABS);
  return [lifted.term, ...lifted.laws]
    .flatMap((term) => testsOf(pool, definednessOf(pool, term), true))
    .filter(({ term }) => !term.scalar && isInequality(term))
    .slice(0, MOST_GUIDES)
    .map(({ term }) => ({
      role: 'guide',
      cell,
      lifted: hasUnknown(term)
        ? { ...lifted, term }
        : { term, laws: [], screens: lifted.screens.filter((screen) => !hasUnknown(screen)) },
    }));
}

function probesOf({ cell, lifted }: Wanted): Wanted[] {
  const unknowns = variablesUnder(lifted.laws).filter(hasUnknown);
  return unknowns.slice(0, MOST_PROBES).map((term) => ({ role: 'probe', cell, lifted: { ...lifted, term } }));
}

function coordinateIn(model: Model, lifting: Lifting, asItIs: Engine, term: Term): Coordinate {
  const { node = 0, leaf } = term.variable ?? {};
  const owner = model.ownerOf(node);
  const cell = owner?.output === node ? owner.ref : undefined;
  const { lo, hi } = term.range;
  const isUnknown = leaf?.role === 'unknown';
  const { nominal, lo: least = lo, hi: most = hi } = (isUnknown && owner && asItIs.result(owner.ref)) || {};
  const guesses = [nominal, (least + most) / 2, (lo + hi) / 2, Math.max(lo, 0) + 1, hi - 1];
  const start = guesses.find((x) => x !== undefined && Number.isFinite(x) && term.range.contains(x)) ?? 0;
  const far = FAR * (1 + Math.abs(start));
  return {
    term,
    lo: Number.isFinite(lo) ? lo : start - far,
    hi: Number.isFinite(hi) ? hi : start + far,
    start: leaf?.integer ? Math.round(start) : start,
    isInteger: leaf?.integer === true,
    isCondition: isCondition(owner),
    cell,
    isShare: lifting.bands.has(node),
  };
}

/** The places of the knobs that are sure to have no bearing on the goal. */
export function knobsBesideGoal({ knobs, settings, requirements }: Problem): number[] {
  const { term, laws = [], screens = [] } = requirements.find(({ role }) => role === 'goal')?.program.lifted ?? {};
  const used = term ? variablesUnder([term, ...laws, ...screens]) : settings;
  const restsOnGauge = settings.slice(knobs.all.length).some((gauge) => used.includes(gauge));
  return restsOnGauge ? [] : knobs.all.flatMap((_, i) => (used.includes(settings[i]) ? [] : i));
}

/** `model` has each varied input's stand-in. `asItIs` says where the unknowns lie. */
export function* problemOf(model: Model, asItIs: Engine, { knobs, checks, goal, excusesGaps }: Asked): Work<Problem> {
  const pool = new TermPool();
  const knobTerms = knobs.all.map(({ choice }) =>
    pool.variable({ node: 0, leaf: freeLeaf('input', { min: choice.low, max: choice.high, integer: false }) }),
  );
  const knobOf = new Map<Term, Knob>(knobTerms.map((term, i) => [term, knobs.all[i]]));
  const bands = knobs.varied.flatMap(({ cell: ref, part }, i) => {
    const cell = model.cellAt(ref);
    return cell
      ? [
          ...part.bandsOf(
            cell,
            pool,
            knobs.both(i, (place) => knobTerms[place]),
          ),
        ]
      : [];
  });
  const lifting = new Lifting(model, pool, new Map(bands));
  const tidied = ({ term, laws, screens }: Lifted): Lifted => {
    const [own, ...rest] = tabulated(pool, simplify(pool, [term, ...laws, ...screens]), knobOf);
    return { term: own, laws: rest.slice(0, laws.length), screens: rest.slice(laws.length) };
  };

  const wanted: Wanted[] = [];
  for (const { cell: ref, sign } of [...checks.map((cell) => ({ cell, sign: undefined })), ...(goal ? [goal] : [])]) {
    const cell = model.cellAt(ref);
    const node = cell && numberNodeOf(cell);
    if (node === undefined) continue;
    const lifted = tidied(sign ? lifting.valueOf(node, sign) : lifting.missOf(node));
    // A cost has no part to solve for, though its inputs are in equations.
    const isAlone = sign && lifted.screens.length === 0 && !hasUnknown(lifted.term);
    wanted.push({ role: sign ? 'goal' : 'check', cell: ref, lifted: isAlone ? { ...lifted, laws: [] } : lifted });
    yield;
  }
  const aids = wanted.flatMap((each) => [...guidesOf(pool, each), ...(each.role === 'check' ? probesOf(each) : [])]);
  const closures = unchecked(asItIs.model, knobs.varied, checks).flatMap((cell) => {
    const own = model.cellAt(cell);
    const node = own && numberNodeOf(own);
    return node === undefined ? [] : probesOf({ role: 'probe', cell, lifted: tidied(lifting.valueOf(node, 1)) });
  });
  wanted.push(...new Map([...closures, ...aids].map((aid) => [`${aid.role} ${aid.lifted.term.id}`, aid])).values());

  const settings = [...knobTerms, ...lifting.openGauges.map(({ variable }) => variable)];
  const programOf = (lifted: Lifted, pieces: readonly Term[]): Program =>
    new Program(lifted, pieces, settings, excusesGaps, (term) => coordinateIn(model, lifting, asItIs, term));
  const requirements: Requirement[] = [];
  for (const { role, cell, lifted } of wanted) {
    const { term } = lifted;
    const pieces = role === 'probe' ? [term, pool.apply(NEGATE, term)] : piecesOf(pool, term);
    requirements.push({ role, cell, program: programOf(lifted, pieces) });
    yield;
  }
  const gauges = lifting.openGauges.map(({ sign, source }) => {
    const lifted = tidied(source);
    return { sign, program: programOf(lifted, [lifted.term]) };
  });
  return { pool, knobs, excusesGaps, settings, gauges, requirements };
}
