import { isRecord } from '../document/records';

/** Returns a clause that says what is wrong with a value, or undefined. */
export type Rule = (value: unknown) => string | undefined;

export function expecting(what: string, test: (value: unknown) => boolean): Rule {
  return (value) => {
    if (test(value)) return undefined;
    return value === undefined ? 'is missing' : `must be ${what}, not ${describe(value)}`;
  };
}

export function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  if (typeof value !== 'string') return String(value as number | boolean | null);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

export function oneOf(...choices: readonly string[]): Rule {
  return expecting(choices.map(describe).join(' or '), (value) => choices.includes(value as string));
}

export function between(least: number, most: number): Rule {
  return expecting(`a number from ${least} to ${most}`, (x) => typeof x === 'number' && x >= least && x <= most);
}

export function countBelow(limit: number): Rule {
  return expecting(
    `a whole number from 0 to ${limit - 1}`,
    (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) < limit,
  );
}

export function matching(what: string, pattern: RegExp): Rule {
  return expecting(what, (value) => typeof value === 'string' && pattern.test(value));
}

const object = expecting('an object', isRecord);
export const text = expecting('text in quotes', (value) => typeof value === 'string');
export const flag = expecting('true or false', (value) => typeof value === 'boolean');
export const number = expecting('a number', Number.isFinite);
export const size = expecting('a number, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0);
export const colour = matching('a colour such as "#ffcc00"', /^#[\da-f]{6}$/i);

export function optional(rule: Rule): Rule {
  return (value) => (value === undefined ? undefined : rule(value));
}

/** An object with the `required` members, and any of the `others`. Members that are not listed may be anything. */
export function shape(required: Record<string, Rule>, others: Record<string, Rule> = {}): Rule {
  const musts = Object.entries(required);
  const mays = new Map(Object.entries(others));
  return (value) => {
    if (!isRecord(value)) return object(value);
    for (const [key, rule] of musts) {
      const problem = rule(value[key]);
      if (problem) return `"${key}" ${problem}`;
    }
    for (const key of Object.keys(value)) {
      const problem = value[key] === undefined ? undefined : mays.get(key)?.(value[key]);
      if (problem) return `"${key}" ${problem}`;
    }
    return undefined;
  };
}

/** An object whose keys follow one rule and whose values follow another. */
export function table(keyProblem: (key: string) => string | undefined, rule: Rule): Rule {
  return (value) => {
    if (!isRecord(value)) return object(value);
    for (const key of Object.keys(value)) {
      const problem = keyProblem(key) ?? rule(value[key]);
      if (problem) return `${describe(key)} ${problem}`;
    }
    return undefined;
  };
}

export function listOf(rule: Rule): Rule {
  return (value) => {
    if (!Array.isArray(value)) return value === undefined ? 'is missing' : `must be a list, not ${describe(value)}`;
    const bad = value.findIndex((item) => rule(item));
    return bad < 0 ? undefined : `item ${bad + 1} ${rule(value[bad])}`;
  };
}
