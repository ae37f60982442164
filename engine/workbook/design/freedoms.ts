/** What `VARY`, `VARYTOL`, `MINIMIZE` and `MAXIMIZE` state. Numbers are in the unit of the input's cell. */
import type { Rational } from '../../interval/rational';
import type { Entry, Expression } from '../../language/syntax';
import { notationOf, toleranceOf } from '../../language/tolerance-text';
import type { Cell } from '../graph/cell';
import { isCondition } from '../graph/condition';
import { shareWrittenIn } from '../shown-unit';
import type { Statement } from '../values/statements';

const FAR_TIGHTER = 0.1;

/** What a number may be: anything from `low` to `high`, or only the rising `values`, of which those are the ends. */
export interface Choice {
  readonly low: Rational;
  readonly high: Rational;
  readonly values?: readonly Rational[];
}

/** Where a formula that makes an input has its nominal, as a literal, and its first tolerance or its zone. */
export interface FormulaParts {
  readonly nominal?: Expression;
  readonly tolerance?: Expression;
  readonly zone?: Expression;
  /** It is a `PROFILE` with an outside, whose zone cannot change by itself. */
  readonly isUnequal?: boolean;
}

const isLiteral = (part: Expression): boolean =>
  part.kind === 'number' || (part.kind === 'unary' && part.operator === '-' && part.operand.kind === 'number');

export function formulaPartsOf(entry: Entry): FormulaParts {
  const root = entry.kind === 'formula' ? entry.expression : undefined;
  if (root?.kind !== 'call') return {};
  const [first, second] = root.args;
  if (root.name === '±') return { nominal: isLiteral(first) ? first : undefined, tolerance: second };
  if (root.name === 'PROFILE' && root.args.length > 1) return { isUnequal: true };
  return root.name === 'POSITION' || root.name === 'PROFILE' ? { zone: first } : {};
}

/** Why a design cannot change that of this cell. */
export function objectionTo(input: Cell, what: 'nominal' | 'tolerance'): string | undefined {
  const { entry, address } = input;
  if (isCondition(input)) return `${address} is a condition (~any), which a design never changes.`;
  if (entry.kind === 'number' || toleranceOf(entry)) return undefined;
  if (entry.kind === 'unknown') return `${address} is an unknown, which its equations decide.`;
  if (entry.kind === 'input') return `${address} is a range of whole numbers, or has no limit, so it has no ${what}.`;
  const parts = formulaPartsOf(entry);
  if (what === 'tolerance' && parts.isUnequal)
    return `${address} is an unequal profile. Put its zone and its outside in cells, and VARY those.`;
  return (what === 'nominal' ? parts.nominal : (parts.tolerance ?? parts.zone))
    ? undefined
    : `The ${what} of ${address} comes from a formula. Put the number that may change in a cell, and VARY that.`;
}

export class NominalFreedom implements Statement {
  constructor(
    readonly input: Cell,
    readonly choice: Choice,
  ) {}

  objection(): string | undefined {
    return objectionTo(this.input, 'nominal');
  }
}

/** The tolerance is half the width between the limits. Of several `±` terms, it is the first. */
export class ToleranceFreedom implements Statement {
  constructor(
    readonly input: Cell,
    readonly choice: Choice,
    /** It is a share of the nominal, and no size. */
    readonly isShare: boolean,
  ) {}

  objection(): string | undefined {
    return objectionTo(this.input, 'tolerance') ?? this.doubt();
  }

  /** Beside `10k ±1%`, the grades 0.001 and 0.01, or 0.1 and 1, are hardly meant as ohms. */
  private doubt(): string | undefined {
    const { entry, text, address } = this.input;
    const old = toleranceOf(entry);
    if (!old || old.unit || this.isShare || notationOf(text) !== 'percent' || shareWrittenIn(text)) return undefined;
    return this.choice.high.toNumber() < (FAR_TIGHTER * old.hi.sub(old.lo).toNumber()) / 2
      ? `${address} has its tolerance in %, but these would be sizes. Write them in %, or that of ${address} as a size.`
      : undefined;
  }
}

/** The value of its own cell is what is made small or large. */
export class Goal implements Statement {
  constructor(readonly sense: 'minimize' | 'maximize') {}

  objection(): undefined {}
}
