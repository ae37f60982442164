import type { Interval } from '../../interval/interval';
import { SUBTRACT } from '../operations/arithmetic';
import { AT_MOST, LESS } from '../operations/logic';
import { Scalar } from '../scalar';
import { Evaluation } from '../search/evaluation';
import { Tape } from '../search/tape';
import type { Term, TermPool } from '../symbolic/terms';
import { standIn } from './objective';

/** A comparison as a function of one thing, the difference of its sides. */
export function againstZero(pool: TermPool, term: Term): Term {
  const { operation, args } = term;
  if (operation !== LESS && operation !== AT_MOST) return term;
  return pool.apply(operation, pool.apply(SUBTRACT, ...args), pool.constant(Scalar.ZERO));
}

/** The outer layers of a term that are a function of one thing, as decibels are of a ratio. */
export class Wrapper {
  readonly core: Term;
  private readonly at: Evaluation;
  private readonly root: number;

  /** It goes no deeper than a term that `isCore`. */
  constructor(pool: TermPool, term: Term, isCore: (term: Term) => boolean) {
    this.core = term;
    while (!isCore(this.core)) {
      const varying = new Set(this.core.args.filter(({ scalar }) => !scalar));
      if (varying.size !== 1) break;
      [this.core] = varying;
    }
    const variable = standIn(pool);
    const [root] = pool.substitute([term], new Map([[this.core, variable]]));
    const tape = new Tape([variable], [root]);
    this.at = new Evaluation(tape);
    this.root = tape.slotOf(root);
  }

  of(core: Interval): { range: Interval; isDefined: boolean } {
    this.at.forward([core]);
    return { range: this.at.values[this.root].clone(), isDefined: this.at.doubtful[this.root] === 0 };
  }
}
