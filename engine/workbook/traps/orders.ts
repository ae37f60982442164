/** For each step that compares, the places of each two operands of which the first must be the less. */
export const ORDERS: Readonly<Partial<Record<string, readonly (readonly [less: number, more: number])[]>>> = {
  '<': [[0, 1]],
  '<=': [[0, 1]],
  '>': [[1, 0]],
  '>=': [[1, 0]],
  SPEC: [
    [0, 2],
    [1, 0],
  ],
};
