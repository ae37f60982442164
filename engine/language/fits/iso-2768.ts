/** ISO 2768-1: general tolerances for linear sizes from 0.5 mm to 4 m. */

export const GENERAL_STEPS = [3, 6, 30, 120, 400, 1000, 2000, 4000];

/** ± in micrometres, for the fine, medium, coarse and very coarse classes. */
const CLASSES = new Map<string, (number | undefined)[]>([
  ['f', [50, 50, 100, 150, 200, 300, 500, undefined]],
  ['m', [100, 100, 200, 300, 500, 800, 1200, 2000]],
  ['c', [200, 300, 500, 800, 1200, 2000, 3000, 4000]],
  ['v', [undefined, 500, 1000, 1500, 2500, 4000, 6000, 8000]],
]);

/** In micrometres; nothing for what the table does not cover. */
export function generalTolerance(size: number, letter: string): number | undefined {
  return size < 0.5 ? undefined : CLASSES.get(letter)?.[GENERAL_STEPS.findIndex((step) => size <= step)];
}
