/** Reads a table of plain numbers as toleranced inputs. No UI. */
import { Rational } from '../../../engine/interval/rational';
import { parseEntry } from '../../../engine/language/entry';
import { writeNumber, writeTolerance, type Tolerance } from '../../../engine/language/tolerance-text';
import { conversion, sameDimension, type Unit } from '../../../engine/language/units/unit';
import { liveFormulaOf } from './live-tolerance';

export const ROLES = {
  ignore: 'Not used',
  nominal: 'Nominal',
  plusMinus: '± tolerance',
  percent: '± percent',
  upper: 'Upper deviation',
  lower: 'Lower deviation',
  min: 'Minimum',
  max: 'Maximum',
  direction: 'Direction',
};
export type Role = keyof typeof ROLES;

export interface Field {
  readonly entry: string;
  /** With one, a row becomes a formula that refers to its columns. */
  readonly address?: string;
  /** A formula's result, where that is a plain number. */
  readonly computed?: number;
  /** It is formatted as a percentage, so 0.01 is 1%. */
  readonly isPercentage?: boolean;
}

/** How a lower deviation with no minus sign is meant: as a distance below the nominal, or as lying above it. */
export type LowerReading = 'unsigned' | 'signed';

export interface Mapping {
  readonly roles: readonly Role[];
  readonly lower?: LowerReading;
}

/** A row with nothing to read has neither an entry nor a problem. */
export interface RowReading {
  readonly entry?: string;
  readonly sign?: 1 | -1;
  readonly problem?: string;
  readonly remark?: string;
}

const HEADINGS: readonly (readonly [Role, RegExp])[] = [
  ['direction', /^(dir|sign|sense|vector|\+ ?\/ ?-$)/],
  ['percent', /%|percent|pct/],
  ['plusMinus', /±|\+ ?\/? ?-/],
  ['upper', /^\+|\+\)?$|\b(upper|plus|pos)\b(?!.*limit)/],
  ['lower', /^[-−]|[-−]\)?$|\b(lower|minus|neg)\b(?!.*limit)/],
  ['min', /\b(min|minimum|lsl|low|lower)\b/],
  ['max', /\b(max|maximum|usl|high|upper)\b/],
  ['plusMinus', /\btol/],
  ['nominal', /\b(nom|typ|value|size|mean|basic|target|dim)/],
];

