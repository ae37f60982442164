import { Interval } from '../../interval/interval';
import type { Component } from '../../solver/network/survey';
import type { RangeReport } from '../../solver/parallel/errand';
import type { RangeEstimate } from '../../solver/search/range-search';
import { allowedGap, isOneNumber } from '../../solver/search/tightness';
import type { Model } from '../model';
import type { Conflict, Verdict, Witness } from '../results';
import { caseOf } from '../variation/cases';
import { Attainments, type Reached } from './attainments';
import type { CoverageFact } from './coverage';
import { Outlook } from './outlook';

/** Facts about nodes. Each lapses once an edit touches anything that its node depends on, and outlives all others. */
export class NodeFacts<Fact> {
  recordings = 0;
  private readonly facts = new Map<number, { fact: Fact; epoch: number }>();

  constructor(
    private readonly model: Model,
    private readonly onRecord?: (node: number) => void,
  ) {}

  get isEmpty(): boolean {
    return this.facts.size === 0;
  }

  get(node: number): Fact | undefined {
    const known = this.facts.get(node);
    if (known && this.model.survey.changedIn(node) > known.epoch) this.facts.delete(node);
    return this.facts.get(node)?.fact;
  }

  /** A way to record what a search that starts now finds later. */
  recorder(node: number): (fact: Fact) => void {
    const { epoch } = this.model.network;
    return (fact) => {
      this.facts.set(node, { fact, epoch });
      this.recordings++;
      this.onRecord?.(node);
    };
  }
}

export interface RangeFact extends Reached {
  readonly obstacle?: RangeEstimate['obstacle'];
  /** More time would add nothing. */
  readonly isFinal: boolean;
}

/** What a spare core has found. */
export function factOf({ outer, attained, tight, extremes, obstacle }: RangeReport): Omit<RangeFact, 'isFinal'> {
  return {
    outer: Interval.of(...outer),
    attained,
    tight,
    extremes: extremes && (() => extremes),
    obstacle: obstacle && (() => obstacle),
  };
}

export interface VerdictFact {
  readonly verdict: Verdict;
  readonly witness?: Witness;
  /** The failure lies between decimals, so the witness is only near it. */
  readonly isRounded?: boolean;
  /** A worse witness is still being sought. */
  readonly isProvisional?: boolean;
}

export type Definedness =
  { state: 'defined' } | { state: 'undecided' } | { state: 'undefined'; witness: Witness; isRounded: boolean };

export interface ConflictFact {
  readonly conflicts: readonly Conflict[];
  readonly isFinal: boolean;
}

/** All that refinement has established beyond the network's own 2B ranges. */
export class Proofs {
  readonly ranges: NodeFacts<RangeFact>;
  /** Of an unknown, from the search of its whole system. */
  readonly hulls: NodeFacts<Interval>;
  readonly verdicts: NodeFacts<VerdictFact>;
  readonly definedness: NodeFacts<Definedness>;
  /** NaN where the nominal inputs leave no one value. */
  readonly nominals: NodeFacts<number>;
  /** These three are about components, each kept at its `keyOf`. */
  readonly feasibility: NodeFacts<'feasible' | 'undecided'>;
  readonly coverage: NodeFacts<CoverageFact>;
  readonly conflicts: NodeFacts<ConflictFact>;

  private readonly outlook: Outlook;
  private readonly attainments: Attainments;

  constructor(
    private readonly model: Model,
    private readonly precision: number,
  ) {
    this.outlook = new Outlook(model, {
      rangeOf: (node) => this.ownRangeOf(node),
      isDefined: (node) => this.definedness.get(node)?.state === 'defined',
    });
    this.attainments = new Attainments(model, (node) => this.ranges.get(node));
    const outdate = (node: number): void => this.outlook.outdate(node);
    this.ranges = new NodeFacts(model, (node) => {
      outdate(node);
      this.attainments.outdate(node);
    });
    this.hulls = new NodeFacts(model, outdate);
    this.verdicts = new NodeFacts(model);
    this.definedness = new NodeFacts(model, outdate);
    this.nominals = new NodeFacts(model);
    this.feasibility = new NodeFacts(model);
    this.coverage = new NodeFacts(model);
    this.conflicts = new NodeFacts(model);
  }

