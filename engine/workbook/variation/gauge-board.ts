import { Rational } from '../../interval/rational';
import { constantLeaf, faultLeaf } from '../../solver/leaf';
import { COPY } from '../../solver/operations/arithmetic';
import type { Fault } from '../../solver/operations/operation';
import { Scalar } from '../../solver/scalar';
import { finish, limited, type Work } from '../../solver/work';
import type { Compiled } from '../compiled';
import { byPosition, coneOf } from '../graph/cell';
import type { Gauge } from '../graph/notes';
import { readOff, type Reading } from './ends';
import { leafOf } from './variation';

/** An edit searches this long for each gauge, and for all together. Refinement does the rest. */
const STEPS_AT_ONCE = { each: 60, all: 600 };
const FEEDS_BACK: Fault = {
  code: '#VALUE!',
  message:
    'An assumption or a circular reference cannot use an end or the nominal of a value that rests on one, or that may be undefined.',
};

interface State {
  readonly reading: Reading;
  /** The source rests on assumptions, or may have no value. */
  readonly isConditional: boolean;
  /** An assumption rests on the gauge. */
  readonly isAssumed: boolean;
  readonly epoch: number;
  /** More searching may narrow it. */
  readonly isOpen: boolean;
}

function isSame(a: Reading, b: Reading): boolean {
  if (!(a instanceof Scalar && b instanceof Scalar)) return a === b;
  return a.exact || b.exact ? a.equals(b) : a.range.lo === b.range.lo && a.range.hi === b.range.hi;
}

/** Keeps every gauge's constant in step with its source. */
export class GaugeBoard {
  private readonly states = new WeakMap<Gauge, State>();
  private isHeld = false;

  constructor(
    private readonly model: Compiled,
    private readonly precision: number,
  ) {}

  get hasOpen(): boolean {
    return this.all().some((gauge) => this.states.get(gauge)?.isOpen);
  }

  /** From now on each keeps its reading, as a sweep needs: it confines an input without changing its limits. */
  hold(): void {
    this.isHeld = true;
  }

  /** Call when the network has settled. A gauge may read what rests on another, so it goes round until none is stale. */
  update(): number {
    if (this.model.sheets.every(({ gauging }) => gauging.size === 0)) return 0;
    let [revisions, steps] = [0, STEPS_AT_ONCE.all];
    for (;;) {
      const stale = this.all().filter((gauge) => this.isStale(gauge));
      const states = stale.map((gauge) => {
        const state = finish(this.read(gauge, Math.min(steps, STEPS_AT_ONCE.each)));
        if (state.isOpen || (state.reading instanceof Scalar && !state.reading.exact))
          steps = Math.max(0, steps - STEPS_AT_ONCE.each);
        return state;
      });
      if (!stale.map((gauge, i) => this.show(gauge, states[i])).includes(true)) return revisions;
      revisions += this.model.network.settle();
    }
  }

  /** Searches on, up to `steps` for each gauge that is open, and returns whether any has narrowed. */
  *sharpen(steps: number, largestSearch = Infinity): Work<boolean> {
    const { network } = this.model;
    let hasNarrowed = false;
    for (const gauge of this.all()) {
      if (!this.states.get(gauge)?.isOpen || network.graph.coneExceeds([gauge.source], largestSearch)) continue;
      if (!this.show(gauge, yield* this.read(gauge, steps))) continue;
      hasNarrowed = true;
      network.settle();
      this.update();
    }
    return hasNarrowed;
  }

  private all(): Gauge[] {
    if (this.isHeld) return [];
    const cells = this.model.sheets.flatMap(({ gauging }) => {
      for (const cell of gauging) if (!cell.notes?.gauges) gauging.delete(cell);
      return [...gauging];
    });
    return cells.sort(byPosition).flatMap(({ notes }) => notes?.gauges ?? []);
  }

  private standingOf({ source, target, isAsEntered }: Gauge): Pick<State, 'isConditional' | 'isAssumed'> {
    const { survey, network } = this.model;
    return {
      isConditional:
        !isAsEntered && (survey.isConstrained(source) || survey.hasUnknown(source) || network.isDoubtful(source)),
      isAssumed: 'shown' in target && network.graph.support[target.shown] > 0,
    };
  }

  private isStale(gauge: Gauge): boolean {
    const state = this.states.get(gauge);
    if (!state || this.model.survey.changedIn(gauge.source) > state.epoch) return true;
    const { isConditional, isAssumed } = this.standingOf(gauge);
    return isConditional !== state.isConditional || isAssumed !== state.isAssumed;
  }

  /** Whether it reads a cell of a circular reference that it is in itself. */
  private isCircular({ cell, source }: Gauge): boolean {
    if (!cell.inCycle) return false;
    const cone = new Set<number>();
    this.model.network.graph.walkCone(
      source,
      (node) => cone.has(node),
      (node) => cone.add(node),
    );
    return coneOf([cell]).some((vertex) => vertex.kind === 'cell' && vertex.inCycle && cone.has(vertex.output));
  }

  private *read(gauge: Gauge, steps: number): Work<State> {
    const { model, precision } = this;
    const { source, of } = gauge;
    const state = { ...this.standingOf(gauge), epoch: model.network.epoch };
    const restsOnAssumptions = of === 'nominal' ? model.survey.hasUnknown(source) : state.isConditional;
    let reading: Reading = FEEDS_BACK;
    if (this.isCircular(gauge) || (state.isAssumed && restsOnAssumptions)) return { ...state, reading, isOpen: false };
    const search = readOff(model, gauge, precision, (latest) => (reading = latest));
    const isOpen = !search.next().done && !(yield* limited(search, steps));
    return { ...state, reading, isOpen };
  }

  /** Returns whether the network has changed. */
  private show(gauge: Gauge, state: State): boolean {
    const { network } = this.model;
    const { target, of } = gauge;
    const { reading, isConditional, isAssumed } = state;
    const before = this.states.get(gauge);
    this.states.set(gauge, state);
    const isUnchanged =
      before &&
      isSame(before.reading, reading) &&
      before.isConditional === isConditional &&
      before.isAssumed === isAssumed;
    if (isUnchanged) return false;
    if ('input' in target) {
      const nominal =
        reading instanceof Scalar && Number.isFinite(reading.nearest)
          ? (reading.exact ?? Rational.fromNumber(reading.nearest))
          : Rational.ZERO;
      target.input = { ...target.input, nominal };
      network.defineLeaf(target.node, leafOf(target.input));
      return true;
    }
    const leaf = reading instanceof Scalar ? constantLeaf(reading) : faultLeaf(reading);
    network.defineLeaf(target.constant, leaf);
    if (isConditional && !isAssumed && of !== 'nominal' && reading !== FEEDS_BACK)
      network.define(target.shown, COPY, target.guarded);
    else network.defineLeaf(target.shown, leaf);
    return true;
  }
}
