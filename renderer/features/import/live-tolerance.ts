/** A row of a table of tolerances as a formula that refers to its columns, so that editing them has its effect. No UI. */
import { parseEntry } from '../../../engine/language/entry';
import { differenceUnit, type Unit } from '../../../engine/language/units/unit';
import type { Field, LowerReading, Role } from './tolerance-table';

interface Row {
  /** Nothing where the column is not used, or the row leaves it blank. */
  readonly fieldOf: (role: Role) => Field | undefined;
  /** Whether a tolerance there is a share of the nominal. */
  readonly isShare: (role: Role) => boolean;
  readonly unit?: Unit;
  readonly lower: LowerReading;
  readonly isReversed: boolean;
}

const LIVE_ROLES: readonly Role[] = ['plusMinus', 'percent', 'upper', 'lower', 'min', 'max'];

/** Nothing unless each column holds a typed number. Text has no value, and a formula may itself use the nominal. */
export function liveFormulaOf({ fieldOf, isShare, unit, lower, isReversed }: Row): string | undefined {
  const used = LIVE_ROLES.filter(fieldOf);
  const nominal = fieldOf('nominal')?.entry.replace(/^'/, '').trim();
  const isTyped = (field: Field | undefined): boolean =>
    field?.address !== undefined && parseEntry(field.entry).kind === 'number';
  const isLiteral = (text: string): boolean => {
    const entry = parseEntry(`=${text}`);
    const root = entry.kind === 'formula' ? entry.expression : undefined;
    return (
      (root?.kind === 'unary' && root.operator !== '%' ? root.operand : root)?.kind === 'number' &&
      !/pp[mb]$/.test(text)
    );
  };
  if (!used.every((role) => isTyped(fieldOf(role))) || (nominal !== undefined && !isLiteral(nominal))) return undefined;

  const addressOf = (role: Role): string => fieldOf(role)?.address ?? '';
  /** A bare number in a column is in the nominal's unit. */
  const withUnit = (role: Role, wanted = unit && differenceUnit(unit)): string => {
    const entry = parseEntry(fieldOf(role)?.entry ?? '');
    return wanted && entry.kind === 'number' && !entry.unit ? `${addressOf(role)}*1 ${wanted.symbol}` : addressOf(role);
  };
  const size = nominal?.replace(/^[-+−]/, '');
  const deviation = (role: Role): string => (isShare(role) ? `${size}*${addressOf(role)}` : withUnit(role));
  const inOrder = (low: string, high: string): string =>
    `=BETWEEN(${[...(isReversed ? [high, low] : [low, high]), ...(nominal ? [nominal] : [])].join(', ')})`;

  if (used.includes('min') || used.includes('max')) {
    // Zero of a scale of temperature cannot be had by multiplying.
    const limit = (role: Role): string | undefined => (!fieldOf(role) ? nominal : withUnit(role, unit));
    const [low, high] = [limit('min'), limit('max')];
    return low && high && !(unit?.offset && /\*/.test(low + high)) ? inOrder(low, high) : undefined;
  }
  if (!used.includes('upper') && !used.includes('lower')) {
    const term = (role: Role): string => {
      if (/(%|pp[mb])\s*$/.test(fieldOf(role)?.entry ?? '')) return addressOf(role);
      if (isShare(role)) return `(100*${addressOf(role)})%`;
      return role === 'percent' ? `${addressOf(role)}%` : withUnit(role);
    };
    return `=${nominal} ${used.map((role) => `±${term(role)}`).join(' ')}`;
  }
  if (used.includes('plusMinus') || used.includes('percent') || (unit?.offset && used.some(isShare))) return undefined;
  const below = lower === 'unsigned' ? `-ABS(${deviation('lower')})` : `+${deviation('lower')}`;
  return inOrder(
    nominal + (fieldOf('lower') ? below : '-0'),
    nominal + (fieldOf('upper') ? `+${deviation('upper')}` : '+0'),
  );
}
