/** Where ranges are multiplied element by element, a blank that faces a number makes its term drop out. */
import { formatAddress } from '../../../language/address';
import { elementOf, storedHeightOf } from '../../compile/arrays';
import { haveOneShape } from '../../functions/counting';
import { sheetOf } from '../../graph/sheet';
import type { Area, Single } from '../../values/values';
import { factorsBehind, isMany, type Many } from '../array-origins';
import { Finder, isKnownFull, NUMBERS } from '../finder';
import { addressFrom } from '../rewording';
import { constantOf, TOTALS } from '../traces';
import { atEach, type Rule, type Site, type Trap } from '../trap';

/** Its row and column count from the corner of its range. */
interface Gap {
  readonly range: Area;
  readonly row: number;
  readonly col: number;
  /** Only a sign or a count of one faces it, and no whole term comes after. */
  isSpare: boolean;
}

const isSign = (value: Single): boolean => Math.abs(constantOf(value)) === 1;
const counts = (value: Single): boolean => value.kind === 'number' && constantOf(value) !== 0;
const SIZES = new Finder((value) => counts(value) && !isSign(value));

/** A column of 1 and −1 with several blanks picks some rows, and leaves out the others on purpose. */
const picksRows = (range: Area): boolean => NUMBERS.isIn(range) && !SIZES.isIn(range);

function productsIn({ step, operands }: Site): (readonly Many[])[] {
  if (step === 'SUMPRODUCT') return [operands.filter(isMany).flatMap(factorsBehind)];
  return operands.filter((operand) => operand?.kind === 'matrix').map(factorsBehind);
}

function gapsIn(ranges: readonly Area[], factors: readonly Many[]): Gap[] {
  const arrays = factors.filter((factor) => factor.kind === 'matrix');
  const [height, width] = [Math.max(...ranges.map(storedHeightOf)), ranges[0].right - ranges[0].left + 1];
  const gaps: Gap[] = [];
  const trailing: Gap[] = [];
  for (let row = 0; row < height; row++) {
    for (let col = 0; col < width; col++) {
      const values = ranges.map(({ sheet, top, left }) => sheet.valueAt(top + row, left + col));
      const filled = values.filter(({ kind }) => kind !== 'blank');
      if (filled.length === 0 || !filled.every(counts)) continue;
      if (filled.length === values.length) for (const gap of trailing.splice(0)) gap.isSpare = false;
      else if (arrays.every((array) => counts(elementOf(array, row, col)))) {
        const range = ranges[values.findIndex(({ kind }) => kind === 'blank')];
        const gap = { range, row, col, isSpare: filled.every(isSign) };
        gaps.push(gap);
        trailing.push(gap);
      }
    }
  }
  return gaps;
}

/** One gap alone is always a slip. Several may be the unused rows of a form. */
function slipsAmong(gaps: readonly Gap[]): readonly Gap[] {
  const used = gaps.filter(({ isSpare }) => isSpare).length > 1 ? gaps.filter(({ isSpare }) => !isSpare) : gaps;
  return [...new Set(used.map(({ range }) => range))].flatMap((range) => {
    const own = used.filter((gap) => gap.range === range);
    return own.length > 1 && picksRows(range) ? [] : own;
  });
}

function missingFactor(factors: readonly Many[], { step, cell }: Site): Trap | undefined {
  const ranges = factors.filter((factor) => factor.kind === 'area');
  if (ranges.length < 2 || !haveOneShape(ranges) || ranges.every(isKnownFull)) return undefined;
  const slips = slipsAmong(gapsIn(ranges, factors));
  if (slips.length === 0) return undefined;
  const { range } = slips[0];
  const [sheet, row, col] = [sheetOf(range), range.top + slips[0].row, range.left + slips[0].col];
  const address = addressFrom(cell, { sheet, address: formatAddress(row, col) });
  const more = slips.length > 1 ? ` In all, ${slips.length} terms do.` : '';
  return {
    key: `missing factors ${slips.length}`,
    warning: `${address} is blank, but faces a number, so its term drops out of ${step}.${more}`,
    fixes: () => [{ label: `Write 0 in ${address}`, edits: [{ sheet: sheet.index, row, col, entry: '0' }] }],
  };
}

export const MISSING_FACTORS: Rule = atEach([...TOTALS, 'SUMPRODUCT'], productsIn, missingFactor);
