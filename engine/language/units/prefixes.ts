import { PREFIXES } from './atoms';

/** A unit for display, and the powers of ten by which a number grows when it is put in that unit. */
export interface Rescaling {
  readonly unit: string;
  readonly decades: number;
}

/** The units whose prefix may change, with the smallest and largest prefix in common use. */
const USUAL = new Map(Object.entries({ m: [-9, 3], g: [-6, 3], s: [-12, 0], F: [-15, 0], H: [-12, 0] }));
for (const symbol of 'A V Ω S W VA Hz C J N Pa T Wb Ah Wh'.split(' ')) USUAL.set(symbol, [-12, 9]);

const SYMBOLS = new Map([[0, ''], ...[...PREFIXES].map(([symbol, exponent]) => [exponent, symbol] as const)]);

/** 0.8 V and 1200 MPa read well as they are. So does 0.005 mm, since a drawing keeps to one unit. */
function readsWell(size: number, base: string): boolean {
  return base === 'm' ? size >= 1e-3 && size < 1e5 : size >= 0.1 && size < 1e4;
}

/** A better prefix for a number of this size: 0.000895 MHz is 895 Hz. Nothing if the unit should stay. */
export function betterPrefix(unit: string, size: number): Rescaling | undefined {
  const [base, own] = USUAL.has(unit) ? [unit, 0] : [unit.slice(1), PREFIXES.get(unit[0])];
  const [least, most] = USUAL.get(base) ?? [NaN, NaN];
  if (own === undefined || readsWell(size, base)) return undefined;
  // The nudge keeps a bound that is rounded down from 1 mA out of the microamperes.
  const exponent = 3 * Math.floor((Math.log10(size) + own) / 3 + 1e-9);
  const isUsual = exponent >= least && exponent <= most && exponent !== own;
  return isUsual ? { unit: SYMBOLS.get(exponent) + base, decades: own - exponent } : undefined;
}
