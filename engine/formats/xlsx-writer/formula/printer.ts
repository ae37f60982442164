import { outlineOf } from '../../../language/outline';
import type { Expression, Reference } from '../../../language/syntax';
import { NO_UNIT, type Unit } from '../../../language/units/unit';
import type { ExcelNames } from '../excel-names';
import { addressOf } from './addresses';
import { COMPLEX_OPERATORS, Complexity } from './complex';
import { isCoherent, numberInSi, toSi } from './conversions';
import { EXCEL_FUNCTIONS, type Parameter } from './excel-functions';
import { errorLiteral, numberLiteral, textFormula, textLiteral } from './literals';
import { OWN_FUNCTIONS } from './own-functions';
import type { Binary, CallExpression } from './trees';

const PRECEDENCE = new Map(Object.entries({ '&': 1, '+': 2, '-': 2, '*': 3, '/': 3, '^': 4 }));
const OF_UNARY = 5;
const SIGNS = { '+': 1, '-': -1, '%': 0.01 };
const CAN_BE_CELLS = new Set(['cell', 'range', 'name', 'call', 'error']);

/** The calls that give cells, each with how it is written from its arguments. */
const GIVING_CELLS = new Map<string, (args: readonly string[]) => string>([
  ['#', (args) => `_xlfn.ANCHORARRAY(${args[0]})`],
  [':', (args) => args.join(':')],
  [' ', (args) => `(${args.join(' ')})`],
  [',', (args) => `(${args.join()})`],
]);

/** What lies behind a reference. */
export interface Referent {
  /** Those of its numbers, each once. */
  readonly units: readonly Unit[];
  readonly hasComplex: boolean;
}

/** Nothing for a sheet or a name that does not exist. */
export type LookUp = (reference: Reference) => Referent | undefined;

const precedenceOf = ({ operator }: Binary): number => PRECEDENCE.get(operator) ?? 0;
const isTypedInBrackets = ({ start, left }: Binary): boolean => start < left.start;

/** Spells one formula as Excel's files do. Its settings depend on what it finds, so it may have to print twice. */
export class Printer {
  hasUnits = false;
  isInSi = false;
  /** How `@` is written. */
  oneValue: 'sign' | 'function' | 'nothing' = 'function';

  readonly units = new Set<Unit>();
  readonly complexity: Complexity;
  hasOneValue = false;
  isReworded = false;
  refusal?: string;
  private readonly variables: ReadonlySet<Expression>;

  constructor(
    private readonly root: Expression,
    private readonly names: ExcelNames,
    private readonly lookUp: LookUp,
  ) {
    this.variables = new Set(outlineOf(root).variables);
    this.complexity = new Complexity((reference) => lookUp(reference)?.hasComplex === true);
  }

  text(): string {
    return this.print(this.root);
  }

  /** In brackets, if it binds more loosely than `least`. */
  private print(part: Expression, as: Parameter = 'value', least = 0): string {
    if (as === 'cells' && !CAN_BE_CELLS.has(part.kind))
      return this.refuse('Excel takes only cells where this has a computed value.');
    switch (part.kind) {
      case 'number':
        return this.inUnit(this.number(part.value.toNumber()), [part.unit ?? NO_UNIT], part, as);
      case 'text':
        return textFormula(part.value);
      case 'boolean':
        return String(part.value).toUpperCase();
      case 'error':
        return errorLiteral(part.code);
      case 'omitted':
        return '';
      case 'array':
        return `{${part.rows.map((row) => row.map((item) => this.constant(item)).join(',')).join(';')}}`;
      case 'unary': {
        if (part.operator !== '+' && this.complexity.of(part))
          return this.reworded(`IMPRODUCT(${SIGNS[part.operator]},${this.print(part.operand)})`);
        const operand = this.print(part.operand, 'value', OF_UNARY);
        return part.operator === '%' ? `${operand}%` : part.operator + operand;
      }
      case 'binary':
        return this.binary(part, least);
      case 'call':
        return this.call(part, as, least);
      default:
        return this.reference(part, as);
    }
  }

  private refuse(why: string): string {
    this.refusal ??= why;
    return '';
  }

  private reworded(text: string): string {
    this.isReworded = true;
    return text;
  }

  private number(x: number): string {
    return numberLiteral(x) ?? this.refuse('It has a number beyond Excel’s range.');
  }

