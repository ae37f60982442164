import { REFUSED } from '../../interval/library';
import { decimalNear } from '../../solver/decimals';
import { isFree } from '../../solver/leaf';
import type { Component } from '../../solver/network/survey';
import { decided } from '../compile/choice';
import type { CellRef } from '../data';
import { byPosition, type Cell } from '../graph/cell';
import type { Model } from '../model';
import type { Proofs, VerdictFact } from '../refine/proofs';
import type { CellResult, Witness } from '../results';
import type { Amount } from '../values/values';
import { CoverageReader } from './coverage-reader';

type Fields = Pick<
  CellResult,
  'verdict' | 'covers' | 'excluded' | 'fixes' | 'witness' | 'assumes' | 'warning' | 'conflict'
>;

const ROUNDED = 'The case that fails lies between decimals, so its values are shown rounded.';

const REFUSED_NAMES = REFUSED.map((name) => `Math.${name}`).join(', ');
const INACCURATE = `This browser computes ${REFUSED_NAMES} too inexactly to prove anything with. Use another.`;
const UNDECIDED: Fields = REFUSED.length > 0 ? { verdict: 'unknown', warning: INACCURATE } : { verdict: 'unknown' };

function failureAt({ witness, isRounded }: Pick<VerdictFact, 'witness' | 'isRounded'>): Fields {
  return isRounded ? { verdict: 'fail', witness, warning: ROUNDED } : { verdict: 'fail', witness };
}

/** A cycle's equation and a bare `?` follow from the formulas. Only what the user has asserted is an assumption. */
function assertsSomething({ entry, notes }: Cell): boolean {
  if (entry.kind === 'unknown')
    return entry.domain.integer || entry.domain.lo !== undefined || entry.domain.hi !== undefined;
  return notes?.assumptions?.some(({ source }) => source !== 'cycle') ?? false;
}

export class VerdictReader {
  private readonly coverage: CoverageReader;
  private readonly assumedIn = new WeakMap<Component, CellRef[]>();

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    labelOf: (cell: CellRef) => string,
  ) {
    this.coverage = new CoverageReader(model, proofs, labelOf);
  }

  read(condition: Amount): Fields {
    if (typeof condition !== 'number') {
      const holds = decided(condition);
      if (holds === undefined)
        return { verdict: 'unknown', assumes: [], warning: 'The two sides are too close to tell apart.' };
      return holds ? { verdict: 'pass', covers: 'all', assumes: [] } : { verdict: 'fail', witness: [], assumes: [] };
    }
    const { survey } = this.model;
    const components = survey.componentsUnder([condition]).filter(({ assumptions }) => assumptions.length > 0);
    const assumes = this.assumedBy(condition, components);
    if (survey.isInConflict(condition)) return { verdict: 'unknown', assumes, conflict: 'connected' };
    const fields = this.verdictOf(condition);
    return { ...(fields.verdict === 'pass' ? this.coverage.read(components) : fields), assumes };
  }

  private verdictOf(node: number): Fields {
    const { survey } = this.model;
    const found = this.proofs.verdicts.get(node);
    if (found?.verdict === 'fail') return failureAt(found);
    const definedness = this.proofs.isDoubtful(node)
      ? this.proofs.definedness.get(node)
      : ({ state: 'defined' } as const);
    if (definedness?.state === 'undefined') return failureAt(definedness);
    if (definedness?.state === 'defined' && this.proofs.mayPass(node)) return { verdict: 'pass' };
    return this.proofs.rangeOf(node).hi < 1 && !survey.isConstrained(node)
      ? { verdict: 'fail', witness: this.anyPointUnder(node) }
      : { ...UNDECIDED };
  }

  /** Where nothing is assumed, any values within the limits are a solution. */
  private anyPointUnder(root: number): Witness {
    const { network } = this.model;
    const seen = new Set<number>();
    network.graph.walkCone(
      root,
      (node) => seen.has(node),
      (node) => seen.add(node),
    );
    const values = [...seen].flatMap((node) => {
      const leaf = network.graph.leaves[node];
      if (!isFree(leaf)) return [];
      const [lo, hi] = [leaf.min?.toNumber() ?? -Infinity, leaf.max?.toNumber() ?? Infinity];
      return [[node, decimalNear(Math.min(Math.max(leaf.nominal || 0, lo), hi), leaf, 0)] as const];
    });
    return this.proofs.witnessOf(new Map(values));
  }

  private cellsOf(nodes: readonly number[]): Cell[] {
    return [...new Set(nodes.flatMap((node) => this.model.ownerOf(node) ?? []))].sort(byPosition);
  }

  private assumedBy(node: number, components: readonly Component[]): CellRef[] {
    const own = this.model.survey.unknownsUnder(node).filter((unknown) => !this.model.survey.isConstrained(unknown));
    const list = (): CellRef[] =>
      this.cellsOf([...own, ...components.flatMap(({ assumptions, unknowns }) => [...assumptions, ...unknowns])])
        .filter(assertsSomething)
        .map((cell) => cell.ref);
    if (components.length !== 1 || own.length > 0) return list();
    // Thousands of checks may share one large component.
    const shared = this.assumedIn.get(components[0]) ?? list();
    this.assumedIn.set(components[0], shared);
    return shared;
  }
}