const HUNDRED = Rational.of(100);
const bare = ({ entry }: Field): string => entry.replace(/^'/, '').trim();

function amountOf(field: Field | undefined): { value: Rational; unit?: Unit } | undefined {
  const entry =
    field &&
    parseEntry(
      field.computed === undefined ? bare(field).replace(/^(±|\+\/?-) */, '') : field.computed.toPrecision(15),
    );
  return entry?.kind === 'number' ? entry : undefined;
}

/** One is a terminating decimal times the other, so that converting loses nothing. */
function isMultiple(from: Unit, to: Unit): boolean {
  if (from === to) return true;
  const isAlike = sameDimension(from, to) && from.piPower === to.piPower && !from.offset && !to.offset;
  return isAlike && conversion(from, to).surds.length === 0 && from.scale.div(to.scale).toDecimal() !== undefined;
}

function signOf(field: Field): 1 | -1 | undefined {
  const word = bare(field).toLowerCase();
  if (/^(\+1?|1|pos.*|plus|add.*|up|right|incr.*|→)$/.test(word)) return 1;
  return /^([-−]1?|neg.*|minus|sub.*|down|left|decr.*|←)$/.test(word) ? -1 : undefined;
}

const hasTolerance = (roles: readonly Role[]): boolean =>
  (roles.includes('min') && roles.includes('max')) ||
  (roles.includes('nominal') && roles.some((role) => !['ignore', 'nominal', 'direction'].includes(role)));

/** The row of headings and the roles that they suggest, if some row looks like that. */
export function guessMapping(table: readonly (readonly Field[])[]): { heading: number; mapping: Mapping } | undefined {
  for (const [heading, fields] of table.slice(0, 20).entries()) {
    const roles: Role[] = [];
    fields.forEach((field, col) => {
      const isUsable = (role: Role): boolean =>
        !roles.includes(role) && (role === 'direction' || table.slice(heading + 1).some((row) => amountOf(row[col])));
      const role = amountOf(field)
        ? undefined
        : HEADINGS.find(([, pattern]) => pattern.test(bare(field).toLowerCase()))?.[0];
      roles.push(role && isUsable(role) ? role : 'ignore');
    });
    if (hasTolerance(roles))
      return { heading, mapping: { roles, lower: lowerReadingOf(table.slice(heading + 1), roles, fields) } };
  }
  return undefined;
}

/** Nothing where the table leaves it open, and the user must say. */
export function lowerReadingOf(
  rows: readonly (readonly Field[])[],
  roles: readonly Role[],
  headings?: readonly Field[],
): LowerReading | undefined {
  const col = roles.indexOf('lower');
  const signs = new Set(rows.map((row) => amountOf(row[col])?.value.sign()));
  if (!signs.has(1)) return 'signed';
  return !signs.has(-1) && headings && /[-−]|minus|neg/i.test(bare(headings[col])) ? 'unsigned' : undefined;
}

function limitsOf(
  value: (role: Role) => Rational | undefined,
  lower: LowerReading,
): Pick<Tolerance, 'nominal' | 'lo' | 'hi'> | string {
  const [nominal, min, max] = [value('nominal'), value('min'), value('max')];
  const [half, percent, up, down] = [value('plusMinus'), value('percent'), value('upper'), value('lower')];
  const hasDeviation = [half, percent, up, down].some(Boolean);
  if (min && max) return { nominal: nominal ?? min.add(max).div(Rational.of(2)), lo: min, hi: max };
  if (!nominal) return min || max ? 'It has only one limit.' : 'It has no nominal.';
  if ((min ?? max) && !hasDeviation) return { nominal, lo: min ?? nominal, hi: max ?? nominal };
  if (!hasDeviation) return 'It has no tolerance.';
  if (min ?? max) return 'It has both a limit and a tolerance. Use one of the two columns.';
  const spread = (half?.abs() ?? Rational.ZERO).add(percent?.mul(nominal).div(HUNDRED).abs() ?? Rational.ZERO);
  const below = (lower === 'unsigned' ? down?.abs().neg() : down) ?? Rational.ZERO;
  return { nominal, lo: nominal.add(below).sub(spread), hi: nominal.add(up ?? Rational.ZERO).add(spread) };
}

export function readRow(fields: readonly Field[], { roles, lower }: Mapping): RowReading {
  const fieldOf = (role: Role): Field | undefined =>
    fields.find((field, col) => roles[col] === role && !/^[-–—]?$/.test(bare(field)));
  const used = roles.filter((role) => role !== 'ignore' && role !== 'direction' && fieldOf(role));
  if (used.length === 0) return {};
  if (fieldOf('nominal')?.entry.startsWith('='))
    return { problem: 'Its nominal is a formula. Put the tolerance on that formula’s inputs.' };
  const unread = used.find((role) => !amountOf(fieldOf(role)));
  if (unread) return { problem: `Its ${ROLES[unread].toLowerCase()} is not a plain number.` };
  const units = used.flatMap((role) => amountOf(fieldOf(role))?.unit ?? []);
  const unit = used.includes('nominal') ? amountOf(fieldOf('nominal'))?.unit : units.at(0);
  if (!unit && units.length > 0) return { problem: 'Its tolerance has a unit, but its nominal has none.' };
  if (unit && !units.every((each) => isMultiple(each, unit))) return { problem: 'Its numbers are in different units.' };
  if (!lower && used.includes('lower')) return { problem: 'Say how the lower deviation is meant.' };
  const direction = fields.at(roles.includes('direction') ? roles.indexOf('direction') : fields.length);
  const sign = direction ? signOf(direction) : 1;
  if (!sign) return { problem: 'Its direction is not +1, −1 or a word for one.' };

  const isShare = (field: Field | undefined): boolean =>
    field !== undefined && (field.isPercentage === true || /(%|ppm)$/.test(bare(field)));
  const value = (role: Role): Rational | undefined => {
    const [field, nominal] = [fieldOf(role), amountOf(fieldOf('nominal'))?.value];
    const amount = amountOf(field);
    const number = amount?.unit && unit ? amount.value.mul(amount.unit.scale).div(unit.scale) : amount?.value;
    if (!isShare(field) || isShare(fieldOf('nominal')) || !nominal || ['nominal', 'min', 'max'].includes(role))
      return number;
    return number?.mul(role === 'percent' ? HUNDRED : nominal.abs());
  };
  const limits = limitsOf(value, lower ?? 'signed');
  if (typeof limits === 'string') return { problem: limits };
  const isReversed = limits.lo.compare(limits.hi) > 0;
  const tolerance = { ...limits, ...(isReversed && { lo: limits.hi, hi: limits.lo }), unit };
  const isOneSided =
    used.includes('min') !== used.includes('max') ||
    (used.length === 2 && used.includes('upper') !== used.includes('lower'));
  const notation =
    used.includes('percent') || isShare(fieldOf('plusMinus'))
      ? 'percent'
      : used.includes('nominal')
        ? 'deviations'
        : 'limits';
  const isOutside = limits.nominal.compare(tolerance.lo) < 0 || limits.nominal.compare(tolerance.hi) > 0;
  const fixed = writeTolerance(tolerance, notation);
  const isShareOfNominal = (role: Role): boolean => isShare(fieldOf(role)) && !isShare(fieldOf('nominal'));
  const live = isShare(fieldOf('nominal'))
    ? undefined
    : liveFormulaOf({ fieldOf, isShare: isShareOfNominal, unit, lower: lower ?? 'signed', isReversed });
  const remarks = [
    live && `Now ${fixed}.`,
    !live && fields.some(({ address }) => address) && 'It will not follow its columns.',
    isReversed && 'The limits were the other way round.',
    isOneSided && 'One limit is blank, and is taken to be the nominal.',
    isOutside && 'The nominal lies outside the limits.',
  ];
  const remark = remarks.filter(Boolean).join(' ') || undefined;
  return { entry: live ?? fixed, sign, remark };
}

/** One tolerance, such as `±1%` or `H7`, on a plain number. An input gets it in place of its own, and keeps its distribution. */
export function withTolerance(entry: string, tolerance: string): RowReading {
  const parsed = parseEntry(entry);
  const nominal = parsed.kind === 'number' ? parsed.value : parsed.kind === 'input' ? parsed.nominal : undefined;
  if (!nominal || tolerance.trim() === '') return {};
  const unit = parsed.kind === 'number' ? parsed.unit : parsed.kind === 'input' ? parsed.domain.unit : undefined;
  const spread = tolerance.trim().replace(/^(\+\/?-|(?=\.?\d[^/]*$))/, '±');
  const written = `${parsed.kind === 'number' ? entry.trim() : `${writeNumber(nominal)} ${unit?.symbol ?? ''}`.trim()} ${spread}`;
  const checked = parseEntry(written);
  const distribution = written.includes('~') ? '' : (/ *~.*/.exec(entry)?.[0] ?? '');
  if (checked.kind === 'input') return { entry: written + distribution, sign: 1 };
  return {
    problem: checked.kind === 'invalid' ? checked.message : 'That is not a tolerance. Try ±0.1, ±1%, +0.2/-0.1 or H7.',
  };
}
