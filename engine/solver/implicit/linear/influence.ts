import type { Work } from '../../work';
import { UP } from './sparse';

/** Products between two pauses. */
export const WORK_PER_STEP = 1e6;

const BLOCK = 4;

/** A dense matrix of sizes: how far each of some causes can move each of some effects. */
export class Influence {
  private readonly sizes: Float64Array;

  constructor(
    private readonly causes: number,
    private readonly effects: number,
  ) {
    this.sizes = new Float64Array(causes * effects);
  }

  of(cause: number): Float64Array {
    return this.sizes.subarray(cause * this.effects, (cause + 1) * this.effects);
  }

  /** out += this × x, or with the matrix transposed. */
  add(out: Float64Array, x: Float64Array, isTransposed: boolean): Float64Array {
    const { sizes, causes, effects } = this;
    // Two causes at a time halve the loads and stores. An odd last one is paired with itself, at no weight.
    for (let j = 0; j < causes; j += 2) {
      const next = Math.min(j + 1, causes - 1);
      const a = j * effects;
      const b = next * effects;
      if (isTransposed) {
        let first = 0;
        let second = 0;
        for (let i = 0; i < effects; i++) {
          first += sizes[a + i] * x[i];
          second += sizes[b + i] * x[i];
        }
        out[j] += first;
        if (next > j) out[next] += second;
      } else {
        const first = x[j];
        const second = next > j ? x[next] : 0;
        for (let i = 0; i < effects; i++) out[i] += sizes[a + i] * first + sizes[b + i] * second;
      }
    }
    return out;
  }

  /**
   * Feeds each effect back to its own cause, with at most these gains: T becomes (I − T·R)⁻¹·T. Returns false if some
   * loop may have a gain of 1. Only the divisor is a difference, so rounding is bounded as it goes.
   */
  *close(gains: Float64Array): Work<boolean> {
    const { sizes, causes: m } = this;
    const loops = [...gains.keys()].filter((k) => gains[k] > 0);
    const block = new Block(m);
    let work = 0;
    for (let first = 0; first < loops.length; first += BLOCK) {
      block.clear();
      for (const k of loops.slice(first, first + BLOCK)) if (!block.take(k, this.of(k), gains[k])) return false;
      for (let at = 0; at < m * m; at += m) {
        block.feedInto(sizes, at);
        if ((work += BLOCK * m) < WORK_PER_STEP) continue;
        work = 0;
        yield;
      }
    }
    for (let i = 0; i < sizes.length; i++) sizes[i] *= UP;
    return true;
  }
}

/** Some loops that are closed together, which saves most passes over the matrix. */
class Block {
  /** Each loop's row as it stands once those before it are closed, its place, and gain / (1 − loop gain). */
  private readonly rows: Float64Array[];
  private readonly places = new Int32Array(BLOCK);
  private readonly feedbacks = new Float64Array(BLOCK);
  private count = 0;

  constructor(size: number) {
    this.rows = Array.from({ length: BLOCK }, () => new Float64Array(size));
  }

  clear(): void {
    this.count = 0;
    this.feedbacks.fill(0);
  }

  take(place: number, row: Float64Array, gain: number): boolean {
    const current = row.slice();
    this.feedInto(current, 0);
    const margin = 1 - current[place] * gain * UP * UP;
    this.rows[this.count] = current;
    this.places[this.count] = place;
    this.feedbacks[this.count++] = (gain * UP * UP * UP) / margin;
    return margin > 0;
  }

  feedInto(out: Float64Array, at: number): void {
    const { rows, places, feedbacks } = this;
    const [p, q, r, s] = rows;
    const a = out[at + places[0]] * feedbacks[0];
    const b = (out[at + places[1]] + a * p[places[1]]) * feedbacks[1];
    const c = (out[at + places[2]] + a * p[places[2]] + b * q[places[2]]) * feedbacks[2];
    const d = (out[at + places[3]] + a * p[places[3]] + b * q[places[3]] + c * r[places[3]]) * feedbacks[3];
    for (let i = 0; i < p.length; i++) out[at + i] += a * p[i] + b * q[i] + c * r[i] + d * s[i];
  }
}
