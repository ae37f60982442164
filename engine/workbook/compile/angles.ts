import { isDimensionless, powerOfRole, type Unit } from '../../language/units/unit';

/** Degrees, turns and their like, but not radians. */
export const isScaledAngle = (unit: Unit): boolean => unit.piPower === 1 && isDimensionless(unit);

export const isAngle = (unit: Unit): boolean =>
  unit.factors.length === 1 && powerOfRole('angle', unit) + powerOfRole('turning', unit) === 1;

export const hasAngle = ({ factors }: Unit): boolean => factors.some(({ atom }) => atom.role !== undefined);
