/**
 * `Object.keys` on a large table is one long step. So a document, which alone writes to its tables, keeps their keys
 * beside them.
 */
const lists = new WeakMap<object, Set<string>>();

/** From now on, every write to the table must be reported to `noteKey`. */
export function keepKeys(table: object): void {
  if (!lists.has(table)) lists.set(table, new Set(Object.keys(table)));
}

export function noteKey(table: object, key: string, isPresent: boolean): void {
  if (isPresent) lists.get(table)?.add(key);
  else lists.get(table)?.delete(key);
}

/** Of any table, in no set order. */
export function keysOf(table: object): string[] {
  const list = lists.get(table);
  return list ? [...list] : Object.keys(table);
}
