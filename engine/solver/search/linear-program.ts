const TOLERANCE = 1e-10;

/** Minimise cost·x, with x and then the rows' values between `lower` and `upper`. The bounds on x are finite. */
interface LinearProgram {
  readonly cost: Float64Array;
  readonly rows: readonly Float64Array[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface LinearSolution {
  readonly feasible: boolean;
  readonly point: Float64Array;
  /** One a row: positive where its lower bound binds. If the program is infeasible, they weigh the rows to show it. */
  readonly multipliers: Float64Array;
}

/** Swaps the basic variable of a row with the nonbasic one of a column. */
function pivot(table: readonly Float64Array[], row: number, column: number): void {
  const source = table[row];
  const scale = 1 / source[column];
  for (let j = 0; j < source.length; j++) source[j] *= -scale;
  source[column] = scale;
  for (const other of table) {
    const factor = other[column];
    if (other === source || factor === 0) continue;
    other[column] = 0;
    for (let j = 0; j < other.length; j++) other[j] += factor * source[j];
  }
}

/**
 * The dual simplex method on a small dense table whose entries are about 1. Starting at the box's cheapest corner needs
 * no first phase. The answer is a guess in doubles: any multipliers at all give a sound Lagrangian bound.
 */
export function solveLinearProgram({ cost, rows, lower, upper }: LinearProgram): LinearSolution {
  const [n, m] = [cost.length, rows.length];
  const table = [...rows.map((row) => row.slice()), cost.slice()];
  const nonbasic = Array.from(cost, (_, j) => j);
  const basic = rows.map((_, i) => n + i);
  const values = new Float64Array(n + m);
  for (let j = 0; j < n; j++) values[j] = cost[j] >= 0 ? lower[j] : upper[j];
  const answer = (feasible: boolean, weights: Float64Array, sign: number): LinearSolution => {
    const multipliers = new Float64Array(m);
    nonbasic.forEach((variable, j) => variable >= n && (multipliers[variable - n] = sign * weights[j]));
    return { feasible, point: values.slice(0, n), multipliers };
  };

  for (let turn = 0; turn < 4 * (n + m); turn++) {
    let [worst, row, direction] = [TOLERANCE, -1, 0];
    for (let i = 0; i < m; i++) {
      let value = 0;
      for (let j = 0; j < n; j++) value += table[i][j] * values[nonbasic[j]];
      values[basic[i]] = value;
      if (lower[basic[i]] - value > worst) [worst, row, direction] = [lower[basic[i]] - value, i, 1];
      if (value - upper[basic[i]] > worst) [worst, row, direction] = [value - upper[basic[i]], i, -1];
    }
    if (row < 0) break;

    let [cheapest, column] = [Infinity, -1];
    for (let j = 0; j < n; j++) {
      const effect = direction * table[row][j];
      const variable = nonbasic[j];
      const helps =
        effect > TOLERANCE
          ? values[variable] < upper[variable]
          : effect < -TOLERANCE && values[variable] > lower[variable];
      const price = (Math.abs(table[m][j]) + TOLERANCE) / Math.abs(effect);
      if (helps && price < cheapest) [cheapest, column] = [price, j];
    }
    if (column < 0) {
      const proof = answer(false, table[row], -direction);
      if (basic[row] >= n) proof.multipliers[basic[row] - n] = direction;
      return proof;
    }
    values[basic[row]] = (direction > 0 ? lower : upper)[basic[row]];
    pivot(table, row, column);
    [basic[row], nonbasic[column]] = [nonbasic[column], basic[row]];
  }
  return answer(true, table[m], 1);
}
