import { Interval } from '../../interval/interval';
import type { Rational } from '../../interval/rational';
import type { FreeLeaf } from '../leaf';

/**
 * A stretch of one input, or one value of it. Its ends and halves are made once, so that cells which narrow their
 * inputs in the same way are seen to share a box.
 */
export class Side {
  /** Tells it from every other side, in few characters. */
  readonly key: string;
  private knownEnds?: readonly [Side, Side];
  private knownHalves?: readonly [Side, Side];

  private constructor(
    private readonly counter: { count: number },
    readonly node: number,
    /** Holds it. A limit such as 0.1 is no double, so even one value may have width. */
    readonly range: Interval,
    readonly leaf: FreeLeaf,
    /** Set if it is one value. */
    readonly value?: number,
  ) {
    const id = counter.count++;
    this.key = String.fromCharCode(id >>> 15, id & 0x7fff);
  }

  /** The leaf has both limits. */
  static whole(counter: { count: number }, node: number, leaf: FreeLeaf): Side {
    const side = new Side(counter, node, Interval.of(leaf.lo, leaf.hi), leaf);
    const at = (limit?: Rational): Side =>
      new Side(counter, node, limit?.enclose(new Interval()) ?? side.range, leaf, limit?.toNumber());
    side.knownEnds = [at(leaf.min), at(leaf.max)];
    return side;
  }

  get isWhole(): boolean {
    return this.value === undefined && this.range.lo === this.leaf.lo && this.range.hi === this.leaf.hi;
  }

  get isAtLimit(): boolean {
    return this.value !== undefined && (this.range.lo === this.leaf.lo || this.range.hi === this.leaf.hi);
  }

  get ends(): readonly [Side, Side] {
    return this.knownEnds ?? [this, this];
  }

  /** Nothing where halving would not give values of the input. */
  get halves(): readonly [Side, Side] | undefined {
    const { counter, node, range, leaf, ends } = this;
    const x = range.middle();
    if (leaf.integer || !(ends[0].range.hi < x && x < ends[1].range.lo)) return undefined;
    if (!this.knownHalves) {
      const middle = new Side(counter, node, Interval.of(x), leaf, x);
      const between = (low: Side, high: Side): Side => {
        const half = new Side(counter, node, Interval.of(low.range.lo, high.range.hi), leaf);
        half.knownEnds = [low, high];
        return half;
      };
      this.knownHalves = [between(ends[0], middle), between(middle, ends[1])];
    }
    return this.knownHalves;
  }
}

/** A side for each input of one cell. */
export type Sides = readonly Side[];