  /** What searches start from. It leaves out what other searches have found, so that their order changes no result. */
  baseRangeOf(node: number): Interval {
    const range = this.model.network.rangeOf(node);
    return range.intersect(this.hulls.get(node) ?? range);
  }

  /** The narrowest range known. */
  rangeOf(node: number): Interval {
    return this.ranges.isEmpty && this.hulls.isEmpty ? this.model.network.rangeOf(node) : this.outlook.rangeOf(node);
  }

  /** Whether it may be undefined in some solution, for all that is known. */
  isDoubtful(node: number): boolean {
    return this.outlook.isDoubtful(node);
  }

  /** Whether no assumption rules out any value of its inputs: those under it are set aside, or every part obeys them. */
  isFree(node: number): boolean {
    const { survey, network } = this.model;
    if (!survey.isConstrained(node)) return true;
    const isIdle = (component: Component): boolean =>
      component.assumptions.length === 0 ||
      network.isBlocked(keyOf(component)) ||
      this.coverage.get(keyOf(component))?.state === 'all';
    return !survey.hasUnknown(node) && survey.componentsUnder([node]).every(isIdle);
  }

  /** Whether its 2B range is its true range. */
  isExact(node: number): boolean {
    return this.model.survey.isPlain(node) && this.isFree(node);
  }

  /** Whether more time would add nothing to its range. One number that may be undefined may yet prove to be none. */
  isClosed(node: number): boolean {
    if (this.isExact(node) || this.factAbout(node)?.isFinal) return true;
    return this.rangeOf(node).isPoint() && !this.isDoubtful(node);
  }

  /** What is known of its range: from a search of its own, or from those of the parts that it is made of. */
  factAbout(node: number): RangeFact | undefined {
    const own = this.ranges.get(node);
    if (own?.tight || this.ranges.isEmpty || this.model.survey.isExact(node)) return own;
    const { attainments } = this;
    const attained = attainments.of(node);
    if (!attained) return own;
    const outer = this.rangeOf(node);
    const gap = Math.max(attained[0] - outer.lo, outer.hi - attained[1]);
    const tight = isOneNumber(outer) || gap <= allowedGap(...attained, this.precision);
    if (!tight && (own?.obstacle || attained[0] > attained[1])) return own;
    return {
      outer,
      attained: [Math.min(...attained), Math.max(...attained)],
      tight,
      extremes: () => attainments.extremesOf(node),
      obstacle: this.ranges.get(attainments.laggardOf(node))?.obstacle,
      isFinal: tight || own?.isFinal === true,
    };
  }

  private ownRangeOf(node: number): Interval {
    const range = this.baseRangeOf(node);
    return range.intersect(this.ranges.get(node)?.outer ?? range);
  }

  /** Whether a condition is proved true wherever it has a value, and no solution is known in which it has none. */
  mayPass(node: number): boolean {
    const verdict = this.verdicts.get(node)?.verdict;
    if (verdict === 'fail' || this.definedness.get(node)?.state === 'undefined') return false;
    return verdict === 'pass' || this.rangeOf(node).lo > 0;
  }

  witnessOf(values: ReadonlyMap<number, number>): Witness {
    return caseOf(this.model, values);
  }
}

const keys = new WeakMap<Component, number>();

/** The same node for a component, whichever of its nodes it was found from. */
export function keyOf(component: Component): number {
  let key = keys.get(component);
  if (key === undefined) keys.set(component, (key = component.assumptions.reduce((a, b) => Math.min(a, b), Infinity)));
  return key;
}
