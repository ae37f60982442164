import type { Work } from '../../../solver/work';

const COLUMNS_PER_STEP = 8;

/** Of each function along each variable, by function. */
export interface Slopes {
  readonly first: readonly (readonly number[])[];
  readonly second: readonly (readonly number[])[];
}

/** By differences, within 0 to 1. Where a function jumps or ends, the gentler side counts alone. */
export function* slopesOf(
  valuesAt: (x: readonly number[]) => readonly number[],
  x: readonly number[],
  here: readonly number[],
  difference: number,
): Work<Slopes> {
  const [first, second] = [here.map((): number[] => []), here.map((): number[] => [])];
  for (const [i, at] of x.entries()) {
    const [ahead, behind] = [difference, -difference].map((nudge) =>
      at + nudge >= 0 && at + nudge <= 1 ? valuesAt(x.with(i, at + nudge)) : undefined,
    );
    here.forEach((value, k) => {
      const [forward, backward] = [
        ((ahead?.[k] ?? NaN) - value) / difference,
        (value - (behind?.[k] ?? NaN)) / difference,
      ];
      const [gentle = 0, steep = Infinity] = [forward, backward]
        .filter(Number.isFinite)
        .sort((a, b) => Math.abs(a) - Math.abs(b));
      const isSmooth = Math.abs(steep) <= 1e3 * Math.abs(gentle);
      first[k].push(isSmooth ? (forward + backward) / 2 : gentle);
      second[k].push(isSmooth ? (forward - backward) / difference : 0);
    });
    if (i % COLUMNS_PER_STEP === COLUMNS_PER_STEP - 1) yield;
  }
  return { first, second };
}
