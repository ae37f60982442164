import type { Factors } from './factors';
import { products, roundUp, scaled } from './sparse';
import type { Wiring } from './wiring';

/** The quantity unknowns · x + outputs · y, for y the ports' outputs. It may be off by blur · |x|. */
export interface Probe {
  readonly unknowns: Float64Array;
  readonly outputs: Float64Array;
  readonly blur: Float64Array;
}

/** How a probe answers to small changes, at one set of slopes. */
export interface Adjoint {
  /** λ: to a load on each row. */
  readonly rows: Float64Array;
  /** To each port's output, and the rounding in that. */
  readonly ports: Float64Array;
  readonly rounding: Float64Array;
  /** Bounds how far these are from solving their equations. */
  readonly residual: Float64Array;
}

/** `factors` are those of the matrix at these slopes. */
export function adjointOf(wiring: Wiring, factors: Factors, slopes: Float64Array, probe: Probe): Adjoint {
  const forms = wiring.forms.transposed;

  const pull = forms.addProduct(probe.unknowns.slice(), products(probe.outputs, slopes));
  const rows = factors.solveTransposed(scaled(pull, -1));
  const rounding = new Float64Array(slopes.length);
  const ports = wiring.weights.transposed.addProduct(probe.outputs.slice(), rows, rounding);

  const residual = wiring.blur.transposed.addSizes(probe.blur.slice(), rows);
  const left = wiring.constants.transposed.addProduct(probe.unknowns.slice(), rows, residual);
  forms.addProduct(left, products(ports, slopes), residual);
  for (let j = 0; j < left.length; j++) residual[j] += Math.abs(left[j]);
  return { rows, ports, rounding: roundUp(rounding), residual: roundUp(residual) };
}
