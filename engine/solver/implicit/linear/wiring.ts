import { Sparse, type Entry } from './sparse';

/** A scalar path through the system: it reads form · x, and what it passes on enters the rows with these weights. */
export interface Port {
  readonly form: ReadonlyMap<number, number>;
  readonly weights: ReadonlyMap<number, number>;
}

/** The matrices K + B·D·A, for diagonal D. The true one may differ from that by up to `blur` in each place. */
export class Wiring {
  /** K, A and B. */
  readonly constants: Sparse;
  readonly forms: Sparse;
  readonly weights: Sparse;
  readonly blur: Sparse;
  /** The share of its terms' sizes that rounding may put into an entry of `matrixAt`. */
  readonly rounding: number;
  private readonly pattern: Sparse;
  /** The port behind each entry of the pattern, or −1. */
  private readonly owners: Int32Array;

  constructor(
    readonly size: number,
    constants: readonly Entry[],
    readonly ports: readonly Port[],
    blur: readonly Entry[],
  ) {
    this.constants = Sparse.of(constants);
    this.blur = Sparse.of(blur);
    this.forms = Sparse.of(ports.flatMap(({ form }, k) => Array.from(form, ([j, a]): Entry => [k, j, a])));
    this.weights = Sparse.of(ports.flatMap(({ weights }, k) => Array.from(weights, ([i, b]): Entry => [i, k, b])));
    const products = ports.map(({ form, weights }) =>
      [...weights].flatMap(([i, b]) => Array.from(form, ([j, a]): Entry => [i, j, a * b])),
    );
    this.pattern = Sparse.of([...constants, ...products.flat()]);
    this.owners = Int32Array.from([...constants.map(() => -1), ...products.flatMap((each, k) => each.map(() => k))]);
    const portsInRow = new Int32Array(size);
    for (const row of this.weights.rows) portsInRow[row]++;
    this.rounding = (3 + Math.max(...portsInRow)) * Number.EPSILON;
  }

  /** share × K + B·D·A. */
  matrixAt(slopes: Float64Array, share = 1): Sparse {
    const { owners, pattern } = this;
    const values = new Float64Array(owners.length);
    for (let k = 0; k < owners.length; k++) values[k] = pattern.values[k] * (owners[k] < 0 ? share : slopes[owners[k]]);
    return new Sparse(pattern.rows, pattern.columns, values);
  }

  /** The column of B for one port. */
  weightsOf(port: number): Float64Array {
    const column = new Float64Array(this.size);
    for (const [row, weight] of this.ports[port].weights) column[row] = weight;
    return column;
  }
}
