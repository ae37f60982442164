import type { Work } from '../../work';
import { UP } from './sparse';

/** Products between two pauses. */
export const WORK_PER_STEP = 1e6;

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
    let work = 0;
    for (let k = 0; k < m; k++) {
      if (gains[k] === 0) continue;
      const pivot = this.of(k).slice();
      const margin = 1 - pivot[k] * gains[k] * UP * UP;
      if (!(margin > 0)) return false;
      const feedback = (gains[k] * UP * UP * UP) / margin;
      for (let at = 0; at < m * m; at += m) addMultiple(sizes, at, pivot, sizes[at + k] * feedback);
      if ((work += m * m) < WORK_PER_STEP) continue;
      work = 0;
      yield;
    }
    for (let i = 0; i < sizes.length; i++) sizes[i] *= UP;
    return true;
  }
}

function addMultiple(out: Float64Array, at: number, row: Float64Array, factor: number): void {
  const { length } = row;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    out[at + i] += factor * row[i];
    out[at + i + 1] += factor * row[i + 1];
    out[at + i + 2] += factor * row[i + 2];
    out[at + i + 3] += factor * row[i + 3];
  }
  for (; i < length; i++) out[at + i] += factor * row[i];
}
