import { Interval } from '../../interval/interval';
import type { Graph } from '../network/graph';
import { isOneNumber } from '../search/tightness';
import type { Work } from '../work';
import { Pass } from './pass';
import { Program } from './program';
import type { Side, Sides } from './sides';
import { Slopes } from './slopes';

/** Beyond these a pass is split, as it would cost more than sharing saves. */
const MOST_SLOTS = 12_000;
const FEWEST_INPUTS = 12;
/** Rounding this large at a corner has been fed back by a recurrence. */
const BLURRED = 1e-9;
/** About the slots that are worked through in one step. */
const SLOTS_PER_STEP = 1000;

/** A question about one node over one box of its inputs. */
export interface Query {
  readonly node: number;
  readonly sides: Sides;
  /** The largest box over which an answer would still be of use. Queries with the same one are answered together. */
  readonly shared: Sides;
  /** Relative changes suit products, and plain ones suit differences. */
  readonly isPlain?: boolean;
  /** `slopes` has one for each input that the pass left free. */
  answer(range: Interval, isDoubtful: boolean, slopes: readonly (Interval | undefined)[]): void;
}

function keyOf({ shared, isPlain }: Query): string {
  let key = isPlain ? '-' : '';
  for (const side of shared) if (!side.isWhole) key += side.key;
  return key;
}

/** Answers queries, with one pass for all those about the same box: a whole column, or the cells that share a corner. */
export class Batches {
  private readonly program: Program;
  private readonly pass: Pass;
  private readonly slopes: Slopes;
  private sinceYield = 0;

  constructor(graph: Graph) {
    this.program = new Program(graph);
    this.pass = new Pass(this.program);
    this.slopes = new Slopes(this.pass);
  }

  *answer(queries: readonly Query[]): Work {
    const groups = new Map<string, Query[]>();
    for (const query of queries) {
      const key = keyOf(query);
      const group = groups.get(key);
      if (group) group.push(query);
      else groups.set(key, [query]);
    }
    for (const group of groups.values())
      for (let from = 0; from < group.length;) from = yield* this.answerSome(group, from);
  }

  /** Returns the place of the first query that did not fit. */
  private *answerSome(group: readonly Query[], from: number): Work<number> {
    const { program, pass } = this;
    const box = new Map<number, Side>();
    let [to, room] = [from, FEWEST_INPUTS];
    program.clear();
    for (; to < group.length && program.nodes.length < MOST_SLOTS; to++) {
      const { node, sides, shared } = group[to];
      const added = sides.filter((side) => !box.has(side.node));
      room = Math.max(room, 1.5 * sides.length);
      if (box.size + added.length > room) break;
      sides.forEach((side, i) => box.set(side.node, (box.get(side.node) ?? side) === side ? side : shared[i]));
      program.add(node);
    }

    const queries = group.slice(from, to);
    const free = [...box.values()].filter(({ value }) => value === undefined).map(({ node }) => node);
    const rangeOf = (node: number): Interval => box.get(node)?.range ?? new Interval();
    const isBlurred = ({ node }: Query): boolean => !isOneNumber(pass.rangeOf(program.slotOf(node)), BLURRED);
    pass.evaluate(rangeOf, free, free.length > 0);
    if (free.length === 0 && queries.some(isBlurred)) pass.evaluate(rangeOf, free, true);
    const slopes = queries.map((): (Interval | undefined)[] => []);
    if (free.length > 0) this.slopes.begin(!queries[0].isPlain);
    for (const input of free) {
      if (this.isDue()) yield;
      this.slopes.differentiate(input);
      queries.forEach(({ node, sides }, i) => {
        const place = sides.findIndex((side) => side.node === input);
        if (place >= 0) slopes[i][place] = this.slopes.of(program.slotOf(node));
      });
    }
    queries.forEach((query, i) => {
      const slot = program.slotOf(query.node);
      query.answer(pass.rangeOf(slot), pass.registers.isDoubtful(slot), slopes[i]);
    });
    if (this.isDue()) yield;
    return to;
  }

  private isDue(): boolean {
    this.sinceYield += this.program.nodes.length;
    if (this.sinceYield < SLOTS_PER_STEP) return false;
    this.sinceYield = 0;
    return true;
  }
}
