import * as arithmetic from './arithmetic';
import * as bessel from './bessel';
import * as distributions from './distributions';
import * as elementary from './elementary';
import * as gamma from './gamma';
import * as logic from './logic';
import * as normal from './normal';
import type { Operation } from './operation';
import * as piecewise from './piecewise';

const isOperation = (value: unknown): value is Operation =>
  typeof value === 'object' && value !== null && 'arity' in value;

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  [arithmetic, bessel, distributions, elementary, gamma, logic, normal, piecewise]
    .flatMap((module): unknown[] => Object.values(module))
    .filter(isOperation)
    .map((operation) => [operation.name, operation]),
);
