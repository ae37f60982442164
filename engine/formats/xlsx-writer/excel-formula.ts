import { MAX_ROWS, quoteSheetName } from '../../language/address';
import { formatReference } from '../../language/rewrite';
import type { Expression, Reference } from '../../language/syntax';
import { writeNumber } from '../../language/tolerance-text';
import { isDimensionless, NO_UNIT, type Unit } from '../../language/units/unit';
import type { ExcelNames } from './excel-names';

/** Functions newer than Excel 2007 carry a prefix in the file. */
const NEWER = /^(IFS|XLOOKUP|COT|SEC|CSC|(STDEV|VAR|NORM|FORECAST)\..*)$/;
const NOT_IN_EXCEL = /^(GIVEN|STORED|LOWEST|HIGHEST|TOLERANCE)$/;
const NEEDS_DIGITS = /^ROUND(UP|DOWN)?$/;
const PRECEDENCE = new Map(Object.entries({ '&': 1, '+': 2, '-': 2, '*': 3, '/': 3, '^': 4 }));

const isCoherent = (unit: Unit): boolean => unit.scale.n === unit.scale.d && unit.piPower === 0 && !unit.offset;

/** The sheet is at nominal, so these are just one of their arguments. */
function nominalPartOf(name: string, args: readonly Expression[]): Expression | undefined {
  if (name === '±' || name === 'NOMINAL') return args.at(0);
  return name === 'BETWEEN' && args.at(2)?.kind !== 'omitted' ? args.at(2) : undefined;
}

function factorOf({ scale, piPower }: Unit): string {
  const { n, d } = scale.reduced();
  return (
    (scale.toDecimal() === undefined ? `${n}/${d}` : writeNumber(scale)) +
    (piPower === 0 ? '' : `*PI()${piPower === 1 ? '' : `^(${piPower})`}`)
  );
}

function toSi(text: string, unit: Unit): string {
  return isCoherent(unit) ? text : `(${text}*${factorOf(unit)}${unit.offset ? `+${writeNumber(unit.offset)}` : ''})`;
}

function fromSi(text: string, unit: Unit): string {
  return isCoherent(unit) ? text : `(${text}${unit.offset ? `-${writeNumber(unit.offset)}` : ''})/(${factorOf(unit)})`;
}

/** Writes one formula for Excel, where a cell holds a bare number in the unit that Leeway shows it in. */
export class ExcelFormula {
  /** It works on whole ranges element by element, which older Excel does only in an array formula. */
  isArray = false;
  private readonly units = new Set<Unit>();
  private isInSi = false;
  private isFaithful = true;

  /** `unitsOf` gives the units of the cells behind a reference. */
  constructor(
    private readonly names: ExcelNames,
    private readonly unitsOf: (reference: Reference) => Unit[] = () => [],
  ) {}

  /** Nothing where Excel has no such formula. With several units in play, it works in SI and converts at both ends. */
  write(expression: Expression, resultUnit = NO_UNIT): string | undefined {
    let text = this.print(expression, 0);
    const units = [...this.units.add(resultUnit)].filter((unit) => unit !== NO_UNIT);
    const isOneLinearUnit = units.length === 1 && units[0].piPower === 0;
    if (!isOneLinearUnit && !units.every(isCoherent)) {
      this.isInSi = true;
      text = fromSi(this.print(expression, 0), resultUnit);
    }
    return this.isFaithful ? text : undefined;
  }

  private print(expression: Expression, depth: number, isDirectArgument = false): string {
    switch (expression.kind) {
      case 'number':
        return this.inUnit(writeNumber(expression.value), expression.unit ? [expression.unit] : []);
      case 'text':
        return `"${expression.value.replaceAll('"', '""')}"`;
      case 'boolean':
        return String(expression.value).toUpperCase();
      case 'error':
        return expression.code === '#UNIT!' ? '#VALUE!' : expression.code;
      case 'omitted':
        return '';
      case 'array':
        return `{${expression.rows.map((row) => row.map((item) => this.print(item, depth)).join(',')).join(';')}}`;
      case 'unary': {
        const operand = this.operand(expression.operand, depth, 5);
        return expression.operator === '%' ? `${operand}%` : expression.operator + operand;
      }
      case 'binary': {
        const precedence = PRECEDENCE.get(expression.operator) ?? 0;
        return (
          this.operand(expression.left, depth, precedence) +
          expression.operator +
          this.operand(expression.right, depth, precedence + 1)
        );
      }
      case 'call':
        return this.call(expression, depth);
      default:
        if (expression.kind !== 'cell' && depth > (isDirectArgument ? 1 : 0) && this.unitsOf(expression).length > 1)
          this.isArray = true;
        return this.inUnit(this.reference(expression), this.unitsOf(expression));
    }
  }

