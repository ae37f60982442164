/** Which axis to cut. The first rule that has an opinion decides. */
import { isZero, type Box } from './box';
import type { Measure } from './measure';

export interface Choice {
  readonly measure: Measure;
  readonly box: Box;
  readonly slopesAlong?: Box;
  /** The axes that can be cut, and on which something may depend. There is at least one. */
  readonly axes: readonly number[];
  /** How many cuts led here. Rules that guess use it to give way now and then, so that no axis is neglected for ever. */
  readonly depth: number;
}

type Rule = (choice: Choice) => number | undefined;

const SATURATED = 50;
/** A rule that guesses gives way once in this many cuts. */
const PATIENCE = 8;

const highest = (axes: readonly number[], score: (axis: number) => number): number =>
  axes.reduce((best, axis) => (score(axis) > score(best) ? axis : best));

const smearOf = (slopes: Box, box: Box, i: number): number =>
  isZero(slopes[i]) ? 0 : slopes[i].magnitude() * box[i].width();

const repeatedIn = ({ measure, axes }: Choice): number[] => axes.filter((i) => measure.problem.occurrences[i] > 1);

export const hasAllSlopes = ({ isSmooth, rows, open }: Measure): boolean => isSmooth && rows.length === open.length;

/** Where the slopes dwarf the range, as for a cosine of many periods, they do not tell what overestimates it. */
const leastCutIfSaturated: Rule = (choice) => {
  const { measure, box, axes, depth } = choice;
  if (measure.rows.length > 0 || !measure.isSmooth || depth % PATIENCE === 0) return undefined;
  const spread = axes.reduce((sum, i) => sum + smearOf(measure.slopes, box, i), 0);
  const repeated = repeatedIn(choice);
  if (!(spread > SATURATED * measure.objective.width()) || repeated.length === 0) return undefined;
  return highest(repeated, (i) => box[i].width() / measure.problem.axes[i].domain.outer.width());
};

/** Adds each axis's share of how much a function varies over the box. False if that is unbounded. */
function addShares(scores: Float64Array, slopes: Box, { box, axes }: Choice): boolean {
  const total = axes.reduce((sum, i) => sum + smearOf(slopes, box, i), 0);
  if (total > 0 && total < Infinity) for (const i of axes) scores[i] += smearOf(slopes, box, i) / total;
  return total < Infinity;
}

/** On a ridge, the axes of its constraint have most of the smear however often they are cut. So every other cut goes by the doubt in the slopes along it. */
const loosestAlongConstraints: Rule = ({ slopesAlong, box, axes, depth }) => {
  if (!slopesAlong || depth % 2 === 0) return undefined;
  const doubtOf = (i: number): number => Math.max(0, Math.min(-slopesAlong[i].lo, slopesAlong[i].hi)) * box[i].width();
  const axis = highest(axes, doubtOf);
  return doubtOf(axis) > 0 && doubtOf(axis) < Infinity ? axis : undefined;
};

/** The axis with the largest share in how much the objective and the constraints vary. */
const largestSmear: Rule = (choice) => {
  const { measure, box, axes, depth } = choice;
  const scores = new Float64Array(box.length);
  if (!hasAllSlopes(measure) || !addShares(scores, measure.slopes, choice)) return undefined;
  if (measure.rows.length === 0) {
    // Overestimation comes from the variables that repeat, so every other cut is theirs.
    const repeated = depth % 2 === 1 ? repeatedIn(choice) : [];
    return highest(repeated.length > 0 ? repeated : axes, (i) => scores[i]);
  }
  // An objective that is one variable would have it sliced for ever, while the constraints stay loose in the others.
  const left = axes.map(
    (i) => box[i].width() / Math.min(measure.problem.axes[i].domain.outer.width(), box[i].magnitude() + 1),
  );
  const most = Math.max(...left);
  axes.forEach((axis, k) => (scores[axis] *= left[k] / most || 0));
  return measure.rows.every(({ slopes }) => addShares(scores, slopes, choice))
    ? highest(axes, (i) => scores[i])
    : undefined;
};

/** While a side is infinite the slopes say nothing, and cutting the others only multiplies the boxes. */
const infiniteSide: Rule = ({ box, axes, depth }) => {
  const endless = axes.filter((i) => !box[i].isBounded());
  return depth % PATIENCE === 0 ? undefined : endless.at(depth % endless.length);
};

const RULES: readonly Rule[] = [leastCutIfSaturated, loosestAlongConstraints, largestSmear, infiniteSide];

/** With no rule to follow, the axes take turns. */
export function chooseAxis(choice: Choice): number {
  for (const rule of RULES) {
    const axis = rule(choice);
    if (axis !== undefined) return axis;
  }
  const { box, axes, depth } = choice;
  const turn = box.every((side) => side.isBounded()) ? depth : Math.floor(depth / PATIENCE);
  return axes[turn % axes.length];
}
