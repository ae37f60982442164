import { Rational } from '../engine/interval/rational';
import { MONTH_NAMES } from '../engine/language/calendar';
import { parseEntry } from '../engine/language/entry';

/** The entry at an index, where the seeds are at 0, 1, 2 and so on. */
type Series = (index: number) => string;

/** An entry that may belong to a series: a value, and the pattern that it must share with its neighbours. */
interface Term {
  pattern: string;
  value: Rational;
  /** One such term makes a series on its own, as `Part 1` does and `10` does not. */
  counts: boolean;
  /** Of names that come round again. */
  period?: number;
  write: (value: Rational) => string;
}

const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const CYCLES = [MONTH_NAMES, DAYS].flatMap((names) => [names.map((name) => name.slice(0, 3)), names]);

/**
 * Continues the seeds of a fill, forwards or backwards. Each run of like seeds is a series of its own. The result is
 * undefined where a seed is simply repeated.
 */
export function continuation(seeds: readonly string[]): (index: number) => string | undefined {
  // May is both a short and a long name, so its neighbours decide.
  const cycles = seeds.some((seed) => seed.length > 3) ? CYCLES.toReversed() : CYCLES;
  const terms = seeds.map((seed) => termOf(seed, cycles));
  const runs = new Array<{ start: number; length: number; series: Series } | undefined>(seeds.length);
  for (let start = 0, end = 1; start < terms.length; start = end++) {
    const first = terms[start];
    if (!first) continue;
    while (terms[end]?.pattern === first.pattern) end++;
    const length = end - start;
    if (length > 1 || first.counts)
      runs.fill({ start, length, series: trend(terms.slice(start, end) as Term[]) }, start, end);
  }
  return (index) => {
    const round = Math.floor(index / seeds.length);
    const seed = index - round * seeds.length;
    const run = runs[seed];
    return run?.series(round * run.length + seed - run.start);
  };
}

function termOf(entry: string, cycles: readonly string[][]): Term | undefined {
  if (entry.startsWith('=')) return undefined;
  const { kind } = parseEntry(entry);
  if (kind === 'number' || kind === 'input') return numberTerm(entry);
  return kind === 'text' ? (cycleTerm(entry, cycles) ?? numberedTerm(entry)) : undefined;
}

/** `10`, `5%`, `25 mm ±0.1`: the leading number changes and the rest stays. */
function numberTerm(entry: string): Term | undefined {
  const [, digits = '', rest = ''] = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(.*)$/is.exec(entry) ?? [];
  const value = Rational.fromDecimal(digits);
  // In `1..5` and `4k7` the rest is part of the value.
  if (!value || /^(\s*\.\.|[.,]|\p{L}\d)/u.test(rest)) return undefined;
  const write = (next: Rational): string =>
    (next.toDecimal() ?? String(Number(next.toNumber().toPrecision(15)))) + rest;
  return { pattern: `number ${rest}`, value, counts: false, write };
}

/** `Part 7`, `R01 (top)`: the last number counts up. */
function numberedTerm(entry: string): Term | undefined {
  const match = [...entry.matchAll(/\d+/g)].at(-1);
  if (!match || match[0].length > 15) return undefined;
  const [digits] = match;
  const [before, after] = [entry.slice(0, match.index), entry.slice(match.index + digits.length)];
  const width = digits.startsWith('0') ? digits.length : 0;
  const write = (next: Rational): string => before + String(next.abs().round().toNumber()).padStart(width, '0') + after;
  return { pattern: JSON.stringify([before, after]), value: Rational.of(BigInt(digits)), counts: true, write };
}

function cycleTerm(entry: string, cycles: readonly string[][]): Term | undefined {
  for (const names of cycles) {
    const index = names.findIndex((name) => name.toLowerCase() === entry.toLowerCase());
    if (index < 0) continue;
    const write = (next: Rational): string => {
      const name = names.at(next.round().toNumber() % names.length) ?? '';
      if (entry === entry.toUpperCase()) return name.toUpperCase();
      return entry === entry.toLowerCase() ? name.toLowerCase() : name;
    };
    return { pattern: names[0], value: Rational.of(index), counts: true, write, period: names.length };
  }
  return undefined;
}

/** The least-squares line through the terms, exactly, so that 0.1 and 0.2 lead to 0.3. */
function trend(terms: readonly Term[]): Series {
  const [{ write, period }] = terms;
  const values = terms.map(({ value }) => value);
  // December is followed by a thirteenth month.
  for (let i = 1; period && i < values.length; i++) {
    while (values[i].compare(values[i - 1]) < 0) values[i] = values[i].add(Rational.of(period));
  }
  const count = BigInt(values.length);
  const centred = (index: number): Rational => Rational.of(2n * BigInt(index) - count + 1n, 2n);
  const sum = (parts: Rational[]): Rational => parts.reduce((total, part) => total.add(part).reduced());
  const mean = sum(values).div(Rational.of(count));
  const spread = Rational.of(count * (count * count - 1n), 12n);
  const slope = count === 1n ? Rational.ONE : sum(values.map((value, i) => value.mul(centred(i)))).div(spread);
  return (index) => write(mean.add(slope.mul(centred(index))));
}
