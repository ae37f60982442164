import { Interval } from '../../interval/interval';
import { lengthened } from '../network/columns';
import { EDGES } from '../network/graph';
import { ADD, DIVIDE, MULTIPLY, SUBTRACT } from '../operations/arithmetic';
import type { Operation } from '../operations/operation';
import { applyTo } from './arithmetic';
import { ELASTICITIES, LOG_PARTIALS, PARTIALS, type Algebra } from './partials';
import type { Pass } from './pass';

export const NO_REGISTER = -1;
const ENTIRE = new Interval();

const [scratch, own, ...operands] = Array.from({ length: 2 + EDGES }, () => new Interval());

const isSum = (operation: Operation): boolean => operation === ADD || operation === SUBTRACT;

/**
 * The partial derivatives of a pass, each worked out when first needed. Where it can, a slot's change is taken relative
 * to its value: products then add exact numbers, so that a factor which cancels does so exactly.
 */
export class Derivatives implements Algebra {
  one = NO_REGISTER;
  entire = NO_REGISTER;
  isRelative = new Uint8Array(0);
  private known = new Int32Array(0);

  constructor(private readonly pass: Pass) {}

  /** Call after each evaluation. */
  begin(mayBeRelative: boolean): void {
    const { registers, program } = this.pass;
    const { length } = program.nodes;
    this.one = this.constant(1);
    registers.setRange((this.entire = registers.allocate()), ENTIRE);
    this.known = lengthened(this.known, length, EDGES).fill(NO_REGISTER, 0, EDGES * length);
    this.isRelative = lengthened(this.isRelative, length).fill(0, 0, length);
    for (let slot = length - 1; slot >= 0 && mayBeRelative; slot--) this.chooseScale(slot);
  }

  /** The change of a slot for a change of its argument `k`, each on its own scale. */
  along(operation: Operation, slot: number, k: number): number {
    const edge = EDGES * slot + k;
    if (this.known[edge] === NO_REGISTER)
      this.known[edge] = this.defined(this.scaled(operation, slot, k)) ?? this.entire;
    return this.known[edge];
  }

  constant(x: number): number {
    const register = this.pass.registers.allocate();
    this.pass.registers.setRange(register, own.set(x, x));
    return register;
  }

  apply(operation: Operation, a: number, b = a): number {
    const register = this.pass.registers.allocate();
    applyTo(this.pass.registers, operation, register, a, b, a);
    return register;
  }

  /** Users come first, and mark their arguments. A sum's own slopes are exact as they are, so it is relative only for the sake of a sole user, and if its terms do not cancel. */
  private chooseScale(slot: number): void {
    const { isRelative } = this;
    const { graph, nodes, args, uses } = this.pass.program;
    const operation = graph.operations[nodes[slot]];
    const [a, b] = [args[EDGES * slot], args[EDGES * slot + 1]];
    const isSuited =
      !operation ||
      (ELASTICITIES.has(operation) &&
        (!isSum(operation) || (isRelative[slot] === 1 && uses[slot] === 1 && !this.cancels(slot, a, b))));
    isRelative[slot] = Number(isSuited && this.isNonzero(slot) && this.isNonzero(a) && this.isNonzero(b));
    if (operation && (isRelative[slot] === 1 || LOG_PARTIALS.has(operation))) isRelative[a] = isRelative[b] = 1;
  }

  private cancels(sum: number, a: number, b: number): boolean {
    const sizeOf = (slot: number): number => this.pass.registers.rangeOf(slot, scratch).magnitude();
    return sizeOf(sum) < Math.max(sizeOf(a), sizeOf(b)) / 2;
  }

  private isNonzero(slot: number): boolean {
    const { registers } = this.pass;
    return !registers.isDoubtful(slot) && !registers.rangeOf(slot, scratch).contains(0) && scratch.isBounded();
  }

  private scaled(operation: Operation, slot: number, k: number): number {
    const { args } = this.pass.program;
    const [a, b, arg] = [args[EDGES * slot], args[EDGES * slot + 1], args[EDGES * slot + k]];
    // No formula tells of a jump, such as that of ATAN2 at half a turn.
    const isSmooth = !operation.jumps || this.pass.rangeOf(this.slopeOf(operation, slot, k)).isBounded();
    const from = (table: typeof PARTIALS): number | undefined =>
      isSmooth ? this.defined(table.get(operation)?.(this, k, slot, a, b)) : undefined;
    const plain = (): number => from(PARTIALS) ?? this.slopeOf(operation, slot, k);
    if (!this.isRelative[slot])
      return this.isRelative[arg] ? (from(LOG_PARTIALS) ?? this.apply(MULTIPLY, plain(), arg)) : plain();
    if (this.isRelative[arg]) return from(ELASTICITIES) ?? this.apply(MULTIPLY, plain(), this.apply(DIVIDE, arg, slot));
    const elasticity = isSum(operation) ? undefined : from(ELASTICITIES);
    return elasticity === undefined ? this.apply(DIVIDE, plain(), slot) : this.apply(DIVIDE, elasticity, arg);
  }

  private defined(register: number | undefined): number | undefined {
    return register === undefined || this.pass.registers.isDoubtful(register) ? undefined : register;
  }

  private slopeOf(operation: Operation, slot: number, k: number): number {
    const { registers, program } = this.pass;
    for (let i = 0; i < EDGES; i++) registers.rangeOf(program.args[EDGES * slot + i], operands[i]);
    operation.slope(scratch, k, registers.rangeOf(slot, own), operands[0], operands[1], operands[2]);
    const register = registers.allocate();
    registers.setRange(register, scratch.isEmpty() ? ENTIRE : scratch);
    return register;
  }
}
