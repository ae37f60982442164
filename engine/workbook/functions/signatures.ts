/** What a file for Excel must know of a function. */
import type { FunctionHelp } from '../results';

export function argumentCountsOf({ parameters }: FunctionHelp): { least: number; most: number } {
  const least = parameters.filter((parameter) => !parameter.startsWith('[') && parameter !== '…').length;
  return { least, most: parameters.includes('…') ? Infinity : parameters.length };
}

const OF_WORKSHEETS = new Set(['FILTER', 'SORT']);
/** Those with a point in their names are all newer than Excel 2007, but for these. */
const OLD_WITH_POINT = new Set(['ERROR.TYPE', 'ISO.CEILING', 'NETWORKDAYS.INTL', 'WORKDAY.INTL']);
const NEWER = new Set(
  `ACOT ACOTH AGGREGATE ARABIC BASE BITAND BITLSHIFT BITOR BITRSHIFT BITXOR CHOOSECOLS CHOOSEROWS COMBINA CONCAT COT COTH CSC
  CSCH DAYS DECIMAL DROP EXPAND FORMULATEXT GAMMA GAUSS HSTACK IFNA IFS IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN
  ISFORMULA ISOWEEKNUM LET MAXIFS MINIFS MUNIT NUMBERVALUE PDURATION PERMUTATIONA PHI RRI SEC SECH SEQUENCE SHEET SHEETS SORTBY
  SWITCH TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TOCOL TOROW UNICHAR UNICODE UNIQUE VSTACK XLOOKUP XMATCH XOR`.split(/\s+/),
);

/** Its name in an .xlsx file, where a function newer than Excel 2007 has a prefix. */
export function excelNameOf(name: string): string {
  if (OF_WORKSHEETS.has(name)) return `_xlfn._xlws.${name}`;
  return NEWER.has(name) || (name.includes('.') && !OLD_WITH_POINT.has(name)) ? `_xlfn.${name}` : name;
}
