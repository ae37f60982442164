import { Rational } from '../../interval/rational';
import type { Limits } from '../leaf';
import type { Follower } from './linearisation';

const FIRST_MARGIN = 1.5;
const GROWTH = 3;
const FARTHEST = 1e300;

/** One end of the stretch in which an unknown is to be shown to lie. */
class Post {
  value: Rational;

  /** It stops once at each of `stops` on its way out, since equations often end or turn there. */
  constructor(
    private readonly root: number,
    readonly outward: 1 | -1,
    private distance: number,
    private readonly stops: readonly Rational[],
  ) {
    this.value = Rational.fromNumber(root);
    this.move();
  }

  widen(): void {
    this.distance *= GROWTH;
    this.move();
  }

  private move(): void {
    const isBeyond = (a: Rational, b: Rational): boolean => this.outward * a.compare(b) > 0;
    let next = Rational.fromNumber(this.root + this.outward * Math.min(this.distance, FARTHEST));
    for (const stop of this.stops) if (isBeyond(stop, this.value) && isBeyond(next, stop)) next = stop;
    this.value = next;
  }
}

/** A guess at a stretch that holds an unknown for every part. It is widened where it turns out not to. */
export class Fence {
  readonly posts: readonly [Post, Post];

  constructor(
    readonly follower: Follower,
    root: number,
  ) {
    const { min, max } = follower.variable.leaf;
    const spread = [...follower.pulls.values()].reduce((sum, pull) => sum + Math.abs(pull), 0);
    const distance = FIRST_MARGIN * spread + 1e-6 * Math.abs(root) || 1e-6;
    const stops = [min, max, Rational.ZERO].filter((stop) => stop !== undefined);
    this.posts = [new Post(root, -1, distance, stops), new Post(root, 1, distance, stops)];
  }

  get limits(): Limits {
    return { min: this.posts[0].value, max: this.posts[1].value, integer: false };
  }
}
