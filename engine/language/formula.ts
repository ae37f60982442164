import type { BinaryOperator, Entry, ErrorCode, Expression, Formula, Span } from './syntax';
import { tokenize, type Token } from './tokens';
import { parseUnit } from './units/parse-unit';
import { printedUnits } from './units/printed-unit';
import type { Unit } from './units/unit';
import { parseDomain } from './values/domain';
import { readWith, type Invalid } from './values/reader';
import { readSpread } from './values/spread';

const DEEPEST = 256;
const NEGATED_BASE = 'As in Excel, -x^2 means (-x)^2. Write -(x^2) if that is what you mean, or (-x)^2 if not.';

const HINTS = new Map([
  [';', ' Separate arguments with commas, and write decimals with a point.'],
  [',', ' Write decimals with a point.'],
  [':', ' A range is two references with a colon between them, such as A1:B9.'],
]);

/** Excel's precedence. All of them group to the left, ^ too. */
const OPERATORS = new Map<string, { operator: BinaryOperator; precedence: number }>(
  ([['=', '<>', '<', '<=', '>', '>='], ['&'], [], ['+', '-'], ['*', '/'], ['^']] as const).flatMap(
    (level, precedence) => level.map((operator) => [operator, { operator, precedence }] as const),
  ),
);

/** `±` stands in the gap between `&` and `+`. */
const OF_TOLERANCE = 2;

const MAY_REFER = new Set<Expression['kind']>(['cell', 'range', 'name', 'call', 'error']);

function operation(name: string, args: Expression[], start = args[0].start): Expression {
  return { kind: 'call', start, end: args[args.length - 1].end, name, args };
}

function invalid(message: string, { start, end }: Span, code: ErrorCode = '#VALUE!'): Invalid {
  return { kind: 'invalid', code, message, span: { start, end } };
}

/** Stops at the first fault: from then on it sees no more tokens, and unwinds. */
class Parser {
  fault?: Invalid;
  warning?: string;
  private at = 0;
  private depth = 0;

  constructor(
    private readonly entry: string,
    private readonly tokens: readonly Token[],
  ) {}

  get next(): Token | undefined {
    return this.fault || this.at >= this.tokens.length ? undefined : this.tokens[this.at];
  }

  expression(lowest = 0): Expression {
    const start = this.next?.start ?? this.entry.length;
    const isNegated = this.symbol() === '-';
    const mayHaveTolerance = (): boolean => lowest <= OF_TOLERANCE && this.symbol() === '±';
    let left: Expression = mayHaveTolerance() ? { kind: 'omitted', start, end: start } : this.operand();
    for (;;) {
      if (mayHaveTolerance()) left = this.tolerances(left, start);
      const found = OPERATORS.get(this.symbol());
      if (!found || found.precedence < lowest) return left;
      const { operator, precedence } = found;
      this.at++;
      if (operator === '^' && isNegated) this.warning = NEGATED_BASE;
      const right = this.expression(precedence + 1);
      left = { kind: 'binary', start, end: right.end, operator, left, right };
    }
  }

  private tolerances(nominal: Expression, start: number): Expression {
    const args = [nominal];
    while (this.take('±')) args.push(this.expression(OF_TOLERANCE + 1));
    return operation('±', args, start);
  }

  /** Blames the next token for not being what was wanted. */
  unexpected(wanted: string): Expression {
    const { next, entry } = this;
    const span = next ?? { start: entry.length - 1, end: entry.length };
    const found = next ? `“${entry.slice(next.start, next.end).slice(0, 30)}” stands` : 'The formula ends';
    const hint = HINTS.get(this.symbol()) ?? '';
    this.fault ??= invalid(
      next?.kind === 'invalid' ? next.message : `${found} where ${wanted} is needed.${hint}`,
      span,
    );
    return { kind: 'omitted', start: span.start, end: span.end };
  }

  private symbol(): string {
    const { next } = this;
    return next?.kind === 'symbol' ? next.symbol : '';
  }

  private take(symbol: string): boolean {
    const isThere = this.symbol() === symbol;
    if (isThere) this.at++;
    return isThere;
  }

  /** Takes a closing bracket, and returns where it ends. */
  private close(bracket: string, wanted: string): number {
    return this.take(bracket) ? this.tokens[this.at - 1].end : this.unexpected(wanted).end;
  }

  private descend(token: Token): void {
    if (++this.depth > DEEPEST) this.fault ??= invalid(`A formula may nest at most ${DEEPEST} levels deep.`, token);
  }

  /** In quotes, a link to another file looks like the name of a sheet. */
  private checkSheet(sheet: string | undefined, token: Token): void {
    if (sheet?.includes('[')) this.fault ??= invalid('Leeway has no links to other files.', token, '#REF!');
  }

  private operand(): Expression {
    const { next, depth } = this;
    const symbol = this.symbol();
    let operand: Expression;
    if (next && (symbol === '-' || symbol === '+')) {
      this.at++;
      this.descend(next);
      const inner = this.operand();
      operand = { kind: 'unary', start: next.start, end: inner.end, operator: symbol, operand: inner };
    } else if (next && this.take('@')) operand = operation('@', [this.intersection()], next.start);
    else operand = this.intersection();
    while (this.take('%')) {
      this.descend(this.tokens[this.at - 1]);
      operand = { kind: 'unary', start: operand.start, end: this.tokens[this.at - 1].end, operator: '%', operand };
    }
    this.depth = depth;
    return operand;
  }

  /** A space intersects only beside a range. Between two cells or names, an operator has been forgotten. */
  private intersection(): Expression {
    let left = this.range();
    for (let next = this.next; next?.kind === 'reference' || next?.kind === 'name'; next = this.next) {
      const isLeftRange = left.kind === 'range' || (left.kind === 'call' && left.name === ' ');
      if (!isLeftRange && !(left.kind === 'name' && next.kind === 'reference' && next.reference.to)) break;
      this.descend(next);
      left = operation(' ', [left, this.range()]);
    }
    return left;
  }

