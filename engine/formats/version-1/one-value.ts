/** In version 1 no result spilled: a formula took one value of a range or an array. */
import { tokenize } from '../../language/tokens';
import { OneValueMarker, type Names } from '../one-value/marker';

const FUNCTIONS = new Set(
  `GIVEN SPEC ABS SIGN MOD QUOTIENT PI SQRT SQRTPI POWER EXP LN LOG LOG10 SIN COS TAN COT SEC CSC ASIN ACOS ATAN ATAN2
  RADIANS DEGREES SINH COSH TANH ASINH ACOSH ATANH INT TRUNC ROUND ROUNDUP ROUNDDOWN CEILING FLOOR MROUND EVEN ODD SUM
  SUMSQ SUMPRODUCT PRODUCT AVERAGE MIN MAX MEDIAN LARGE SMALL COUNT COUNTA COUNTIF COUNTIFS SUMIF SUMIFS AVERAGEIF IF IFS
  IFERROR AND OR NOT TRUE FALSE CHOOSE INDEX MATCH LOOKUP VLOOKUP HLOOKUP XLOOKUP STDEV STDEV.S STDEVP STDEV.P VAR VAR.S
  VARP VAR.P SLOPE INTERCEPT FORECAST FORECAST.LINEAR NORMSDIST NORM.S.DIST NORMDIST NORM.DIST NORMSINV NORM.S.INV NORMINV
  NORM.INV ERF ERFC ISBLANK ISNUMBER ISTEXT ISERROR NA ROW COLUMN ROWS COLUMNS CONCATENATE VALUE LEN LEFT RIGHT MID UPPER
  LOWER TRIM`.split(/\s+/),
);
const MAY_SKIP = /^(IFS?|IFERROR|CHOOSE)$/;

/** It called a function that version 1 lacked, and in no branch that could be passed over. */
function wasAnError(entry: string): boolean {
  const names = tokenize(entry).flatMap((token) => (token.kind === 'function' ? token.name : []));
  return names.some((name) => !FUNCTIONS.has(name)) && !names.some((name) => MAY_SKIP.test(name));
}

export function oneValueKeeper(names: Names): (formula: string, sheet: number) => string {
  const marker = new OneValueMarker(names, { isElementWise: true, knows: (name) => FUNCTIONS.has(name) });
  return (formula, sheet) => {
    const marked = marker.mark(formula, sheet);
    return marked === formula || wasAnError(formula) ? formula : marked;
  };
}
