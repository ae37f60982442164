import { Interval } from '../../interval/interval';
import { EDGES } from '../network/graph';
import { applyTo } from './arithmetic';
import type { Program } from './program';
import { Registers } from './registers';

const MOST_NAMES = 16;
const EMPTY = new Interval().setEmpty();

/** Evaluates a whole program over one box in affine arithmetic. Each slot has the register of its own number. */
export class Pass {
  readonly registers = new Registers();

  constructor(readonly program: Program) {}

  /**
   * `rangeOf` gives each input's range, by node. Those that are `free` get a symbol. Naming errors is slower, and keeps
   * them from growing.
   */
  evaluate(rangeOf: (node: number) => Interval, free: readonly number[], namesErrors: boolean): void {
    const { registers, program } = this;
    const { nodes, args, uses, graph } = program;
    let names = 0;
    for (let slot = 0; namesErrors && names < MOST_NAMES && slot < nodes.length; slot++)
      if (uses[slot] > 1 && graph.operations[nodes[slot]]) names++;
    registers.reset(nodes.length, free.length, names);
    for (const slot of program.inputs) registers.setRange(slot, rangeOf(nodes[slot]));
    free.forEach((node, symbol) => registers.setInput(program.slotOf(node), rangeOf(node), symbol));
    for (let slot = 0; slot < nodes.length; slot++) {
      const operation = graph.operations[nodes[slot]];
      const leaf = graph.leaves[nodes[slot]];
      if (operation) {
        applyTo(registers, operation, slot, args[EDGES * slot], args[EDGES * slot + 1], args[EDGES * slot + 2]);
        if (uses[slot] > 1) registers.nameError(slot);
      } else if (leaf?.role === 'constant') registers.setRange(slot, leaf.scalar.range, leaf.scalar.doubtful);
      else if (leaf?.role === 'fault') registers.setRange(slot, EMPTY, true);
    }
  }

  rangeOf(slot: number): Interval {
    return this.registers.rangeOf(slot, new Interval());
  }
}