  private range(): Expression {
    let left = this.spill();
    while (MAY_REFER.has(left.kind) && this.take(':')) {
      this.descend(this.tokens[this.at - 1]);
      left = operation(':', [left, this.spill()]);
    }
    return left;
  }

  private spill(): Expression {
    const anchor = this.primary();
    if (this.symbol() !== '#' || !MAY_REFER.has(anchor.kind)) return anchor;
    return { ...operation('#', [anchor]), end: this.tokens[this.at++].end };
  }

  private primary(): Expression {
    const token = this.next;
    const symbol = this.symbol();
    if (
      !token ||
      token.kind === 'invalid' ||
      token.kind === 'suffix' ||
      (token.kind === 'symbol' && symbol !== '(' && symbol !== '{')
    ) {
      return this.unexpected('a value');
    }
    this.at++;
    const { start, end } = token;
    if (token.kind === 'reference') {
      const { sheet, from, to } = token.reference;
      this.checkSheet(sheet, token);
      return to ? { kind: 'range', start, end, sheet, from, to } : { kind: 'cell', start, end, sheet, at: from };
    }
    if (token.kind === 'name') {
      this.checkSheet(token.sheet, token);
      const word = token.sheet === undefined ? token.name.toUpperCase() : '';
      return word === 'TRUE' || word === 'FALSE' ? { kind: 'boolean', start, end, value: word === 'TRUE' } : token;
    }
    if (token.kind !== 'function' && token.kind !== 'symbol') return token;
    this.descend(token);
    if (token.kind === 'function') return this.call(token.name, start);
    if (symbol === '{') return this.array(token);
    const parts = [this.expression()];
    while (MAY_REFER.has(parts[0].kind) && this.take(',')) parts.push(this.expression());
    const inner = parts.length > 1 ? operation(',', parts) : parts[0];
    inner.start = start;
    inner.end = this.close(')', 'an operator or )');
    return inner;
  }

  private call(name: string, start: number): Expression {
    this.take('(');
    const args: Expression[] = [];
    if (this.symbol() !== ')') {
      do {
        const at = this.next?.start ?? start;
        args.push(
          this.symbol() === ',' || this.symbol() === ')' ? { kind: 'omitted', start: at, end: at } : this.expression(),
        );
      } while (this.take(','));
    }
    return { kind: 'call', start, end: this.close(')', 'a comma or )'), name, args: args.slice() };
  }

  private array(brace: Token): Expression {
    const rows: Expression[][] = [];
    do {
      const row = [this.operand()];
      while (this.take(',')) row.push(this.operand());
      rows.push(row);
    } while (this.take(';'));
    const span = { start: brace.start, end: this.close('}', 'a comma or }') };
    if (rows.some((row) => row.length !== rows[0].length))
      this.fault ??= invalid('The rows of an array must be of one length.', span);
    return { kind: 'array', ...span, rows };
  }
}

function displayUnitOf(text: string): Unit | undefined {
  const closedUp = parseUnit(text.replace(/\s/g, ''));
  const readings = closedUp ? [closedUp] : printedUnits(text.replace(/\s+/g, ' '));
  return readings.length === 1 ? readings[0] : undefined;
}

function withSpread(formula: Formula, text: string, span: Span): Entry {
  const read = readWith((reader) => {
    reader.isCommitted = true;
    const input = readSpread(reader, { kind: 'input', domain: { integer: false } });
    reader.finish();
    return input;
  }, text);
  if (read.kind === 'invalid') return invalid(read.message, span);
  return { ...formula, distribution: read.distribution, condition: read.condition };
}

/** `in [..]` and `to UNIT`, in either order, and then `~uniform` or its like. */
function withSuffix(formula: Formula, text: string, span: Span): Entry {
  const spreadAt = text.search(/~(?!\s*[-+.\d])/);
  if (spreadAt >= 0) {
    const rest = spreadAt === 0 ? formula : withSuffix(formula, text.slice(0, spreadAt).trim(), span);
    return rest.kind === 'formula' ? withSpread(rest, text.slice(spreadAt), span) : rest;
  }
  if (text.startsWith('~')) return invalid('A distribution must follow ~, as in ~uniform.', span);
  const domainFirst = /^in\s*(.+?)(?:\s+to\s+(.+))?$/is.exec(text);
  const unitFirst = /^to\s*(.*?)(?:\s+in\s*((?:\[|int\b).*))?$/is.exec(text);
  const [domainText, unitText] = domainFirst ? [domainFirst[1], domainFirst.at(2)] : [unitFirst?.at(2), unitFirst?.[1]];
  const domain = domainText === undefined ? undefined : parseDomain(domainText);
  if (domain && 'kind' in domain) return invalid(domain.message, span, domain.code);
  const displayUnit = unitText === undefined ? undefined : displayUnitOf(unitText);
  if (unitText !== undefined && !displayUnit)
    return invalid(`“${unitText.slice(0, 30)}” is not a unit that Leeway knows.`, span, '#UNIT!');
  return { ...formula, domain, displayUnit };
}

/** For an entry that starts with `=`. */
export function parseFormula(entry: string): Entry {
  const parser = new Parser(entry, tokenize(entry));
  const expression = parser.expression();
  const { next } = parser;
  if (next && next.kind !== 'suffix') parser.unexpected('an operator');
  if (parser.fault) return parser.fault;
  const formula: Formula = { kind: 'formula', expression, warning: parser.warning };
  return next ? withSuffix(formula, entry.slice(next.start).trim(), next) : formula;
}
