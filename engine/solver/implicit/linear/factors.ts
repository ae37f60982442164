import { HUGE, scaled, Sparse } from './sparse';

/** A pivot may be this much smaller than the best in its column, if its row is shorter. */
const THRESHOLD = 0.25;

let workspace = new Float64Array(0);

/** A growing list of entries. One is kept for each triangle, so that factorising allocates only its result. */
class Entries {
  length = 0;
  private list = new Sparse(new Int32Array(0), new Int32Array(0), new Float64Array(0));

  push(row: number, column: number, value: number): void {
    if (this.length === this.list.values.length) {
      const room = 2 * this.length + 256;
      const { rows, columns, values } = this.list;
      this.list = new Sparse(new Int32Array(room), new Int32Array(room), new Float64Array(room));
      this.list.rows.set(rows);
      this.list.columns.set(columns);
      this.list.values.set(values);
    }
    this.list.rows[this.length] = row;
    this.list.columns[this.length] = column;
    this.list.values[this.length++] = value;
  }

  copy(): Sparse {
    const { rows, columns, values } = this.list;
    return new Sparse(rows.slice(0, this.length), columns.slice(0, this.length), values.slice(0, this.length));
  }
}

const [lower, upper] = [new Entries(), new Entries()];

/** The LU factors of a square matrix, in plain doubles, with a bound on what their rounding does. */
export class Factors {
  private constructor(
    /** Without its diagonal of ones. Both of its indices are rows of the matrix. */
    private readonly lower: Sparse,
    /** Row by row, each with its pivot first. */
    private readonly upper: Sparse,
    private readonly starts: Int32Array,
    private readonly rounding: number,
  ) {}

  /** Takes the emptiest column first, which keeps a network's factors sparse. Nothing if a pivot is zero. */
  static of(matrix: Sparse, n: number): Factors | undefined {
    if (workspace.length < n * n) workspace = new Float64Array(n * n);
    const dense = workspace.fill(0, 0, n * n);
    const [inRow, inColumn, lengths] = [new Int32Array(n), new Int32Array(n), new Int32Array(n)];
    const scales = new Float64Array(n);
    for (let k = 0; k < matrix.values.length; k++) {
      const i = matrix.rows[k];
      const j = matrix.columns[k];
      if (dense[j * n + i] === 0) {
        inRow[i]++;
        inColumn[j]++;
      }
      dense[j * n + i] += matrix.values[k];
      scales[i] = Math.max(scales[i], Math.abs(matrix.values[k]));
    }
    if (!scales.every((size) => size < HUGE)) return undefined;

    const starts = new Int32Array(n + 1);
    const [columns, below] = [new Int32Array(n).map((_, j) => j), new Int32Array(n)];
    const multipliers = new Float64Array(n);
    let longest = 0;
    lower.length = upper.length = 0;
    for (let left = n; left > 0; left--) {
      let place = 0;
      for (let k = 1, fewest = inColumn[columns[0]]; k < left && fewest > 1; k++) {
        if (inColumn[columns[k]] >= fewest) continue;
        place = k;
        fewest = inColumn[columns[k]];
      }
      const column = columns[place];
      columns[place] = columns[left - 1];
      const at = column * n;
      let count = 0;
      for (let i = 0; i < n; i++) if (dense[at + i] !== 0) below[count++] = i;
      if (count === 0) return undefined;

      const chosen = pivotAmong(below, count, at, scales, inRow);
      const row = below[chosen];
      below[chosen] = below[--count];
      upper.push(row, column, dense[at + row]);
      for (let k = 0; k < count; k++) {
        lower.push(below[k], row, (multipliers[k] = dense[at + below[k]] / dense[at + row]));
        inRow[below[k]]--;
        lengths[below[k]]++;
      }
      for (let c = 0; c < left - 1; c++) {
        const j = columns[c];
        const value = dense[j * n + row];
        if (value === 0) continue;
        upper.push(row, j, value);
        dense[j * n + row] = 0;
        inColumn[j]--;
        for (let k = 0; k < count; k++) {
          if (dense[j * n + below[k]] === 0) {
            inRow[below[k]]++;
            inColumn[j]++;
          }
          dense[j * n + below[k]] -= multipliers[k] * value;
        }
      }
      starts[n - left + 1] = upper.length;
      longest = Math.max(longest, lengths[row], upper.length - starts[n - left]);
    }
    return new Factors(lower.copy(), upper.copy(), starts, 2 * (longest + 2) * Number.EPSILON);
  }

  /** Spoils `b`. */
  solve(b: Float64Array): Float64Array {
    const { lower: l, upper: u, starts } = this;
    const x = new Float64Array(b.length);
    for (let k = 0; k < l.values.length; k++) b[l.rows[k]] -= l.values[k] * b[l.columns[k]];
    for (let step = b.length - 1; step >= 0; step--) {
      const first = starts[step];
      let sum = b[u.rows[first]];
      for (let k = first + 1; k < starts[step + 1]; k++) sum -= u.values[k] * x[u.columns[k]];
      x[u.columns[first]] = sum / u.values[first];
    }
    return x;
  }

  /** Spoils `b`. */
  solveTransposed(b: Float64Array): Float64Array {
    const { lower: l, upper: u, starts } = this;
    const x = new Float64Array(b.length);
    for (let step = 0; step < b.length; step++) {
      const first = starts[step];
      const value = (x[u.rows[first]] = b[u.columns[first]] / u.values[first]);
      for (let k = first + 1; k < starts[step + 1]; k++) b[u.columns[k]] -= u.values[k] * value;
    }
    for (let k = l.values.length - 1; k >= 0; k--) x[l.columns[k]] -= l.values[k] * x[l.rows[k]];
    return x;
  }

  /**
   * Adds γ|L||U|·x, for x ≥ 0, or the same with the matrix transposed. `solve` is exact for a matrix that is off by at most
   * γ|L||U| (Higham, Accuracy and Stability of Numerical Algorithms, theorem 9.4).
   */
  addRounding(out: Float64Array, x: Float64Array, isTransposed: boolean): void {
    const { lower: l, upper: u } = this;
    const share = scaled(x, this.rounding);
    if (isTransposed) return void u.transposed.addSizes(out, l.transposed.addSizes(share.slice(), share));
    const half = u.addSizes(new Float64Array(x.length), share);
    for (let i = 0; i < out.length; i++) out[i] += half[i];
    l.addSizes(out, half);
  }
}

function pivotAmong(rows: Int32Array, count: number, at: number, scales: Float64Array, lengths: Int32Array): number {
  let largest = 0;
  for (let k = 0; k < count; k++) largest = Math.max(largest, Math.abs(workspace[at + rows[k]]) / scales[rows[k]]);
  let chosen = -1;
  for (let k = 0; k < count; k++) {
    const isSafe = !(Math.abs(workspace[at + rows[k]]) / scales[rows[k]] < THRESHOLD * largest);
    if (isSafe && (chosen < 0 || lengths[rows[k]] < lengths[rows[chosen]])) chosen = k;
  }
  return chosen;
}
