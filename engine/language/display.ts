/** Numbers and ranges for people. A shown range always holds the true one, but for noise far below its last digit. */

/** What lies beyond a shown bound by less than this share of its last digit is rounding noise. */
const NOISE = 1e-6;
const MOST_DIGITS = 13;
/** A shown range that exceeds the true one by more than this share of its width is coarse. */
const COARSE = 1 / 20;

export interface ShownRange {
  /** The lower limit, or the nominal; what joins it to the rest; and the rest. A single number has only `first`. */
  readonly first: string;
  readonly joint: string;
  readonly second: string;
  readonly text: string;
  /** It is noticeably wider than the true range. */
  readonly isCoarse?: boolean;
}

const decadeOf = (x: number): number => Number(Math.abs(x).toExponential().split('e')[1]);
const withMinus = (text: string): string => text.replace(/^-/, '−').replace('Infinity', '∞');

/** To the nearest, in at most `digits` significant ones. */
export function formatNumber(x: number, digits = 10): string {
  const rounded = Number(x.toPrecision(digits));
  const isModest =
    rounded === 0 || !Number.isFinite(rounded) || (Math.abs(rounded) >= 1e-5 && Math.abs(rounded) < 1e12);
  return withMinus(isModest ? String(rounded) : rounded.toExponential().replace('e+', 'e'));
}

/** With as many digits as it takes to read back as the same number. */
export function formatInFull(x: number): string {
  return withMinus(String(x).replace('e+', 'e'));
}

/** x × 10^decades, by moving the point in its digits, so that 0.000895 becomes just 895. */
export function shiftPoint(x: number, decades: number): number {
  const [mantissa, exponent] = x.toExponential().split('e');
  return Number.isFinite(x) ? Number(`${mantissa}e${Number(exponent) + decades}`) : x;
}

/** How many steps of 10^place: rounded down, up or to the nearest. */
function stepsOf(x: number, place: number, direction: number): number {
  const steps = shiftPoint(x, -place);
  if (direction === 0) return Math.round(steps);
  return direction * Math.ceil(direction * steps - NOISE) + 0;
}

/** Writes numbers that end at one place, dropping the zeros that they all end in, so that their digits line up. */
function writeSteps(allSteps: readonly number[], finest: number): string[] {
  const finite = allSteps.filter(Number.isFinite);
  let dropped = 0;
  while (dropped < 16 && finite.every((steps) => steps % 10 ** (dropped + 1) === 0)) dropped++;
  const place = finite.every((steps) => steps === 0) ? 0 : finest + dropped;
  const largest = Math.max(...finite.map(Math.abs), 1);
  const decade = finite.every((steps) => steps === 0) ? 0 : decadeOf(largest) + finest;
  const shift = decade >= -4 && decade < 9 ? 0 : 3 * Math.floor(decade / 3);
  return allSteps.map((steps) => {
    if (!Number.isFinite(steps)) return withMinus(String(steps));
    const digits = Number(`${steps}e${finest - shift}`).toFixed(Math.max(0, shift - place));
    return withMinus(shift === 0 || steps === 0 ? digits : `${digits}e${shift}`);
  });
}

function shown(first: string, joint = '', second = ''): ShownRange {
  return { first, joint, second, text: joint === '…' ? `${first} … ${second}` : `${first} ${joint}${second}`.trim() };
}

export interface RangeOptions {
  /** The digits to which the width is shown. */
  readonly digits?: number;
  /** Or a fixed number of decimals. */
  readonly decimals?: number;
}

/** Only as many digits as the width warrants. Deviations and percent need a nominal, and fall back on limits. */
export function formatRange(
  { lo, hi, nominal }: { lo: number; hi: number; nominal?: number },
  display: 'limits' | 'deviations' | 'percent',
  { digits = 3, decimals }: RangeOptions = {},
): ShownRange {
  const size = Math.max(0, ...[lo, hi].filter(Number.isFinite).map(Math.abs));
  const width = hi - lo;
  if (width <= 1e-13 * size)
    return shown(formatNumber(nominal !== undefined && nominal >= lo && nominal <= hi ? nominal : lo / 2 + hi / 2));
  const warranted = Number.isFinite(width) ? decadeOf(width) - digits + 1 : decadeOf(size) - digits;
  const finest = decadeOf(size) - MOST_DIGITS;
  let place = Math.max(decimals === undefined ? warranted : -decimals, finest);
  // Limits that end one digit further on are worth showing exactly: 0.0125 … 1.5 and not 0.01 … 1.5.
  const endsAt = (at: number): boolean => [lo, hi].every((x) => stepsOf(x, at, -1) === stepsOf(x, at, 1));
  if (decimals === undefined && place - 2 >= finest && endsAt(place - 2)) place -= 2;
  const [low, high] = [stepsOf(lo, place, -1), stepsOf(hi, place, 1)];
  const isCoarseAt = (shownWidth: number): boolean => shownWidth > (1 + COARSE + NOISE) * width;
  const isCoarse = isCoarseAt((high - low) * 10 ** place);

  if (display === 'limits' || nominal === undefined || !Number.isFinite(width) || Math.abs(nominal) > 1e3 * size) {
    const [first, second] = writeSteps([low, high], place);
    return { ...shown(first, '…', second), isCoarse };
  }
  const centre = stepsOf(nominal, place, 0);
  const [above, below] = [high - centre, centre - low];
  const exact = Number(`${centre}e${place}`);
  const percent = 100 * (Math.max(hi - exact, exact - lo) / Math.abs(exact));
  if (display === 'percent' && Number.isFinite(percent)) {
    const at = decadeOf(percent) - digits + 1;
    const steps = stepsOf(percent, at, 1);
    return {
      ...shown(writeSteps([centre], place)[0], '±', `${writeSteps([steps], at)[0]}%`),
      isCoarse: isCoarseAt(2 * Math.abs(exact) * shiftPoint(steps, at - 2)),
    };
  }
  const [first, up, down] = writeSteps([centre, above, -below], place);
  if (above === below) return { ...shown(first, '±', up), isCoarse };
  const signed = (text: string, steps: number): string => (steps === 0 ? '0' : steps > 0 ? `+${text}` : text);
  return { ...shown(first, '', `${signed(up, above)}/${signed(down, -below)}`), isCoarse };
}
