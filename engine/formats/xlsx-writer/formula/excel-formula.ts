import type { Expression, Reference } from '../../../language/syntax';
import { NO_UNIT, type Unit } from '../../../language/units/unit';
import type { ExcelNames } from '../excel-names';
import { addressOf } from './addresses';
import { fromSi, isCoherent, needsConversion, numberInSi, toSi } from './conversions';
import { EXCEL_FUNCTIONS, type Parameter } from './excel-functions';
import { limitFault } from './limits';
import { errorLiteral, numberLiteral, textFormula, textLiteral } from './literals';
import { OWN_FUNCTIONS } from './own-functions';
import type { Binary, CallExpression } from './trees';

const PRECEDENCE = new Map(Object.entries({ '&': 1, '+': 2, '-': 2, '*': 3, '/': 3, '^': 4 }));
const OF_UNARY = 5;
/** They may give several cells, whatever their arguments are. */
const GIVES_CELLS = /^(INDEX|INDIRECT|OFFSET|ROW|COLUMN|TRANSPOSE)$/;

/** What lies behind a reference. */
export interface Referent {
  /** Those of its numbers, each once. */
  readonly units: readonly Unit[];
  readonly isMany: boolean;
}

/** Nothing for a sheet or a name that does not exist. */
export type LookUp = (reference: Reference) => Referent | undefined;

export interface WrittenFormula {
  readonly text: string;
  /** It works on ranges element by element, which Excel does only in an array formula. */
  readonly isArray: boolean;
  /** It differs from what was typed by more than spelling, or leaves out units. */
  readonly isReworded: boolean;
}

/** Why Excel has no such formula, as a sentence. */
export interface Refusal {
  readonly refusal: string;
}

/** Where a part of a formula stands: as which kind of argument, and within which, if any, that takes several values. */
interface Place {
  readonly as: Parameter;
  readonly within?: Parameter;
}

const precedenceOf = ({ operator }: Binary): number => PRECEDENCE.get(operator) ?? 0;
const isTypedInBrackets = ({ start, left }: Binary): boolean => start < left.start;

/** Writes one formula for Excel. With several units in play, it works in SI and converts at both ends. */
export function writeFormula(
  expression: Expression,
  names: ExcelNames,
  lookUp: LookUp,
  resultUnit = NO_UNIT,
): WrittenFormula | Refusal {
  const writer = new Writer(names, lookUp);
  const whole: Place = { as: 'value' };
  let text = writer.print(expression, whole);
  const units = [...writer.units.add(resultUnit)];
  writer.hasUnits = units.some((unit) => unit !== NO_UNIT);
  writer.isInSi = needsConversion(units);
  // What the first pass has found out changes the words.
  if (writer.hasUnits || writer.isArray) text = writer.print(expression, whole);
  if (writer.isInSi) text = fromSi(text, resultUnit);
  const refusal = writer.refusal ?? limitFault(text);
  return refusal ? { refusal } : { text, isArray: writer.isArray, isReworded: writer.isReworded || writer.hasUnits };
}

class Writer {
  readonly units = new Set<Unit>();
  hasUnits = false;
  isInSi = false;
  isArray = false;
  isReworded = false;
  refusal?: string;

  constructor(
    private readonly names: ExcelNames,
    private readonly lookUp: LookUp,
  ) {}

  /** In brackets, if it binds more loosely than `least`. */
  print(expression: Expression, place: Place, least = 0): string {
    if (place.as === 'cells' && !['cell', 'range', 'name', 'call', 'error'].includes(expression.kind))
      return this.refuse('Excel takes only cells where this has a computed value.');
    switch (expression.kind) {
      case 'number':
        return this.inUnit(this.number(expression.value.toNumber()), [expression.unit ?? NO_UNIT], place);
      case 'text':
        return textFormula(expression.value);
      case 'boolean':
        return String(expression.value).toUpperCase();
      case 'error':
        return errorLiteral(expression.code);
      case 'omitted':
        return '';
      case 'array':
        return `{${expression.rows.map((row) => row.map((item) => this.constant(item)).join(',')).join(';')}}`;
      case 'unary': {
        const operand = this.print(expression.operand, { ...place, as: 'value' }, OF_UNARY);
        return expression.operator === '%' ? `${operand}%` : expression.operator + operand;
      }
      case 'binary':
        return this.binary(expression, { ...place, as: 'value' }, least);
      case 'call':
        return this.call(expression, place, least);
      default:
        return this.reference(expression, place);
    }
  }

