/** After `@`, a range gives the cell in line with the formula, and an array its first element. */
import { formatAddress } from '../../../language/address';
import { outlineOf } from '../../../language/outline';
import { replaceTokens } from '../../../language/rewrite';
import type { Span } from '../../../language/syntax';
import type { Token } from '../../../language/tokens';
import { isComparison } from '../../compile/comparison';
import type { Cell } from '../../graph/cell';
import type { Fix } from '../../results';
import type { Narrowing } from '../../values/meetings';
import { quote, replacing, typed } from '../rewording';
import { atMeetings, type Site, type Suspicion, type Trap } from '../trap';

/** Inside AND, a check is of every element. */
function checkingAll({ cell }: Site): Fix | undefined {
  const root = cell.entry.kind === 'formula' ? cell.entry.expression : undefined;
  const isCheck = root?.kind === 'call' ? root.name === 'SPEC' : root?.kind === 'binary' && isComparison(root.operator);
  if (!root || !isCheck) return undefined;
  const isMark = (token: Token): boolean => token.kind === 'symbol' && token.symbol === '@';
  const whole = replaceTokens(`=${typed({ cell }, root)}`, (token) => (isMark(token) ? '' : undefined));
  return replacing({ cell, isInEntry: true }, root, `AND(${whole.slice(1)})`, 'Check all of them');
}

function mentions(cell: Cell | undefined, reference: string): boolean {
  if (cell?.entry.kind !== 'formula') return false;
  const { references } = outlineOf(cell.entry.expression);
  return references.some((each) => typed({ cell }, each).toLowerCase() === reference.toLowerCase());
}

const withMark = ({ text }: Cell, { start, end }: Span): Span => ({
  start: start - Number(text[start - 1] === '@'),
  end,
});

function oneOfMany({ from, written }: Narrowing, site: Site): Trap | Suspicion {
  const { cell } = site;
  const fixes = (): (Fix | undefined)[] => [checkingAll(site)];
  if (from.kind === 'matrix')
    return { key: 'first element', warning: 'This gives an array, and only its first element is used.', fixes };
  const isColumn = from.left === from.right;
  const address = isColumn ? formatAddress(cell.row, from.left) : formatAddress(from.top, cell.col);
  const range = written && typed(site, written);
  const trap: Trap = {
    key: 'cell in line',
    warning: `Of ${range ? quote(range) : 'a range'}, only ${address} is used: the cell in line with this one.`,
    fixes: () => [
      ...fixes(),
      written && written.kind !== 'call' && from.sheet === cell.sheet
        ? replacing({ cell, isInEntry: true }, withMark(cell, written), address, `Use ${address} alone`)
        : undefined,
    ],
  };
  // A formula that is filled along the range, as `=price*count` is beside two named columns, means just this.
  const neighbour = (step: number): Cell | undefined =>
    isColumn ? cell.sheet.cellAt(cell.row + step, cell.col) : cell.sheet.cellAt(cell.row, cell.col + step);
  const isFilledAlong = (each: Cell | undefined): boolean =>
    each?.text === cell.text || (range !== undefined && mentions(each, range));
  return () => (isFilledAlong(neighbour(-1)) || isFilledAlong(neighbour(1)) ? [] : [trap]);
}

export const ONE_OF_MANY = atMeetings('narrowing', oneOfMany);
