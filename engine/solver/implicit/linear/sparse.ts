/**
 * Bounds here are sums of products of sizes, computed to nearest. Times `UP` they are proved, for sums of up to 40,000
 * terms. `TINY` covers underflow, as long as no number in play exceeds `HUGE`.
 */
export const UP = 1 + 1e-11;
export const TINY = 1e-140;
export const HUGE = 1e60;

export type Entry = readonly [row: number, column: number, value: number];

/** A matrix as a list of entries. Those in the same place add up. */
export class Sparse {
  constructor(
    readonly rows: Int32Array,
    readonly columns: Int32Array,
    readonly values: Float64Array,
  ) {}

  static of(entries: readonly Entry[]): Sparse {
    return new Sparse(
      Int32Array.from(entries, ([row]) => row),
      Int32Array.from(entries, ([, column]) => column),
      Float64Array.from(entries, ([, , value]) => value),
    );
  }

  get transposed(): Sparse {
    return new Sparse(this.columns, this.rows, this.values);
  }

  /** out += this × x. What rounding may have cost is added to `error`. */
  addProduct(out: Float64Array, x: Float64Array, error?: Float64Array): Float64Array {
    const { rows, columns, values } = this;
    for (let k = 0; k < values.length; k++) {
      const product = values[k] * x[columns[k]];
      const sum = (out[rows[k]] += product);
      if (error) error[rows[k]] += Number.EPSILON * (Math.abs(product) + Math.abs(sum));
    }
    return out;
  }

  /** out += |this| × |x|. */
  addSizes(out: Float64Array, x: Float64Array): Float64Array {
    const { rows, columns, values } = this;
    for (let k = 0; k < values.length; k++) out[rows[k]] += Math.abs(values[k] * x[columns[k]]);
    return out;
  }
}

export function scaled(x: Float64Array, factor: number): Float64Array {
  const result = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) result[i] = factor * x[i];
  return result;
}

/** a × b, entry by entry. */
export function products(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] * b[i];
  return result;
}

/** Turns computed sizes into proved bounds, in place. */
export function roundUp(sizes: Float64Array): Float64Array {
  for (let i = 0; i < sizes.length; i++) sizes[i] = sizes[i] * UP + TINY;
  return sizes;
}

/** Σ |a × b|. */
export function sizeOfProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += Math.abs(a[i] * b[i]);
  return sum;
}
