/** Interval Newton steps: narrowing a box by its equations, and proving that one holds a solution. */
import { add, mul, sub } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { addUp, divUp, subDown } from '../../interval/rounding';
import { middlesOf, mix, type Box } from './box';
import { narrowByMeanValue } from './mean-value-form';
import { eliminate, type Elimination } from './elimination';
import { intervals, type Evaluation } from './evaluation';
import type { Row } from './slopes';

const ZERO = Interval.of(0);
const ONE = Interval.of(1);
const value = new Interval();
const entry = new Interval();
const offset = new Interval();

function residualsOf(rows: readonly Row[], at: Evaluation): Interval[] {
  return rows.map(({ constraint }) => {
    const residual = new Interval();
    sub(residual, at.values[constraint.slot], constraint.outer);
    return residual;
  });
}

/**
 * A preconditioned Gauss–Seidel step. `rows` have slopes over the box, and `atCentre` is evaluated at a point of it.
 * There may be more variables than equations: the widest are solved for, and the rest act as parameters.
 */
export function narrowByEquations(rows: readonly Row[], box: Box, centre: Box, atCentre: Evaluation): boolean {
  const widths = Float64Array.from(box, (side) => (side.isBounded() ? side.width() : 0));
  const { combination } = eliminate(
    rows.map(({ slopes }) => middlesOf(slopes)),
    widths,
  );
  const residuals = residualsOf(rows, atCentre);
  const slopes = intervals(box.length);
  for (const weights of combination) {
    slopes.forEach((slope, j) => mix(slope, weights, (i) => rows[i].slopes[j]));
    if (
      !narrowByMeanValue(
        mix(value, weights, (i) => residuals[i]),
        slopes,
        centre,
        box,
        ZERO,
      )
    )
      return false;
  }
  return true;
}

/**
 * Gives bounds to unknowns that have none, where the preconditioned equations are diagonally dominant in them: a
 * linear circuit, say. `scratch` is overwritten.
 */
export function boundByEquations(rows: readonly Row[], box: Box, scratch: Evaluation): void {
  const open = box.map((_, j) => j).filter((j) => !box[j].isBounded());
  const usable = rows.filter(({ slopes }) => open.every((j) => slopes[j].isBounded()));
  const centre = box.map((side) => (side.isBounded() ? side : Interval.of(side.middle())));
  const matrix = usable.map(({ slopes }) => Float64Array.from(open, (j) => slopes[j].middle()));
  const { combination, pivots } = eliminate(matrix, new Float64Array(open.length).fill(1));
  scratch.forward(centre);
  const residuals = residualsOf(usable, scratch);

  // An unbounded variable that no equation is solved for may stay so, if the others do not depend on it.
  let radius = 0;
  for (const [row, pivot] of pivots.entries()) {
    if (pivot < 0) continue;
    let [own, others] = [0, 0];
    open.forEach((j, column) => {
      mix(entry, combination[row], (i) => usable[i].slopes[j]);
      if (column === pivot) own = entry.lo;
      else if (entry.magnitude() > 0) others = pivots.includes(column) ? addUp(others, entry.magnitude()) : Infinity;
    });
    if (!(own > others)) return;
    const size = mix(value, combination[row], (i) => residuals[i]).magnitude();
    radius = Math.max(radius, divUp(size, subDown(own, others)));
  }
  for (const pivot of pivots.filter((column) => column >= 0)) {
    add(entry, centre[open[pivot]], offset.set(-radius, radius));
    box[open[pivot]].intersect(entry);
  }
}

/**
 * Krawczyk's test around a point that nearly solves the equations. Returns a box that is proved to hold a solution in
 * which only the pivots differ from the point. `at` is evaluated at the point, and `rowsOver` gives slopes over a box.
 */
export function encloseSolution(
  rows: readonly Row[],
  { combination, pivots }: Elimination,
  point: Box,
  at: Evaluation,
  rowsOver: (box: Box) => readonly Row[],
): Box | undefined {
  if (pivots.includes(-1)) return undefined;
  const residuals = residualsOf(rows, at);
  const steps = combination.map((weights) => mix(new Interval(), weights, (i) => residuals[i]));
  const box = point.map((side) => side.clone());
  let images = steps;
  for (let attempt = 0; attempt < 4; attempt++) {
    pivots.forEach((j, row) => {
      const radius = 2 * images[row].magnitude() + 4 * Number.EPSILON * point[j].magnitude() + 1e-300;
      add(box[j], point[j], offset.set(-radius, radius));
    });
    if (!pivots.every((j) => box[j].isBounded())) return undefined;
    const wide = rowsOver(box);
    if (wide.length < rows.length) return undefined;
    images = pivots.map((own, row) => {
      const image = Interval.of(-steps[row].hi, -steps[row].lo);
      for (const j of pivots) {
        sub(
          entry,
          j === own ? ONE : ZERO,
          mix(entry, combination[row], (i) => wide[i].slopes[j]),
        );
        sub(offset, box[j], point[j]);
        mul(entry, entry, offset);
        add(image, image, entry);
      }
      return image;
    });
    const enclosures = pivots.map((j, row) => {
      const enclosure = new Interval();
      add(enclosure, point[j], images[row]);
      return enclosure;
    });
    if (pivots.every((j, row) => enclosures[row].lo > box[j].lo && enclosures[row].hi < box[j].hi)) {
      pivots.forEach((j, row) => box[j].copy(enclosures[row]));
      return box;
    }
  }
  return undefined;
}
