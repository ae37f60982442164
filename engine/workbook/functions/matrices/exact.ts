import { Rational } from '../../../interval/rational';

/** The determinant, and the inverse if there is one. It is Bareiss's elimination, whose divisions leave whole numbers. */
export function invertExactly(matrix: readonly (readonly Rational[])[]): {
  determinant: Rational;
  inverse?: Rational[][];
} {
  const size = matrix.length;
  const scales = matrix.map((row) => row.reduce((scale, x) => scale * x.mul(Rational.of(scale)).reduced().d, 1n));
  const rows = matrix.map((row, i) => [
    ...row.map(({ n, d }) => (n * scales[i]) / d),
    ...row.map((_, j) => (i === j ? scales[i] : 0n)),
  ]);
  let [sign, last] = [1n, 1n];
  for (let k = 0; k < size; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) return { determinant: Rational.ZERO };
    if (found !== k) [rows[k], rows[found], sign] = [rows[found], rows[k], -sign];
    const [pivots, divisor] = [rows[k], last];
    rows.forEach((row, i) => {
      if (i !== k) rows[i] = row.map((x, j) => (j <= k ? 0n : (pivots[k] * x - row[k] * pivots[j]) / divisor));
    });
    last = pivots[k];
  }
  return {
    determinant: Rational.of(
      sign * last,
      scales.reduce((product, scale) => product * scale),
    ),
    inverse: rows.map((row) => row.slice(size).map((x) => Rational.of(x, last))),
  };
}
