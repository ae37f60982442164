/**
 * Formulas to try on each function, drawn from the shapes of its arguments.
 *
 * A shape is what stands between the function's brackets, or a whole formula if it starts with `=`, in which `@@` is the
 * function's name. `#(1, 9)` is a decimal between those limits and `#[1, 9]` a whole number; the soundness fuzzer gives each a
 * tolerance. `XS`, `YS` and `PS` are columns of six decimals (rising, of either sign, and positive), `WORDS` is one of texts,
 * and `MIXED` one of a number, a text, a blank, TRUE and two more numbers. `TABLE` is XS and YS side by side.
 */
import { createHash } from 'node:crypto';
import { ARITHMETIC } from './arithmetic';
import { DISTRIBUTIONS, STATISTICS } from './statistics';
import { ENGINEERING, FINANCE } from './engineering';
import { ARRAYS, LOOKUP } from './lookup';
import { DATES, INFORMATION, TEXT } from './text';

/** By the names of the functions that share them. A shape may carry `remarks.ts`. */
const GROUPS = [ARITHMETIC, STATISTICS, DISTRIBUTIONS, ENGINEERING, FINANCE, TEXT, DATES, INFORMATION, LOOKUP, ARRAYS];

/** These have tests of their own. */
export const LEEWAYS_OWN =
  'GIVEN SPEC STORED BETWEEN LOWEST HIGHEST NOMINAL TOLERANCE POSITION PROFILE FLOAT MEASURED CORRELATE VARY VARYTOL MINIMIZE MAXIMIZE'.split(
    ' ',
  );

export const SHAPES = GROUPS.flatMap(Object.entries).flatMap(([names, shapes]) =>
  names.split(' ').flatMap((name) =>
    [shapes].flat().map((each) => {
      const { shape, ...remarks } = typeof each === 'string' ? { shape: each } : each;
      return { name, formula: shape.startsWith('=') ? shape.replaceAll('@@', name) : `=${name}(${shape})`, ...remarks };
    }),
  ),
);

/** From 0 to 1. Seeds that are near each other give draws that are not. */
export function generatorOf(seed) {
  let count = 0;
  return () => createHash('md5').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}

const COLUMNS = {
  XS: { col: 'B', limitsAt: (i) => [2 * i + 1, 2 * i + 2.9] },
  YS: { col: 'C', limitsAt: () => [-9, 9] },
  PS: { col: 'D', limitsAt: () => [0.5, 9] },
};
const FIXED = {
  WORDS: { col: 'E', values: ['apple', 'Bolt', 'cam', 'dowel', 'Eyelet', 'flange'] },
  MIXED: { col: 'F', values: [2.5, 'n/a', undefined, true, -1, 7] },
};
export const ROWS_OF_CASE = 10;

/** The formula for column H of row `top`, with the numbers and the other values that it reads in the rows from there. */
export function drawCase(shape, random, top = 1) {
  const numbers = [];
  const others = {};
  const draw = (address, lo, hi, isWhole) => {
    const value = isWhole
      ? lo + Math.floor(random() * (hi - lo + 1))
      : Number((lo + random() * (hi - lo)).toPrecision(5));
    numbers.push({ address, value, lo, hi, isWhole });
    return address;
  };
  let formula = shape.formula.replaceAll(/#([([])([^,]+), ([^)\]]+)[)\]]/g, (_, bracket, lo, hi) =>
    draw(`A${top + numbers.length}`, Number(lo), Number(hi), bracket === '['),
  );
  const hasTable = formula.includes('TABLE');
  for (const [word, { col, limitsAt, values }] of Object.entries({ ...COLUMNS, ...FIXED })) {
    const pattern = new RegExp(`\\b${word}\\b`, 'g');
    if (!pattern.test(formula) && !(hasTable && 'BC'.includes(col))) continue;
    for (let i = 0; i < 6; i++) {
      if (limitsAt) draw(`${col}${top + i}`, ...limitsAt(i), false);
      else if (values[i] !== undefined) others[`${col}${top + i}`] = values[i];
    }
    formula = formula.replaceAll(pattern, `${col}${top}:${col}${top + 5}`);
  }
  return { formula: formula.replaceAll('TABLE', `B${top}:C${top + 5}`), address: `H${top}`, numbers, others };
}

export function entriesOf({ formula, address, numbers, others }) {
  const typed = [...numbers.map((each) => [each.address, each.value]), ...Object.entries(others)];
  return { ...Object.fromEntries(typed.map(([at, value]) => [at, String(value)])), [address]: formula };
}
