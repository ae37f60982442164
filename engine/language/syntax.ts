import type { Rational } from '../interval/rational';
import type { Unit } from './units/unit';

export const ERROR_CODES = [
  '#NULL!',
  '#DIV/0!',
  '#VALUE!',
  '#REF!',
  '#NAME?',
  '#NUM!',
  '#N/A',
  '#SPILL!',
  '#CALC!',
  '#UNIT!',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** Offsets into the entry as typed, its leading `=` included; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Rows and columns count from zero. `fixed` is Excel's `$`. */
export interface Corner {
  row: number;
  col: number;
  rowFixed: boolean;
  colFixed: boolean;
}

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';
export type BinaryOperator = '+' | '-' | '*' | '/' | '^' | '&' | Comparison;

export type Expression = Span &
  (
    | { kind: 'number'; value: Rational; unit?: Unit }
    | { kind: 'text'; value: string }
    | { kind: 'boolean'; value: boolean }
    | { kind: 'error'; code: ErrorCode }
    /** An argument left out, as in `SPEC(gap, 0, )`. */
    | { kind: 'omitted' }
    /** `sheet` may be a span of sheets, such as `Jan:Mar`. */
    | { kind: 'cell'; sheet?: string; at: Corner }
    /** Corners are as typed, in either order. `A:A` and `1:1` span the grid, with the spanning axis fixed. */
    | { kind: 'range'; sheet?: string; from: Corner; to: Corner }
    /** It stands for `unit` if nothing has that name, as the K of `23e-6/K` may. */
    | { kind: 'name'; sheet?: string; name: string; unit?: Unit }
    | { kind: 'unary'; operator: '+' | '-' | '%'; operand: Expression }
    | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
    /**
     * `name` is in upper case, without Excel's `_xlfn.` prefix. The parser knows no function, but `a ±t ±u` is a call of
     * `±`. So are the operators on references: `@`, `#`, `:`, `,` for a union and a space for an intersection.
     */
    | { kind: 'call'; name: string; args: Expression[] }
    | { kind: 'array'; rows: Expression[][] }
  );

export type Reference = Expression & { kind: 'cell' | 'range' | 'name' };

/** A set of numbers given by its limits. A limit left out is infinite. */
export interface Domain {
  lo?: Rational;
  hi?: Rational;
  integer: boolean;
  unit?: Unit;
}

/** How an input varies in production. Its limits lie `sigmas` standard deviations from the centre of a normal one. */
export type Distribution =
  | { shape: 'uniform' }
  | { shape: 'triangular' }
  | { shape: 'normal'; sigmas: number }
  /** `MEASURED`'s: where each reading lies, in order, from 0 at the lower limit to 1 at the upper. */
  | { shape: 'readings'; places: readonly number[] };

/** How far one tolerance reaches from the nominal, down and up, in the entry's unit. */
export interface Term {
  lo: Rational;
  hi: Rational;
}

export interface Input {
  kind: 'input';
  domain: Domain;
  /** An unbounded input has none. */
  nominal?: Rational;
  distribution?: Distribution;
  /** `~any`: a range that the product must work over, and no tolerance of a part. It has no distribution. */
  condition?: true;
  /** Where there are several, as in `10k ±1% ±0.5%`. They add up to the limits, and each varies by itself. */
  terms?: readonly Term[];
  warning?: string;
}

export interface Formula {
  kind: 'formula';
  expression: Expression;
  /** `… in [10, 15]` */
  domain?: Domain;
  /** `… to mA` */
  displayUnit?: Unit;
  /** `… ~uniform` and `… ~any`, for the inputs that it makes. */
  distribution?: Distribution;
  condition?: true;
  /** About the way it is written, such as `-x^2`. */
  warning?: string;
}

/** What the text of one cell means. Numbers are in the entry's own unit. */
export type Entry =
  | { kind: 'blank' }
  | { kind: 'text'; text: string }
  | { kind: 'boolean'; value: boolean }
  | { kind: 'number'; value: Rational; unit?: Unit }
  | Input
  | { kind: 'unknown'; domain: Domain }
  | Formula
  | { kind: 'invalid'; code: ErrorCode; message: string; span?: Span };
