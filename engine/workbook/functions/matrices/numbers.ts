/** From a function's arguments to rows of numbers, and back. */
import { allRowsOf, mapMatrix, toMatrix } from '../../compile/arrays';
import type { Call } from '../../compile/call';
import { mapEither } from '../../compile/choice';
import { toNumber } from '../../compile/coercion';
import { whereDefined } from '../../compile/definedness';
import { failure, type Failure, type Matrix, type Quantity } from '../../values/values';

/** As in Excel, a blank or a text anywhere in it is an error. */
export function numbersAt(call: Call, i: number): Quantity[][] | Failure {
  const { builder, expression } = call;
  const matrix = toMatrix(call.array(i));
  if (matrix.kind === 'error') return matrix;
  const given = allRowsOf(matrix);
  if ('kind' in given) return given;
  const missing = failure('#VALUE!', `${expression.name} needs a number in every cell of its ranges.`);
  const rows: Quantity[][] = [];
  for (const items of given) {
    const row: Quantity[] = [];
    for (const item of items) {
      const kept = mapEither(builder, item, (each) =>
        each.kind === 'error' || (each.kind === 'number' && !each.logical) ? each : missing,
      );
      const number = toNumber(builder, kept);
      if (number.kind === 'error') return number;
      row.push(number);
    }
    rows.push(row);
  }
  return rows;
}

/** An error in any of the numbers is the whole result, even of elements in which it has no part. */
export function whereAllDefined({ builder, reacher }: Call, numbers: readonly Quantity[], result: Matrix): Matrix {
  const doubtful = reacher.decide({
    topic: 'doubts',
    amounts: numbers.map(({ amount }) => amount),
    choose: (prospects) => prospects.flatMap(({ errors }, i) => (errors === 0 ? [] : i)),
  });
  const operands = doubtful.map((i) => numbers[i]);
  return operands.length === 0 ? result : mapMatrix(result, (item) => whereDefined(builder, operands, item));
}
