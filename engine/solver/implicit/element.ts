import { add, div } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { evaluate, type Operation } from '../operations/operation';
import type { Bend } from './form/lifting';

/** A bend in its place in a circuit. It has a port for each argument that is an unknown, and the first has its output. */
export class Element {
  readonly operation: Operation;
  readonly result: number;
  /** Each port, with the argument that it is and the unknown that it reads. */
  readonly ports: readonly { port: number; argument: number; unknown: number }[];

  constructor(
    private readonly bend: Bend,
    readonly row: number,
    readonly firstPort: number,
  ) {
    this.operation = bend.operation;
    this.result = bend.result;
    this.ports = bend.args
      .flatMap((unknown, argument) => (typeof unknown === 'number' ? { unknown, argument } : []))
      .map((each, i) => ({ ...each, port: firstPort + i }));
  }

  /** Its value and its slope along each port, without the gain. Nothing if it may be undefined there. */
  over(ports: readonly Interval[]): { value: Interval; slopes: Interval[] } | undefined {
    const [a, b = a, c = a] = this.argumentsAt(ports);
    const value = new Interval();
    if (evaluate(this.operation, value, a, b, c, 0)) return undefined;
    const slopes = this.ports.map(({ argument }) => {
      const slope = new Interval();
      this.operation.slope(slope, argument, value, a, b, c);
      return slope.isEmpty() ? slope.setEntire() : slope;
    });
    return { value, slopes };
  }

  /** Narrows its ports, in place, to what can give a result within `slack` of this one. */
  narrow(ports: readonly Interval[], result: Interval, slack: number, gain: Interval): void {
    const [a, b = a, c = a] = this.argumentsAt(ports);
    const value = Interval.of(-slack, slack);
    add(value, value, result);
    div(value, value, gain);
    for (const { argument } of this.ports) this.operation.narrow(argument, value, a, b, c);
  }

  private argumentsAt(ports: readonly Interval[]): Interval[] {
    let port = this.firstPort;
    return this.bend.args.map((arg) => (typeof arg === 'number' ? ports[port++] : arg.range));
  }
}
