/** What Leeway's own functions, and its shorter forms of Excel's, come to in a sheet that is at nominal. */
import { isGiven } from '../../../language/shapes';
import type { Expression } from '../../../language/syntax';
import { isDimensionless } from '../../../language/units/unit';
import { binaryOf, callOf, ZERO } from './trees';

/** Nothing where Excel has no such formula. `hasUnits` is of the whole formula. */
type Meaning = (args: readonly Expression[], hasUnits: boolean) => Expression | undefined;

const orZero = (arg: Expression | undefined): Expression => (isGiven(arg) ? arg : ZERO);

/** Whether a tolerance is a share shows in the formula alone only where it is a literal. */
function reachOf(centre: Expression, tolerance: Expression, hasUnits: boolean): Expression | undefined {
  if (tolerance.kind === 'unary' && tolerance.operator === '%') return callOf('ABS', binaryOf(centre, '*', tolerance));
  if (tolerance.kind !== 'number') return undefined;
  const { unit } = tolerance;
  return (unit ? !isDimensionless(unit) && !unit.offset : !hasUnits) ? tolerance : undefined;
}

function withinBand(
  subject: Expression,
  [nominal, ...tolerances]: Expression[],
  hasUnits: boolean,
): Expression | undefined {
  const centre = orZero(nominal);
  const reaches = tolerances.flatMap((tolerance) => reachOf(centre, tolerance, hasUnits) ?? []);
  if (reaches.length < tolerances.length) return undefined;
  const reach = reaches.reduce((sum, each) => binaryOf(sum, '+', each));
  return binaryOf(callOf('ABS', binaryOf(subject, '-', centre)), '<=', reach);
}

const spec: Meaning = ([subject, ...limits], hasUnits) => {
  const band = limits.length === 1 && limits[0].kind === 'call' ? limits[0] : undefined;
  if (band?.name === '±') return withinBand(subject, band.args, hasUnits);
  const tests = (band?.name === 'BETWEEN' ? band.args : limits)
    .slice(0, 2)
    .flatMap((limit, i) => (isGiven(limit) ? binaryOf(subject, i === 0 ? '>=' : '<=', limit) : []));
  return callOf('AND', ...tests);
};

const MEANINGS: Record<string, Meaning> = {
  '±': ([nominal]) => orZero(nominal),
  BETWEEN: (args) => (isGiven(args.at(2)) ? args[2] : callOf('AVERAGE', ...args.slice(0, 2))),
  // With two arguments it is Excel's, for interest rates.
  NOMINAL: (args) => (args.length === 2 ? callOf('NOMINAL', ...args) : args.at(0)),
  SPEC: spec,
  POSITION: () => ZERO,
  PROFILE: () => ZERO,
  FLOAT: () => ZERO,
  MINIMIZE: (args) => args[0],
  MAXIMIZE: (args) => args[0],
  MEASURED: (args) => callOf('AVERAGE', ...args),
  ...Object.fromEntries(
    ['ROUND', 'ROUNDUP', 'ROUNDDOWN'].map((name): [string, Meaning] => [
      name,
      (args) => callOf(name, ...args, ...(args.length === 1 ? [ZERO] : [])),
    ]),
  ),
};

export const OWN_FUNCTIONS: ReadonlyMap<string, Meaning> = new Map(Object.entries(MEANINGS));
