import { memoised } from './memo';
import type { Expression, Reference } from './syntax';

interface Outline {
  /** What it reads. */
  readonly references: Reference[];
  /** The names in it that a LET of its own defines. */
  readonly variables: Reference[];
  /** The number of its other parts: operators, calls and literals. */
  steps: number;
  /** It has a ± of its own. */
  hasTolerance: boolean;
}

/** These ask only where their first argument is, so `OFFSET(B5, -1, 0)` may stand in B5. */
const OF_PLACE = new Set(['OFFSET', 'ROW', 'COLUMN', 'ROWS', 'COLUMNS', 'AREAS', 'ISREF', 'SHEET', 'SHEETS']);
const NO_VARIABLES: ReadonlySet<string> = new Set();

function traceLet(args: readonly Expression[], outer: ReadonlySet<string>, outline: Outline): void {
  const variables = new Set(outer);
  for (let i = 0; i + 1 < args.length; i += 2) {
    const variable = args[i];
    trace(args[i + 1], variables, outline);
    if (variable.kind === 'name') variables.add(variable.name.toLowerCase());
    trace(variable, variables, outline);
  }
  if (args.length % 2 === 1) trace(args[args.length - 1], variables, outline);
}

function trace(root: Expression, variables: ReadonlySet<string>, outline: Outline): void {
  const pending = [root];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === 'name' && variables.size > 0 && !part.sheet && variables.has(part.name.toLowerCase()))
      outline.variables.push(part);
    else if (part.kind === 'cell' || part.kind === 'range' || part.kind === 'name') outline.references.push(part);
    else outline.steps++;
    if (part.kind === 'binary') pending.push(part.right, part.left);
    else if (part.kind === 'unary') pending.push(part.operand);
    else if (part.kind === 'array') pending.push(...part.rows.flat());
    else if (part.kind === 'call' && part.name === 'LET') traceLet(part.args, variables, outline);
    else if (part.kind === 'call') {
      outline.hasTolerance ||= part.name === '±';
      const first = part.args.at(0)?.kind;
      const isPlace = (first === 'cell' || first === 'range') && OF_PLACE.has(part.name);
      pending.push(...(isPlace ? part.args.slice(1) : part.args));
    }
  }
}

/** Worked out once for a tree, however many cells share it. */
export const outlineOf = memoised((root: Expression): Readonly<Outline> => {
  const outline: Outline = { references: [], variables: [], steps: 0, hasTolerance: false };
  trace(root, NO_VARIABLES, outline);
  return outline;
});
