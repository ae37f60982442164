/** An optimiser cannot follow a corner, but it can keep each of the smooth pieces that meet there low. */
import { ADD, DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from '../../../solver/operations/arithmetic';
import { ABS, MAX, MIN } from '../../../solver/operations/piecewise';
import type { Term, TermPool } from '../../../solver/symbolic/terms';

const MOST_COMBINED = 16;
const DEEPEST = 200;

type Sign = 1 | -1;
const opposite = (sign: Sign): Sign => (sign === 1 ? -1 : 1);

/** Terms of which the greatest is `root`. */
export function piecesOf(pool: TermPool, root: Term): Term[] {
  const known = new Map<number, Term[]>();

  function of(term: Term, sign: Sign, depth: number): Term[] {
    const key = sign * (term.id + 1);
    let pieces = known.get(key);
    if (!pieces) {
      const found = depth < DEEPEST ? split(term, sign, (arg, side) => of(arg, side, depth + 1)) : [];
      known.set(
        key,
        (pieces = found.length > 1 ? [...new Set(found)] : [sign === 1 ? term : pool.apply(NEGATE, term)]),
      );
    }
    return pieces;
  }

  function split({ operation, args: [a, b] }: Term, sign: Sign, inner: (arg: Term, sign: Sign) => Term[]): Term[] {
    if (operation === (sign === 1 ? MAX : MIN)) return [...inner(a, sign), ...inner(b, sign)];
    if (operation === ABS && sign === 1) return [...inner(a, 1), ...inner(a, -1)];
    if (operation === NEGATE) return inner(a, opposite(sign));
    if (operation === ADD || operation === SUBTRACT) {
      const [left, right] = [inner(a, sign), inner(b, operation === ADD ? sign : opposite(sign))];
      const count = left.length * right.length;
      if (count === 1 || (count > MOST_COMBINED && left.length > 1 && right.length > 1)) return [];
      return left.flatMap((one) => right.map((other) => pool.apply(ADD, one, other)));
    }
    if (operation !== MULTIPLY && operation !== DIVIDE) return [];
    const scaled = (own: Term, factor: Term): Term[] => {
      const isPositive = factor.range.lo > 0;
      const pieces = isPositive || factor.range.hi < 0 ? inner(own, isPositive ? sign : opposite(sign)) : [];
      if (pieces.length < 2) return [];
      return pieces.map((piece) => pool.apply(operation, piece, isPositive ? factor : pool.apply(NEGATE, factor)));
    };
    const ofFirst = scaled(a, b);
    return ofFirst.length > 0 || operation === DIVIDE ? ofFirst : scaled(b, a);
  }

  return of(root, 1, 0);
}
