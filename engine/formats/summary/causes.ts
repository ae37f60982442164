/** Follows each difference from a stored value back to the formula in which it arises. */
import { tokenize } from '../../language/tokens';
import type { Engine } from '../../workbook/engine';
import { findFunction } from '../../workbook/functions/catalogue';
import type { Cell, Vertex } from '../../workbook/graph/cell';
import type { StoredValue } from '../open';
import { roundingIn, type Suspect } from './rounding';

/** The gravest first. A cell that rests on several causes is put down to the gravest. */
const KINDS = ['error', 'value', 'stand-in', 'branch', 'noise', 'changing'] as const;

export interface Reason {
  readonly kind: (typeof KINDS)[number];
  readonly reason: string;
}

export interface Group {
  readonly reason: Reason;
  readonly roots: StoredValue[];
  readonly followers: StoredValue[];
}

const ROUNDING: Record<'branch' | 'noise', Reason> = {
  branch: { kind: 'branch', reason: 'At a tie, 15 digits took another branch than exact arithmetic does.' },
  noise: { kind: 'noise', reason: 'The stored value has rounding noise, and Leeway’s has none.' },
};
const CIRCLE: Reason = {
  kind: 'value',
  reason: 'Leeway solves a circular reference, where the stored value is an iteration’s last step.',
};
const OPEN_CIRCLE: Reason = {
  kind: 'value',
  reason:
    'No one solution of a circular reference was found. If it has several, choose one with limits after its formula, such as “in [0, 100]”.',
};
const ZERO_FOR_TEXT: Reason = { kind: 'value', reason: 'The formula gives text, for which some converters store 0.' };

const gravityOf = ({ kind }: Reason): number => KINDS.indexOf(kind);

const functionsIn = ({ text }: Cell): string[] =>
  [...new Set(tokenize(text).flatMap((token) => (token.kind === 'function' ? token.name : [])))].sort();

/** A reason that holds whatever the formula's cells hold. */
function ownReasonOf(cell: Cell, { standsInFor }: StoredValue): Reason | undefined {
  const { value, text } = cell;
  const isOwnError = value.kind === 'error' && value.origin === cell;
  if (standsInFor && (value.kind !== 'error' || isOwnError))
    return { kind: 'stand-in', reason: `The stored value stands in for ${standsInFor}.` };
  if (isOwnError && value.fatal && value.code === '#NAME?') return { kind: 'error', reason: value.message };
  const changing = /RAND|NOW|TODAY/i.test(text) && functionsIn(cell).find((name) => findFunction(name)?.isVolatile);
  return changing ? { kind: 'changing', reason: `${changing} changes with each calculation.` } : undefined;
}

function plainReasonOf(engine: Engine, { cell, stored }: Suspect): Reason {
  const { error, message, nominal, text, verdict } = engine.result(cell.ref) ?? {};
  if (error) return { kind: 'error', reason: message?.replace(/^From .*?\d: /, '') ?? error };
  if (cell.inCycle) return (nominal ?? text ?? verdict) === undefined ? OPEN_CIRCLE : CIRCLE;
  if (stored.value === 0 && cell.value.kind === 'text') return ZERO_FOR_TEXT;
  const names = functionsIn(cell);
  return {
    kind: 'value',
    reason: `Leeway gives another value${names.length > 0 ? `, with ${names.join(', ')}` : ''}.`,
  };
}

/** Marks all that the cell's difference can flow to and that is not marked yet. It does not flow through a cell that agrees. */
function flow<T>(from: Iterable<Vertex>, mark: T, marks: Map<Vertex, T>, passes: (vertex: Vertex) => boolean): void {
  const reached = [...from];
  for (const vertex of reached) {
    for (const user of vertex.dependents) {
      if (marks.has(user) || !passes(user)) continue;
      marks.set(user, mark);
      reached.push(user);
    }
  }
}

export function traceCauses(engine: Engine, differing: readonly StoredValue[], all: readonly StoredValue[]): Group[] {
  if (differing.length === 0) return [];
  const cellOf = ({ cell: { sheet, row, col } }: StoredValue): Cell => engine.model.sheets[sheet].ensureCell(row, col);
  const storedIn = new Map<Vertex, StoredValue>(all.map((each) => [cellOf(each), each]));
  const differs = new Map<Cell, StoredValue>(differing.map((each) => [cellOf(each), each]));
  const passes = (vertex: Vertex): boolean =>
    vertex.kind !== 'cell' || differs.has(vertex) || storedIn.get(vertex)?.value === undefined;

  const reasons = new Map<Vertex, Reason>();
  for (const [cell, stored] of differs) {
    const reason = ownReasonOf(cell, stored);
    if (reason) reasons.set(cell, reason);
  }
  // A stand-in has its stored value, so nothing differs because of it.
  const spreads = (cell: Vertex): boolean => reasons.get(cell)?.kind !== 'stand-in';
  const following = new Map<Vertex, true>();
  flow([...differs.keys()].filter(spreads), true, following, passes);
  const suspects = [...differs].flatMap(([cell, stored]): Suspect | [] =>
    reasons.has(cell) || following.has(cell) ? [] : { cell, stored },
  );
  const rounded = roundingIn(engine, suspects, (cell) => storedIn.get(cell)?.value);
  for (const suspect of suspects) {
    const kind = rounded.get(suspect.cell);
    reasons.set(suspect.cell, kind ? ROUNDING[kind] : plainReasonOf(engine, suspect));
  }

  const roots = new Set(reasons.keys());
  const spread = (from: Vertex, reason: Reason): void => flow([from], reason, reasons, passes);
  for (const [root, reason] of [...reasons].sort(([, a], [, b]) => gravityOf(a) - gravityOf(b)))
    if (spreads(root)) spread(root, reason);
  // What is left lies in a circle, where each cell follows another, or after one.
  for (const [cell, stored] of [...differs].sort(([a], [b]) => Number(b.inCycle) - Number(a.inCycle))) {
    if (reasons.has(cell)) continue;
    const reason = plainReasonOf(engine, { cell, stored });
    roots.add(cell);
    reasons.set(cell, reason);
    spread(cell, reason);
  }

  const groups = new Map<string, Group>();
  for (const [cell, stored] of differs) {
    const reason = reasons.get(cell) ?? CIRCLE;
    const group = groups.get(reason.reason) ?? { reason, roots: [], followers: [] };
    groups.set(reason.reason, group);
    (roots.has(cell) ? group.roots : group.followers).push(stored);
  }
  const sizeOf = (group: Group): number => group.roots.length + group.followers.length;
  return [...groups.values()].sort((a, b) => gravityOf(a.reason) - gravityOf(b.reason) || sizeOf(b) - sizeOf(a));
}
