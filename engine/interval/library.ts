/**
 * ECMAScript bounds no error of Math.sin and its kin. Those of V8 and SpiderMonkey keep within one to three ulps, so
 * results are widened by at least four. An engine that misses one of the hard values below by half of that is not
 * trusted with that function at all.
 */
const LIBRARY_ERROR = 2 ** -50;
const UNDERFLOW_ERROR = 4 * Number.MIN_VALUE;

/** Arguments, and then the double nearest to the true result. */
// prettier-ignore
const HARD_VALUES = {
  exp: [[0.0009765625, 1.0009770394924165], [-20.5, 1.2501528663867426e-9], [700.125, 1.1492754838737592e+304]],
  log: [[1.0000001, 9.999999505838704e-8], [0.3, -1.2039728043259361], [1e+300, 690.7755278982137]],
  log10: [[0.9999999, -4.342945033893839e-8], [7e-200, -199.15490195998575]],
  sin: [[0.7, 0.644217687237691], [3.141592653589793, 1.2246467991473532e-16], [1000000.5, 0.141954699000744], [1e+22, -0.8522008497671888]],
  cos: [[0.7, 0.7648421872844885], [1.5707963267948966, 6.123233995736766e-17], [1000000.5, 0.9898731552232378], [1e+22, 0.523214785395139]],
  tan: [[0.7, 0.8422883804630794], [1.5707963267948966, 16331239353195370], [1e+22, -1.6287782256068988]],
  asin: [[0.00001, 0.000010000000000166668], [0.9999999, 1.5703491131957876]],
  acos: [[0.9999999, 0.00044721359910904126], [-0.3, 1.8754889808102941]],
  atan: [[0.00001, 0.000009999999999666668], [2.5, 1.1902899496825317]],
  sinh: [[0.00001, 0.000010000000000166668], [710, 1.1169973830808555e+308]],
  cosh: [[0.3, 1.0453385141288605], [710, 1.1169973830808555e+308]],
  tanh: [[0.00001, 0.000009999999999666668], [3.5, 0.9981778976111987]],
  asinh: [[0.00001, 0.000009999999999833334], [1e+200, 461.2101657793691]],
  acosh: [[1.0000001, 0.0004472135919037347], [1e+200, 461.2101657793691]],
  atanh: [[0.00001, 0.000010000000000333334], [0.9999999, 8.40562139102231]],
  atan2: [[0.00001, -3, 3.1415893202564598], [2, 0.7, 1.2341215074081695]],
  wholePower: [[1.056640625, 360, 410988326.9643343], [0.9999, 999, 0.9049233858971459], [1.1, -700, 1.0595473978706974e-29]],
  pow: [[1.0000001, 1000000000, 2.6881038582144647e+43], [1e-300, 0.3333333333333333, 1.0000000000000128e-100], [7.3, 300.5, 2.682374835861311e+259], [0.999, 0.7, 0.9992998949544738]],
};

export type LibraryFunction = keyof typeof HARD_VALUES;

function isAccurate(name: LibraryFunction): boolean {
  const compute: (x: number, y: number) => number = Math[name === 'wholePower' ? 'pow' : name];
  return HARD_VALUES[name].every((row) => {
    const wanted = row[row.length - 1];
    return Math.abs(compute(row[0], row[1]) - wanted) <= (LIBRARY_ERROR / 2) * Math.abs(wanted);
  });
}

/** The functions that the running engine gets wrong. */
export const DISTRUSTED: ReadonlySet<LibraryFunction> = new Set(
  (Object.keys(HARD_VALUES) as LibraryFunction[]).filter((name) => !isAccurate(name)),
);

/** Those that give no bound at all. Whole powers need no library: they are multiplied out. */
export const REFUSED: readonly LibraryFunction[] = [...DISTRUSTED].filter((name) => name !== 'wholePower');

/** Bounds on the true result, given what a function of Math gave. */
interface Widening {
  readonly below: (y: number) => number;
  readonly above: (y: number) => number;
}

function below(y: number): number {
  const finite = Math.min(y, Number.MAX_VALUE);
  return finite - (Math.abs(finite) * LIBRARY_ERROR + UNDERFLOW_ERROR);
}

const SLIGHT: Widening = { below, above: (y) => -below(-y) };
const BOUNDLESS: Widening = { below: () => -Infinity, above: () => Infinity };

export const wideningOf = (name: LibraryFunction): Widening => (DISTRUSTED.has(name) ? BOUNDLESS : SLIGHT);
