/** Before results could spill, a range gave the cell in line with the formula wherever one value was needed. */
import { parseFormula } from '../../language/formula';
import { isGiven } from '../../language/shapes';
import type { Expression } from '../../language/syntax';
import type { SheetData, WorkbookData } from '../../workbook/data';
import { NameTable, type Definition } from '../../workbook/graph/name-table';
import { GIVING_ARRAYS, letterOf } from './signatures';

export type Names = Pick<WorkbookData, 'names'> & { readonly sheets: readonly Pick<SheetData, 'name' | 'names'>[] };

export interface Dialect {
  /** Operators inside a function such as SUM work element by element. */
  readonly isElementWise: boolean;
  /** Any other function is left as it is, with its arguments. */
  knows(name: string): boolean;
}

/** What a part may give. A line is a range of one row or column. */
type Shape = 'one' | 'line' | 'range' | 'array';
/** What is needed of it. For a `value` an array will do, but no range; for a `reference` either, but no operator on one. */
type Place = 'one' | 'value' | 'reference' | 'array';
type Call = Expression & { kind: 'call' };

interface Scope {
  readonly sheet: number;
  readonly variables?: ReadonlyMap<string, Shape>;
  /** Where an `@` goes. */
  readonly marks: number[];
}

const MAY_GIVE_MANY = new RegExp(`[:{#]|(?:INDIRECT|OFFSET|INDEX|${GIVING_ARRAYS.join('|')})\\(`, 'i');
const MOVING_ROW = /(?<=(?<![\p{L}\p{N}_.\\])[A-Z]{1,3})\d+(?![\p{L}\p{N}_.\\(!])/gu;

const ofOperand = (place: Place): Place => (place === 'reference' ? 'value' : place);
const elementWise = (shapes: readonly Shape[]): Shape => (shapes.every((shape) => shape === 'one') ? 'one' : 'array');

/** A place of zero gives a whole row or column. */
const isNeverZero = (arg: Expression | undefined): boolean =>
  arg?.kind === 'number'
    ? arg.value.toNumber() >= 1
    : arg?.kind === 'call' && /^(X?MATCH|ROWS?|COLUMNS?)$/.test(arg.name);

/** The same for a formula and those filled down from it. */
function patternOf(entry: string): string {
  let first: number | undefined;
  return entry.replace(MOVING_ROW, (row) => `\0${Number(row) - (first ??= Number(row))}`);
}

function resultOf({ name, args }: Call, shapes: readonly Shape[]): Shape {
  const taken = (letter: string): Shape[] => shapes.filter((_, i) => letterOf(name, i) === letter);
  if (GIVING_ARRAYS.includes(name) || elementWise(taken('v')) === 'array') return 'array';
  if (['INDIRECT', '#', ':', ' '].includes(name)) return 'range';
  if (name === 'ROW' || name === 'COLUMN') return elementWise(shapes);
  if (name === 'OFFSET') return args.slice(3).some(isGiven) ? 'range' : (shapes.at(0) ?? 'one');
  if (name === 'XLOOKUP') return shapes[2] === 'range' ? 'range' : 'one';
  if (name === 'INDEX') {
    const isOne = isNeverZero(args.at(1)) && (isGiven(args.at(2)) ? isNeverZero(args[2]) : shapes[0] === 'line');
    return isOne ? 'one' : shapes[0] === 'array' ? 'array' : 'range';
  }
  const many = taken('p').filter((shape) => shape !== 'one');
  return many.length === 0 ? 'one' : many.includes('array') ? 'array' : 'range';
}

/** Writes `@` wherever a formula of such a program takes one value of many, so that it means the same here. */
export class OneValueMarker {
  private readonly names = new NameTable();
  private readonly shapes = new Map<Definition, Map<number, Shape>>();
  private readonly sheets: ReadonlyMap<string, number>;
  private readonly hasNamesOfMany: boolean;
  private readonly unchanged = new Set<string>();

  constructor(
    { names, sheets }: Names,
    private readonly dialect: Dialect,
  ) {
    this.sheets = new Map(sheets.map(({ name }, index) => [name.toLowerCase(), index]));
    for (const [name, meaning] of Object.entries(names)) this.names.define(name, meaning);
    sheets.forEach((sheet, index) => {
      for (const [name, meaning] of Object.entries(sheet.names ?? {})) this.names.define(name, meaning, index);
    });
    this.hasNamesOfMany = this.names.all().some(({ text }) => MAY_GIVE_MANY.test(text));
  }

  mark(entry: string, sheet: number): string {
    if (!this.hasNamesOfMany && !MAY_GIVE_MANY.test(entry)) return entry;
    const pattern = `${sheet}${patternOf(entry)}`;
    if (this.unchanged.has(pattern)) return entry;
    const formula = parseFormula(entry);
    const marks: number[] = [];
    if (formula.kind === 'formula') this.fit(formula.expression, 'one', { sheet, marks });
    if (marks.length === 0) this.unchanged.add(pattern);
    return marks.sort((a, b) => b - a).reduce((text, at) => `${text.slice(0, at)}@${text.slice(at)}`, entry);
  }

  /** Returns the part's shape once it is marked. */
  private fit(part: Expression, place: Place, scope: Scope): Shape {
    const shape = this.shapeOf(part, place, scope);
    if (shape === 'one' || !(place === 'one' || (place === 'value' && shape !== 'array'))) return shape;
    scope.marks.push(part.start);
    return 'one';
  }

  private shapeOf(part: Expression, place: Place, scope: Scope): Shape {
    switch (part.kind) {
      case 'range': {
        const { from, to } = part;
        return from.col === to.col || (from.row === to.row && from.rowFixed === to.rowFixed) ? 'line' : 'range';
      }
      case 'array':
        return 'array';
      case 'name':
        return this.shapeOfName(part, scope);
      case 'unary':
        if (part.operator === '+') return this.fit(part.operand, place, scope);
        return elementWise([this.fit(part.operand, ofOperand(place), scope)]);
      case 'binary': {
        const operands: Expression[] = [];
        let left: Expression = part;
        for (; left.kind === 'binary'; left = left.left) operands.push(left.right);
        return elementWise([left, ...operands].map((operand) => this.fit(operand, ofOperand(place), scope)));
      }
      case 'call':
        if (!this.dialect.knows(part.name)) return 'one';
        return part.name === 'LET' ? this.shapeOfLet(part, place, scope) : this.shapeOfCall(part, place, scope);
      default:
        return 'one';
    }
  }

  private wholeIn(place: Place): Place {
    return place === 'array' || this.dialect.isElementWise ? 'array' : 'reference';
  }

  private shapeOfCall(call: Call, place: Place, scope: Scope): Shape {
    const places: Record<string, Place> = { v: ofOperand(place), r: this.wholeIn(place), a: 'array', p: place };
    const shapes = call.args.map((arg, i) => this.fit(arg, places[letterOf(call.name, i)], scope));
    return resultOf(call, shapes);
  }

  private shapeOfLet({ args }: Call, place: Place, outer: Scope): Shape {
    const variables = new Map(outer.variables);
    const scope = { ...outer, variables };
    for (let i = 0; i + 2 < args.length; i += 2) {
      const [variable, shape] = [args[i], this.fit(args[i + 1], this.wholeIn(place), scope)];
      if (variable.kind === 'name') variables.set(variable.name.toLowerCase(), shape);
    }
    return args.length > 0 ? this.fit(args[args.length - 1], place, scope) : 'one';
  }

  private shapeOfName({ name, sheet: qualifier }: Expression & { kind: 'name' }, scope: Scope): Shape {
    const variable = qualifier === undefined ? scope.variables?.get(name.toLowerCase()) : undefined;
    if (variable) return variable;
    const sheet = qualifier === undefined ? scope.sheet : (this.sheets.get(qualifier.toLowerCase()) ?? scope.sheet);
    const definition = this.names.find(name, sheet);
    if (!definition?.meaning) return 'one';
    const bySheet = this.shapes.get(definition) ?? new Map<number, Shape>();
    if (!bySheet.has(sheet)) {
      // This ends a name that is defined by itself.
      this.shapes.set(definition, bySheet.set(sheet, 'one'));
      bySheet.set(sheet, this.shapeOf(definition.meaning, 'array', { sheet, marks: [] }));
    }
    return bySheet.get(sheet) ?? 'one';
  }
}
