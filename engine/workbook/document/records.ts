import { noteKey } from './key-lists';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Assignment that also works for a key such as `__proto__`. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  noteKey(record, key, true);
}

/** Names of cells and of sheets ignore letter case. */
export function foldCase(name: string): string {
  return name.toLowerCase();
}

export function sameName(a: string, b: string): boolean {
  return foldCase(a) === foldCase(b);
}

/** The record's own spelling of a name. */
export function findKey(record: object | undefined, name: string): string | undefined {
  const folded = foldCase(name);
  return Object.keys(record ?? {}).find((key) => foldCase(key) === folded);
}
