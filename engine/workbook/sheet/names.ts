import { foldCase, isRecord } from '../document/records';
import { addressProblem } from './places';
import { describe, table, text } from './rules';

export function nameKeyProblem(name: string): string | undefined {
  if (name === '') return 'is empty';
  if (addressProblem(name.toUpperCase())) return undefined;
  return `is a cell address, so it cannot be a name: use ${name.replace(/\d/, '_$&')}`;
}

/** The first name that repeats an earlier one in any letter case. */
export function repeatedName(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(foldCase(name)).size);
}

const nameTable = table(nameKeyProblem, text);

export function namesProblem(value: unknown): string | undefined {
  const repeated = isRecord(value) ? repeatedName(Object.keys(value)) : undefined;
  return repeated === undefined ? nameTable(value) : `${describe(repeated)} is defined twice`;
}
