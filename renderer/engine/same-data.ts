/** Whether two pieces of plain data say the same, in whatever order. A member that is undefined is as one left out. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isCompound(a) || !isCompound(b)) return false;
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => isSameData(item, b[i]));
  for (const key in a) if (!isSameData(a[key], b[key])) return false;
  for (const key in b) if (a[key] === undefined && b[key] !== undefined) return false;
  return true;
}

const isCompound = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
