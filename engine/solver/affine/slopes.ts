import { div, mul } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { lengthened } from '../network/columns';
import { EDGES } from '../network/graph';
import type { Operation } from '../operations/operation';
import { chainRule } from './chain-rule';
import { Derivatives, NO_REGISTER } from './derivatives';
import type { Pass } from './pass';

/** The slopes of every slot of a pass, carried forward along one input at a time. */
export class Slopes {
  private readonly derivatives: Derivatives;
  /** The register of each slot's change along the input in hand. It may be that of its argument. */
  private tangents = new Int32Array(0);
  private input = 0;
  /** The registers from here on are for tangents, and are used again for each input. */
  private firstOwn = 0;
  private zero = NO_REGISTER;

  constructor(private readonly pass: Pass) {
    this.derivatives = new Derivatives(pass);
  }

  /** Call after each evaluation. */
  begin(mayBeRelative: boolean): void {
    const { length } = this.pass.program.nodes;
    this.firstOwn = this.pass.registers.allocate(length + 1);
    this.tangents = lengthened(this.tangents, length);
    this.derivatives.begin(mayBeRelative);
    this.zero = this.derivatives.constant(0);
  }

  differentiate(input: number): void {
    const { tangents, derivatives } = this;
    const { registers, program } = this.pass;
    const { nodes, args, uses, graph } = program;
    this.input = program.slotOf(input);
    tangents.fill(NO_REGISTER, 0, nodes.length);
    tangents[this.input] = derivatives.one;
    for (let slot = this.input + 1; slot < nodes.length; slot++) {
      const edge = EDGES * slot;
      if ((tangents[args[edge]] & tangents[args[edge + 1]] & tangents[args[edge + 2]]) === NO_REGISTER) continue;
      const operation = graph.operations[nodes[slot]];
      if (!operation) continue;
      tangents[slot] = registers.isDoubtful(slot) ? derivatives.entire : this.tangentOf(operation, slot);
      if (uses[slot] > 1) registers.nameError(tangents[slot]);
    }
  }

  /** Along the input last differentiated. A jump is an infinite slope. */
  of(slot: number): Interval {
    const { pass, input } = this;
    const { isRelative } = this.derivatives;
    if (this.tangents[slot] === NO_REGISTER) return Interval.of(0);
    const slope = pass.rangeOf(this.tangents[slot]);
    if (isRelative[slot]) mul(slope, slope, pass.rangeOf(slot));
    if (isRelative[input]) div(slope, slope, pass.rangeOf(input));
    return slope;
  }

  private tangentOf(operation: Operation, slot: number): number {
    const { tangents, derivatives, zero } = this;
    const { registers, program } = this.pass;
    // The condition of an IF, which may jump, is added apart.
    const k = operation.arity === 3 ? 1 : 0;
    const jump = k === 1 ? tangents[program.args[EDGES * slot]] : NO_REGISTER;
    const t = tangents[program.args[EDGES * slot + k]];
    const u = operation.arity > 1 ? tangents[program.args[EDGES * slot + k + 1]] : NO_REGISTER;
    const p = t === NO_REGISTER ? zero : derivatives.along(operation, slot, k);
    const q = u === NO_REGISTER ? zero : derivatives.along(operation, slot, k + 1);
    const z = this.firstOwn + slot;
    if (jump !== NO_REGISTER) {
      const [branches, height] = [this.firstOwn + program.nodes.length, derivatives.along(operation, slot, 0)];
      chainRule(registers, branches, p, t, q, u);
      chainRule(registers, z, derivatives.one, branches, height, jump);
    } else if (p === derivatives.one && q === zero) return t;
    else if (q === derivatives.one && p === zero) return u;
    else chainRule(registers, z, p, t, q, u);
    return z;
  }
}