  /** `a+b+c+…` nests to the left as deep as it is long, so that side is a loop. */
  private binary(outermost: Binary, least: number): string {
    const spine = [outermost];
    for (let left = outermost.left; left.kind === 'binary'; left = left.left) spine.push(left);
    const innermost = spine[spine.length - 1];
    let text = this.print(innermost.left, 'value', precedenceOf(innermost));
    let isComplex = this.complexity.of(innermost.left);
    for (let step = spine.pop(); step; step = spine.pop()) {
      const name = COMPLEX_OPERATORS.get(step.operator);
      isComplex = name !== undefined && (isComplex || this.complexity.of(step.right));
      if (isComplex) {
        text = this.reworded(`${name}(${text},${this.print(step.right)})`);
        continue;
      }
      const outer = spine.at(-1);
      text += step.operator + this.print(step.right, 'value', precedenceOf(step) + 1);
      if (precedenceOf(step) < (outer ? precedenceOf(outer) : least) || isTypedInBrackets(step)) text = `(${text})`;
    }
    return text;
  }

  /** An item between braces, where Excel takes no operator but a minus sign. */
  private constant(item: Expression, factor = 1): string {
    if (item.kind === 'unary') return this.constant(item.operand, factor * SIGNS[item.operator]);
    if (item.kind === 'number') {
      const { value, unit = NO_UNIT } = item;
      this.units.add(unit);
      const x = factor * value.toNumber();
      return this.number(Number((this.isInSi ? numberInSi(x, unit) : x).toPrecision(15)));
    }
    const isPlain = item.kind === 'boolean' || item.kind === 'error';
    const text = item.kind === 'text' ? textLiteral(item.value) : isPlain ? this.print(item) : undefined;
    return factor === 1 && text ? text : this.refuse('Excel takes only numbers and short texts between braces.');
  }

  private inUnit(text: string, units: readonly Unit[], part: Expression, as: Parameter): string {
    for (const unit of units) this.units.add(unit);
    if (!this.isInSi || as === 'cells' || units.every(isCoherent)) return text;
    if (units.length > 1) return this.refuse('It reads a range whose cells differ in unit.');
    return toSi(text, units[0], this.complexity.of(part));
  }

  private reference(part: Reference, as: Parameter): string {
    if (part.kind === 'name' && this.variables.has(part))
      return `_xlpm.${this.names.name(part.name).replaceAll('.', '_')}`;
    const referent = this.lookUp(part);
    if (!referent && part.kind === 'name' && part.unit) return this.inUnit('1', [part.unit], part, as);
    if (!referent && part.sheet !== undefined) return '#REF!';
    return this.inUnit(addressOf(part, this.names), referent?.units ?? [], part, as);
  }

  /** Cells that are reached from others are taken to have the unit of the first that is named. */
  private fromCells(text: string, call: CallExpression, as: Parameter): string {
    let first: Expression | undefined = call;
    while (first?.kind === 'call') first = first.args.at(0);
    const isNamed = first?.kind === 'cell' || first?.kind === 'range' || first?.kind === 'name';
    return this.inUnit(text, (first && isNamed && this.lookUp(first as Reference)?.units) || [], call, as);
  }

  private call(typed: CallExpression, as: Parameter, least: number): string {
    const { name, args } = typed;
    if (name === '@') return this.oneOf(args[0], as, least);
    const operator = GIVING_CELLS.get(name);
    if (operator) return this.fromCells(operator(args.map((arg) => this.print(arg, 'cells'))), typed, as);

    const own = OWN_FUNCTIONS.get(name);
    const meaning = own && args.length > 0 ? own(args, this.hasUnits) : typed;
    if (!meaning) return this.refuse(`Excel has no formula for this use of ${name}.`);
    if (meaning.kind === 'call' && meaning.name === name && EXCEL_FUNCTIONS.has(name))
      return this.excelCall(meaning, as);
    return meaning === typed
      ? this.refuse(`Excel has no function ${name}.`)
      : this.reworded(this.print(meaning, as, least));
  }

  private oneOf(operand: Expression, as: Parameter, least: number): string {
    this.hasOneValue = true;
    if (this.oneValue === 'function') return `_xlfn.SINGLE(${this.print(operand, as)})`;
    return this.oneValue === 'sign' ? `@${this.print(operand, as, OF_UNARY)}` : this.print(operand, as, least);
  }

  private excelCall(call: CallExpression, as: Parameter): string {
    const { name, args } = call;
    const definition = EXCEL_FUNCTIONS.get(name);
    if (!definition?.takes(args.length)) return this.refuse(`Excel’s ${name} does not take that number of arguments.`);
    if (name === 'LET') {
      if (args.some((arg, i) => i % 2 === 0 && i < args.length - 1 && !this.variables.has(arg)))
        return this.refuse('A variable of LET has no name.');
      // This tells it which of the variables are complex.
      this.complexity.of(call);
    }
    const written = args.map((arg, i) => {
      const parameter = definition.parameter(i);
      return this.print(arg, as === 'cells' && parameter === 'range' && arg.kind !== 'array' ? as : parameter);
    });
    const text = `${definition.written}(${written.join(',')})`;
    return name === 'OFFSET' ? this.fromCells(text, call, as) : text;
  }
}
