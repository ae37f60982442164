/** How an input varies within its limits: `~uniform`, `~normal(4)`, or `~any` for a condition. */
import type { Input } from '../syntax';
import { Malformed, type Reader } from './reader';

const SHAPES = new Map(
  Object.entries({
    uniform: 'uniform',
    rectangular: 'uniform',
    rect: 'uniform',
    triangular: 'triangular',
    triangle: 'triangular',
    normal: 'normal',
    gaussian: 'normal',
    gauss: 'normal',
    any: 'any',
  } as const),
);

export function readSpread(reader: Reader, input: Input): Input {
  if (!reader.takeMatch(reader.isCommitted ? /^~/ : /^~(?= ?\p{L})/u)) return input;
  reader.isCommitted = true;
  const match = reader.takeMatch(/^([a-z]+)(?: ?\( ?([\d.]+) ?(?:σ|sigma)? ?\))?/i);
  const [shape, sigmas] = [SHAPES.get(match?.[1].toLowerCase() ?? ''), Number(match?.[2] ?? 3)];
  if (shape === 'normal' && sigmas >= 0.1 && sigmas <= 100) return { ...input, distribution: { shape, sigmas } };
  if (shape && shape !== 'normal' && match?.[2] === undefined)
    return shape === 'any' ? { ...input, condition: true } : { ...input, distribution: { shape } };
  throw new Malformed(
    'The distributions are ~uniform, ~triangular and ~normal(4), with the limits at 0.1σ to 100σ. A condition is ~any.',
  );
}