  private operand(expression: Expression, depth: number, least: number): string {
    const text = this.print(expression, depth);
    return expression.kind === 'binary' && (PRECEDENCE.get(expression.operator) ?? 0) < least ? `(${text})` : text;
  }

  private inUnit(text: string, units: readonly Unit[]): string {
    for (const unit of units) this.units.add(unit);
    if (!this.isInSi || units.every(isCoherent)) return text;
    if (units.length > 1) this.isFaithful = false;
    return toSi(text, units[0]);
  }

  private reference(expression: Reference): string {
    const sheet = expression.sheet === undefined ? undefined : this.names.sheet(expression.sheet);
    if (expression.kind === 'name')
      return (sheet === undefined ? '' : `${quoteSheetName(sheet)}!`) + this.names.name(expression.name);
    if (expression.kind === 'cell') return formatReference({ sheet, from: expression.at });
    const { from, to } = expression;
    return formatReference({
      sheet,
      from,
      to,
      whole: from.row === 0 && to.row === MAX_ROWS - 1 ? 'columns' : undefined,
    });
  }

  /** Whether a tolerance is a share shows in the formula alone only where it is a literal. */
  private band(subject: Expression, [nominal, ...tolerances]: readonly Expression[], depth: number): string {
    const centre = nominal.kind === 'omitted' ? '0' : this.operand(nominal, depth + 1, 5);
    const reaches = tolerances.map((tolerance) => {
      const isPercent = tolerance.kind === 'unary' && tolerance.operator === '%';
      const isSize =
        tolerance.kind === 'number' &&
        (tolerance.unit
          ? !isDimensionless(tolerance.unit) && !tolerance.unit.offset
          : [...this.units].every((unit) => unit === NO_UNIT));
      if (!isPercent && !isSize) this.isFaithful = false;
      const text = this.operand(tolerance, depth + 1, 3);
      return isPercent ? `ABS(${centre}*${text})` : text;
    });
    return `(ABS(${this.operand(subject, depth + 1, 2)}-${centre})<=${reaches.join('+')})`;
  }

  private call({ name, args }: Expression & { kind: 'call' }, depth: number): string {
    if (NOT_IN_EXCEL.test(name)) this.isFaithful = false;
    const nominal = nominalPartOf(name, args);
    if (nominal) return nominal.kind === 'omitted' ? '0' : this.operand(nominal, depth, 5);
    if (name === 'BETWEEN')
      return `AVERAGE(${args
        .slice(0, 2)
        .map((arg) => this.print(arg, depth + 1))
        .join(',')})`;
    const band = name === 'SPEC' && args.length === 2 ? args[1] : undefined;
    if (band?.kind === 'call' && band.name === 'BETWEEN')
      return this.call({ ...band, name, args: [args[0], ...band.args.slice(0, 2)] }, depth);
    if (band?.kind === 'call' && band.name === '±') return this.band(args[0], band.args, depth);
    if (name === 'SPEC') {
      const [value, ...limits] = args.map((arg) => this.operand(arg, depth + 1, 1));
      return `AND(${limits.flatMap((limit, i) => (limit === '' ? [] : `${value}${i === 0 ? '>=' : '<='}${limit}`)).join(',')})`;
    }
    const written = args.map((arg) => this.print(arg, depth + 1, true));
    if (NEEDS_DIGITS.test(name) && written.length === 1) written.push('0');
    return `${NEWER.test(name) ? '_xlfn.' : ''}${name}(${written.join(',')})`;
  }
}
