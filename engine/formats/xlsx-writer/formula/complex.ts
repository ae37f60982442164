/** Leeway's operators work on complex numbers. Excel's do not, and it has a function for each. */
import type { BinaryOperator, Expression, Reference } from '../../../language/syntax';

const GIVES_COMPLEX = /^(COMPLEX|IM(?!ABS$|REAL$|AGINARY$|ARGUMENT$).*)$/;
const PASSES_ON = /^(IF|IFS|IFERROR|IFNA|CHOOSE|SWITCH|INDEX|[VHX]?LOOKUP|OFFSET|NOMINAL|@|#)$/;

export const COMPLEX_OPERATORS: ReadonlyMap<BinaryOperator, string> = new Map([
  ['+', 'IMSUM'],
  ['-', 'IMSUB'],
  ['*', 'IMPRODUCT'],
  ['/', 'IMDIV'],
  ['^', 'IMPOWER'],
] as const);

/** Tells which parts of one formula may be complex. */
export class Complexity {
  private readonly variables = new Set<string>();
  private readonly known = new Map<Expression, boolean>();

  constructor(private readonly holdsComplex: (reference: Reference) => boolean) {}

  /** A variable of LET. */
  bind(variable: Expression, value: Expression): void {
    if (variable.kind === 'name' && this.of(value)) this.variables.add(variable.name.toLowerCase());
  }

  of(part: Expression): boolean {
    const isComplex = this.known.get(part) ?? this.find(part);
    this.known.set(part, isComplex);
    return isComplex;
  }

  private find(part: Expression): boolean {
    switch (part.kind) {
      case 'name':
        return this.variables.has(part.name.toLowerCase()) || this.holdsComplex(part);
      case 'cell':
      case 'range':
        return this.holdsComplex(part);
      case 'unary':
        return this.of(part.operand);
      case 'binary': {
        let left: Expression = part;
        for (; left.kind === 'binary' && COMPLEX_OPERATORS.has(left.operator); left = left.left)
          if (this.of(left.right)) return true;
        return left.kind !== 'binary' && this.of(left);
      }
      case 'call':
        if (part.name !== 'LET')
          return GIVES_COMPLEX.test(part.name) || (PASSES_ON.test(part.name) && part.args.some((arg) => this.of(arg)));
        for (let i = 0; i + 2 < part.args.length; i += 2) this.bind(part.args[i], part.args[i + 1]);
        return part.args.slice(-1).some((result) => this.of(result));
      default:
        return false;
    }
  }
}