  private refuse(why: string): string {
    this.refusal ??= why;
    return '';
  }

  private number(x: number): string {
    return numberLiteral(x) ?? this.refuse('It has a number beyond Excel’s range.');
  }

  /** `a+b+c+…` nests to the left as deep as it is long, so that side is a loop. */
  private binary(outermost: Binary, place: Place, least: number): string {
    const spine = [outermost];
    for (let left = outermost.left; left.kind === 'binary'; left = left.left) spine.push(left);
    const innermost = spine[spine.length - 1];
    let text = this.print(innermost.left, place, precedenceOf(innermost));
    for (let step = spine.pop(); step; step = spine.pop()) {
      const outer = spine.at(-1);
      text += step.operator + this.print(step.right, place, precedenceOf(step) + 1);
      if (precedenceOf(step) < (outer ? precedenceOf(outer) : least) || isTypedInBrackets(step)) text = `(${text})`;
    }
    return text;
  }

  /** An item between braces, where Excel takes no operator but a minus sign. */
  private constant(item: Expression, factor = 1): string {
    if (item.kind === 'unary')
      return this.constant(item.operand, factor * { '+': 1, '-': -1, '%': 0.01 }[item.operator]);
    if (item.kind === 'number') {
      const { value, unit = NO_UNIT } = item;
      this.units.add(unit);
      const x = factor * value.toNumber();
      return this.number(Number((this.isInSi ? numberInSi(x, unit) : x).toPrecision(15)));
    }
    const isPlain = item.kind === 'boolean' || item.kind === 'error';
    const text =
      item.kind === 'text' ? textLiteral(item.value) : isPlain ? this.print(item, { as: 'value' }) : undefined;
    return factor === 1 && text ? text : this.refuse('Excel takes only numbers and short texts between braces.');
  }

  private inUnit(text: string, units: readonly Unit[], { as }: Place): string {
    for (const unit of units) this.units.add(unit);
    if (!this.isInSi || as === 'cells' || units.every(isCoherent)) return text;
    return units.length > 1 ? this.refuse('It reads a range whose cells differ in unit.') : toSi(text, units[0]);
  }

  private reference(expression: Reference, place: Place): string {
    const referent = this.lookUp(expression);
    if (!referent && expression.kind === 'name' && expression.unit) return this.inUnit('1', [expression.unit], place);
    if (!referent && expression.sheet !== undefined) return '#REF!';
    const { units = [], isMany = false } = referent ?? {};
    const address = addressOf(expression, this.names);
    if (!isMany) return this.inUnit(address, units, place);
    if (place.as === 'value' && !place.within)
      return this.inUnit(this.isArray ? `_xlfn.SINGLE(${address})` : address, units, place);
    const text = this.inUnit(address, units, place);
    if ((place.as === 'value' || text !== address) && place.within !== 'array') this.isArray = true;
    return text;
  }

  private call(typed: CallExpression, place: Place, least: number): string {
    const own = OWN_FUNCTIONS.get(typed.name);
    const meaning = own && typed.args.length > 0 ? own(typed.args, this.hasUnits) : typed;
    if (!meaning) return this.refuse(`Excel has no formula for this use of ${typed.name}.`);
    if (meaning.kind === 'call' && meaning.name === typed.name && EXCEL_FUNCTIONS.has(typed.name))
      return this.excelCall(meaning, place);
    if (meaning === typed) return this.refuse(`Excel has no function ${typed.name}.`);
    this.isReworded = true;
    return this.print(meaning, place, least);
  }

  private excelCall({ name, args }: CallExpression, place: Place): string {
    const definition = EXCEL_FUNCTIONS.get(name);
    if (!definition?.takes(args.length)) return this.refuse(`Excel’s ${name} does not take that number of arguments.`);
    if (place.within && (place.as === 'value' ? GIVES_CELLS : /^(ROW|COLUMN|TRANSPOSE)$/).test(name))
      this.isArray ||= place.within !== 'array' || name === 'TRANSPOSE';
    const written = args.map((arg, i) => {
      const as = definition.parameter(i);
      // A function among the arguments of SUMPRODUCT, such as IF, does not always work by element as an operator does.
      return this.print(arg, { as, within: as === 'value' ? place.within && 'range' : as });
    });
    return `${definition.written}(${written.join(',')})`;
  }
}
