/** A statement is a formula that says something about other cells, for an analysis to act on. It changes no range. */
import { decimalOf } from '../../language/tolerance-text';
import type { Rational } from '../../interval/rational';
import type { Call, SpreadsheetFunction } from '../compile/call';
import type { Cell } from '../graph/cell';
import { sheetOf } from '../graph/sheet';
import type { Statement } from '../values/statements';
import { uncomputable, type Failure, type Single } from '../values/values';

export interface Stated {
  readonly statement: Statement;
  /** The value of its cell: as a rule, text that says how it was read. */
  readonly shown: Single;
}

export function statementFunction(
  name: string,
  parameters: readonly string[],
  summary: string,
  read: (call: Call) => Stated | Failure,
): SpreadsheetFunction {
  const compile = (call: Call): Single => {
    if (call.expression !== call.evaluator.root) return uncomputable(`${name} must be the whole formula of its cell.`);
    const stated = read(call);
    if (!('statement' in stated)) return stated;
    call.evaluator.statement = stated.statement;
    return stated.shown;
  };
  return { name, parameters, summary, isStatement: true, compile };
}

/** The filled cell that argument `i` refers to. */
export function cellReferredTo(call: Call, i: number): Cell | Failure {
  const area = call.evaluator.evaluate(call.expression.args[i], true);
  if (area.kind === 'error') return area;
  if (area.kind !== 'area' || area.top !== area.bottom || area.left !== area.right)
    return uncomputable(`${call.expression.name} takes the name or address of one cell.`);
  const cell = sheetOf(area).cellAt(area.top, area.left);
  if (!cell?.isFilled) return uncomputable(`${call.expression.name} refers to a blank cell.`);
  return cell.value.kind === 'error' ? cell.value : cell;
}

/** A number that no tolerance reaches. One that is irrational, as after a change of angle units, is cut to 15 digits. */
export function plainNumberOf(value: Single, what: string): Rational | Failure {
  if (value.kind === 'error') return value;
  if (value.kind !== 'number' || value.logical) return uncomputable(`${what} must be a number.`);
  if (typeof value.amount === 'number')
    return uncomputable(`${what} must be a plain number, which no tolerance reaches.`);
  return value.amount.exact ?? decimalOf(Number(value.amount.nearest.toPrecision(15)));
}
