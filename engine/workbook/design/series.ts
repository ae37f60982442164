/** The preferred numbers of IEC 60063, in hundredths. */
import { Rational } from '../../interval/rational';

/** Eight of these are not the nearest to their place in the geometric series. */
const E24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91].map(
  (tenths) => 10 * tenths,
);
/** The standard prints 920 where the rule gives 919. */
const E192 = Array.from({ length: 192 }, (_, i) => Math.round(100 * 10 ** (i / 192))).map((n) => (n === 919 ? 920 : n));

const DECADES = new Map(
  [3, 6, 12, 24, 48, 96, 192].map((count) => {
    const finest = count > E24.length ? E192 : E24;
    return [`E${count}`, finest.filter((_, i) => i % (finest.length / count) === 0)];
  }),
);

export const SERIES_NAMES: readonly string[] = [...DECADES.keys()];

/** The values of a series from `low`, which is positive, to `high`, rising. */
export function seriesWithin(name: string, low: Rational, high: Rational): Rational[] {
  const [first, last] = [low, high].map((limit) => Math.floor(Math.log10(limit.toNumber())));
  const values: Rational[] = [];
  for (let decade = first - 1; decade <= last + 1; decade++) {
    const hundredth = Rational.of(10).pow(decade - 2);
    values.push(...(DECADES.get(name) ?? []).map((digits) => Rational.of(digits).mul(hundredth)));
  }
  return values.filter((value) => value.compare(low) >= 0 && value.compare(high) <= 0);
}
