/**
 * Affine forms (Comba and Stolfi). A register holds centre + Σ coefficient × symbol ± error, each symbol being some
 * number in [−1, 1], together with a plain interval that holds the centre. Registers that share a symbol move together.
 */
import type { Interval } from '../../interval/interval';
import { lengthened } from '../network/columns';

/** Covers the rounding of a sum of a few hundred sizes. */
export const UP = 1 + 1e-13;
/** Covers underflow, and is large enough to keep subnormal numbers, which are slow, away. */
export const TINY = 1e-140;

/** A register's fields, which its coefficients follow. */
export const LO = 0;
export const HI = 1;
export const CENTRE = 2;
export const ERROR = 3;
/** At least the sum of the coefficients' sizes. */
export const RADIUS = 4;
const STAMP = 5;
export const FIELDS = 6;

export const DOUBTFUL = 1;
/** Without it, the coefficients are not even written. */
export const HAS_SYMBOLS = 2;
const HAS_NAMES = 4;

/**
 * Inputs have the first symbols. The rest form a ring, from which errors are given names so that they too can cancel:
 * that is what keeps a recurrence from wrapping. When a name comes round again, its old uses become errors once more.
 */
export class Registers {
  data = new Float64Array(0);
  flags = new Uint8Array(0);
  stride = FIELDS;
  private count = 0;
  private inputs = 0;
  private ring = 0;
  /** The count of names given. */
  private clock = 0;

  /** Forgets every register, and begins with so many. */
  reset(count: number, inputs: number, ring: number): void {
    [this.inputs, this.ring, this.stride, this.clock, this.count] = [inputs, ring, FIELDS + inputs + ring, 0, 0];
    this.allocate(count);
  }

  /** Returns the first of some new registers. */
  allocate(more = 1): number {
    this.count += more;
    this.data = lengthened(this.data, this.count, this.stride);
    this.flags = lengthened(this.flags, this.count);
    return this.count - more;
  }

  rangeOf(register: number, out: Interval): Interval {
    return out.set(this.data[register * this.stride + LO], this.data[register * this.stride + HI]);
  }

  isDoubtful(register: number): boolean {
    return (this.flags[register] & DOUBTFUL) !== 0;
  }

  /** How far a register can be from its centre. */
  reachOf(register: number): number {
    const { data } = this;
    const at = register * this.stride;
    return Math.max(data[at + HI] - data[at + CENTRE], data[at + CENTRE] - data[at + LO]) * UP;
  }

  /** Any number in `range`, unrelated to the others. */
  setRange(register: number, { lo, hi }: Interval, isDoubtful = false): void {
    const at = register * this.stride;
    this.data[at + LO] = lo;
    this.data[at + HI] = hi;
    this.forgetSymbols(register);
    if (isDoubtful) this.flags[register] = DOUBTFUL;
  }

  setInput(register: number, range: Interval, symbol: number): void {
    this.setRange(register, range);
    this.moveErrorTo(register, symbol);
  }

  /**
   * Completes a register whose fields have been written, from arguments with these flags. Its form narrows its interval,
   * and is dropped if it says less than that does.
   */
  settle(register: number, flags: number): void {
    const { data } = this;
    const at = register * this.stride;
    const centre = data[at + CENTRE];
    const reach = (data[at + RADIUS] + data[at + ERROR]) * UP + Number.EPSILON * Math.abs(centre);
    if (!(reach < Infinity)) return this.forgetSymbols(register);
    const lo = (data[at + LO] = Math.max(data[at + LO], centre - reach));
    const hi = (data[at + HI] = Math.min(data[at + HI], centre + reach));
    if (!(2 * data[at + ERROR] < hi - lo && lo <= centre && centre <= hi)) return this.forgetSymbols(register);
    data[at + STAMP] = this.clock;
    this.flags[register] = flags & (HAS_SYMBOLS | HAS_NAMES);
  }

  /** For a register that will be used more than once. */
  nameError(register: number): void {
    const { data } = this;
    const at = register * this.stride;
    const error = data[at + ERROR];
    if (this.ring === 0 || !(error > 1e-14 * Math.abs(data[at + CENTRE]) && error < Infinity)) return;
    this.clock++;
    this.expire(register);
    this.moveErrorTo(register, this.inputs + (this.clock % this.ring));
    data[at + STAMP] = this.clock;
    this.flags[register] |= HAS_NAMES;
  }

  /** Before a register is read: turns the names that have since been given to other errors back into error. */
  expire(register: number): void {
    if ((this.flags[register] & HAS_NAMES) === 0) return;
    const { data, ring, clock } = this;
    const at = register * this.stride;
    const given = Math.min(ring, clock - data[at + STAMP]);
    if (given === 0) return;
    const names = at + FIELDS + this.inputs;
    let error = data[at + ERROR];
    for (let i = 0, name = clock % ring; i < given; i++, name = (name || ring) - 1) {
      error += Math.abs(data[names + name]);
      data[names + name] = 0;
    }
    data[at + ERROR] = error * UP;
    data[at + STAMP] = clock;
    if (given === ring) this.flags[register] &= ~HAS_NAMES;
  }

  private forgetSymbols(register: number): void {
    const { data } = this;
    const at = register * this.stride;
    const lo = data[at + LO];
    const hi = data[at + HI];
    data[at + CENTRE] = lo === hi ? lo : lo / 2 + hi / 2;
    data[at + ERROR] = lo === hi ? 0 : this.reachOf(register);
    data[at + RADIUS] = 0;
    this.flags[register] = 0;
  }

  /** The symbol must have no coefficient in the register. */
  private moveErrorTo(register: number, symbol: number): void {
    const { data, stride } = this;
    const at = register * stride;
    if ((this.flags[register] & HAS_SYMBOLS) === 0) data.fill(0, at + FIELDS, at + stride);
    data[at + FIELDS + symbol] = data[at + ERROR];
    data[at + RADIUS] = (data[at + RADIUS] + data[at + ERROR]) * UP;
    data[at + ERROR] = 0;
    this.flags[register] |= HAS_SYMBOLS;
  }
}
