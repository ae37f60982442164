/** `CORRELATE` ties inputs together for statistics. Ranges and verdicts still cover every combination. */
import { cellsUsing, byPosition, type Cell } from '../graph/cell';
import { isCondition } from '../graph/condition';
import type { Statement } from '../values/statements';

/** What rounding may leave of a pivot that is zero. */
const ROUNDING = 1e-12;
const MOST_NAMED = 6;

type Square = readonly (readonly number[])[];

/** Inputs that statements link, directly or through each other, by position. */
export interface Correlated {
  readonly cells: readonly Cell[];
  /** A pair of which nothing is said is uncorrelated. */
  readonly coefficients: Square;
}

/** The lower triangular L with L Lᵀ = `matrix`. If there is none, the rows are those of a matrix near it. */
export function choleskyOf(matrix: Square): { rows: number[][]; exists: boolean } {
  const rows: number[][] = [];
  let exists = true;
  matrix.forEach((given, i) => {
    const row = (rows[i] = new Array<number>());
    for (let j = 0; j <= i; j++) {
      const rest = row.reduce((left, each, k) => left - each * rows[j][k], given[j]);
      if (j === i) exists &&= rest > -ROUNDING;
      else if (rows[j][j] === 0) exists &&= rest ** 2 < ROUNDING;
      row.push(j === i ? (rest > ROUNDING ? Math.sqrt(rest) : 0) : rows[j][j] && rest / rows[j][j]);
    }
  });
  return { rows, exists };
}

function statementsOn(input: Cell): { cell: Cell; statement: Correlation }[] {
  return cellsUsing(input).flatMap((cell) => {
    const statement = cell.notes?.statement;
    return statement instanceof Correlation && statement.pair.includes(input) ? { cell, statement } : [];
  });
}

function correlatedWith(input: Cell): Correlated {
  const linked = new Set([input]);
  const statements = new Set<Correlation>();
  for (const cell of linked) {
    for (const { statement } of statementsOn(cell)) {
      statements.add(statement);
      for (const other of statement.pair) linked.add(other);
    }
  }
  const cells = [...linked].sort(byPosition);
  const coefficients = cells.map((_, i) => cells.map((__, j) => Number(i === j)));
  for (const { pair, r } of statements) {
    const [i, j] = pair.map((cell) => cells.indexOf(cell));
    coefficients[i][j] = coefficients[j][i] = r;
  }
  return { cells, coefficients };
}

function objectionTo(cell: Cell): string | undefined {
  if (isCondition(cell)) return `${cell.address} is a condition, which is not sampled.`;
  return cell.entry.kind === 'input' || cell.notes?.variations
    ? undefined
    : `CORRELATE takes inputs, and ${cell.address} has no tolerance of its own.`;
}

export class Correlation implements Statement {
  constructor(
    readonly pair: readonly [Cell, Cell],
    readonly r: number,
  ) {}

  objection(): string | undefined {
    const [a, b] = this.pair;
    const own = objectionTo(a) ?? objectionTo(b);
    if (own) return own;
    const rival = statementsOn(a).find(({ statement }) => statement.pair.includes(b) && statement.r !== this.r);
    if (rival) return `${rival.cell.address} gives these two inputs another coefficient.`;
    const { cells, coefficients } = correlatedWith(a);
    if (choleskyOf(coefficients).exists) return undefined;
    const named = cells.slice(0, MOST_NAMED).map(({ address }) => address);
    const list = [...named, ...(cells.length > MOST_NAMED ? ['…'] : [])].join(', ');
    return `The coefficients among ${list} cannot hold together. A pair that is not stated counts as 0.`;
  }
}

/** Finds each input's group once. It holds until the workbook is edited. */
export class Correlations {
  private readonly groups = new Map<Cell, Correlated>();

  constructor(statements: readonly Correlation[]) {
    for (const { pair } of statements) {
      const group = this.groups.get(pair[0]) ?? correlatedWith(pair[0]);
      for (const cell of group.cells) this.groups.set(cell, group);
    }
  }

  groupOf(input: Cell): Correlated | undefined {
    return this.groups.get(input);
  }
}
