import { density, normalCdf } from '../../interval/normal';
import type { Distribution, Input } from '../../language/syntax';
import type { Limits } from '../../solver/leaf';
import { curveOfTail, pickedBy, type Curve } from './curves';
import type { Random } from './random';
import type { StatsOptions } from './types';

const DEFAULT_DISTRIBUTION: Distribution = { shape: 'normal', sigmas: 3 };
const FAR_TAIL = 10;

/** How one input varies in production. */
export interface Spread {
  readonly mean: number;
  readonly sigma: number;
  readonly halfWidth: number;
  /** What varies independently in it. */
  readonly terms: readonly { readonly sigma: number; readonly curve: Curve }[];
  fill(out: Float64Array, count: number, random: Random): void;
}

/** E[z²] for a unit normal centred on `shift`, kept only within ±`limit`. */
function truncatedSquare(shift: number, limit: number): number {
  const [a, b] = [-limit - shift, limit - shift];
  const mass = normalCdf(b) - normalCdf(a);
  const first = (density(a) - density(b)) / mass;
  return 1 + (a * density(a) - b * density(b)) / mass + 2 * shift * first + shift * shift;
}

/** Of a unit normal that is off centre by `shift` to either side, and kept only within ±`limit`. */
function shiftedCurve(shift: number, limit: number): Curve {
  const above = (x: number): number => normalCdf(shift - x) + normalCdf(-shift - x);
  return curveOfTail((x) => (above(x) - above(limit)) / (above(-limit) - above(limit)), limit);
}

function drawn(mean: number, sigma: number, halfWidth: number, curve: Curve, draw: (random: Random) => number): Spread {
  const fill = (out: Float64Array, count: number, random: Random): void => {
    for (let i = 0; i < count; i++) out[i] = mean + draw(random);
  };
  return { mean, sigma, halfWidth, terms: [{ sigma, curve }], fill };
}

function normalSpread(mean: number, halfWidth: number, sigmas: number, { truncate, meanShift }: StatsOptions): Spread {
  const sigma = halfWidth / sigmas;
  if (!truncate && meanShift === 0) {
    const terms = [{ sigma, curve: (z: number): number => sigma * z }];
    return { mean, sigma, halfWidth, terms, fill: (out, count, random) => random.fillNormal(out, count, mean, sigma) };
  }
  // A lot centred outside the limits would be nearly all scrap, and take for ever to sample.
  const shift = truncate ? Math.min(meanShift, sigmas) : meanShift;
  const square = truncate ? truncatedSquare(shift, sigmas) : 1 + shift * shift;
  const unitCurve = shiftedCurve(shift, truncate ? sigmas : shift + FAR_TAIL);
  return drawn(
    mean,
    sigma * Math.sqrt(square),
    halfWidth,
    (z) => sigma * unitCurve(z),
    (random) => {
      let z = random.normal() + shift;
      while (truncate && Math.abs(z) > sigmas) z = random.normal() + shift;
      return random.uniform() < 0.5 ? sigma * z : -sigma * z;
    },
  );
}

export function heldAt(value: number): Spread {
  return { mean: value, sigma: 0, halfWidth: 0, terms: [], fill: (out, count) => out.fill(value, 0, count) };
}

/** Each part is drawn by itself. */
function sumOf(parts: readonly Spread[], offset: number): Spread {
  const total = (of: (part: Spread) => number): number => parts.reduce((sum, part) => sum + of(part), 0);
  const fill = (out: Float64Array, count: number, random: Random): void => {
    const draws = new Float64Array(count);
    out.fill(offset, 0, count);
    for (const part of parts) {
      part.fill(draws, count, random);
      for (let i = 0; i < count; i++) out[i] += draws[i];
    }
  };
  const sigma = Math.sqrt(total((part) => part.sigma ** 2));
  const terms = parts.flatMap((part) => part.terms);
  return {
    mean: offset + total(({ mean }) => mean),
    sigma,
    halfWidth: total(({ halfWidth }) => halfWidth),
    terms,
    fill,
  };
}

/** Nothing for an input with an infinite limit. The terms of `10k ±1% ±0.5%` vary independently. */
export function spreadOf(
  limits: Limits,
  { distribution, nominal, terms }: Pick<Input, 'distribution' | 'nominal' | 'terms'>,
  options: StatsOptions,
): Spread | undefined {
  if (!terms || !nominal || limits.integer) return spreadWithin(limits, distribution, options);
  const parts = terms.flatMap(
    ({ lo, hi }) => spreadWithin({ min: lo, max: hi, integer: false }, distribution, options) ?? [],
  );
  return sumOf(parts, nominal.toNumber());
}

/** One of `count` deviations, each as likely as the next. They are in order. */
function oneOf(
  mean: number,
  sigma: number,
  halfWidth: number,
  count: number,
  deviation: (i: number) => number,
): Spread {
  const curve: Curve = (z) => deviation(pickedBy(z, count));
  return drawn(mean, sigma, halfWidth, curve, (random) => deviation(Math.floor(random.uniform() * count)));
}

function readingsSpread(values: readonly number[], halfWidth: number): Spread {
  const average = (of: (value: number) => number): number => values.reduce((sum, x) => sum + of(x), 0) / values.length;
  const mean = average((x) => x);
  return oneOf(mean, Math.sqrt(average((x) => (x - mean) ** 2)), halfWidth, values.length, (i) => values[i] - mean);
}

/** An integer takes each of its values equally often. */
function spreadWithin(
  { min, max, integer }: Limits,
  given: Distribution | undefined,
  options: StatsOptions,
): Spread | undefined {
  if (!min || !max) return undefined;
  const [mean, half] = [min.add(max).toNumber() / 2, max.sub(min).toNumber() / 2];
  const distribution = given ?? DEFAULT_DISTRIBUTION;
  if (integer) {
    const count = 2 * half + 1;
    return oneOf(mean, Math.sqrt((count * count - 1) / 12), half, count, (i) => i - half);
  }
  if (distribution.shape === 'normal') return normalSpread(mean, half, distribution.sigmas, options);
  if (distribution.shape === 'readings')
    return readingsSpread(
      distribution.places.map((place) => mean + half * (2 * place - 1)),
      half,
    );
  if (distribution.shape === 'uniform') {
    const curve: Curve = (z) => half * (2 * normalCdf(z) - 1);
    return drawn(mean, half / Math.sqrt(3), half, curve, (random) => half * (2 * random.uniform() - 1));
  }
  const curve: Curve = (z) => Math.sign(z) * half * (1 - Math.sqrt(2 * normalCdf(-Math.abs(z))));
  return drawn(mean, half / Math.sqrt(6), half, curve, (random) => half * (random.uniform() - random.uniform()));
}
