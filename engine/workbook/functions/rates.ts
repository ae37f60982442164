/** Rates of return, which are roots. As in Excel, one is sought from a guess. It is then enclosed by a change of sign. */
import { minus, over, plus, raised, times } from '../../interval/formulas';
import { Interval } from '../../interval/interval';
import { Scalar } from '../../solver/scalar';
import type { SpreadsheetFunction } from '../compile/call';
import { align } from '../compile/quantities';
import type { Quantity } from '../values/values';
import { ofPlain, unlessError, type PlainArguments } from './plain';

/** What the payments are worth at a rate above −1. */
type Worth = (rate: number) => Interval;

const ADVICE = 'Make the rate an unknown, and state its equation, as in GIVEN(NPV(rate, payments) = 0).';

function estimatedRoot(worth: Worth, guess: number): number {
  let rate = guess;
  for (let step = 0, move = Infinity; step < 100 && Math.abs(move) > 1e-15 * (1 + rate); step++) {
    const [now, nudge] = [worth(rate).middle(), 1e-6 * (1 + rate)];
    move = (now * nudge) / (worth(rate + nudge).middle() - now);
    rate = Math.max(rate - move, (rate - 1) / 2);
  }
  return rate;
}

function rootOf(args: PlainArguments, worth: Worth, guessAt: number): Scalar {
  const guess = args.has(guessAt) ? args.scalar(guessAt).nearest : 0.1;
  const rate = guess > -1 ? estimatedRoot(worth, guess) : NaN;
  for (let reach = 1e-16; reach < 1e-4 && rate - reach > -1 && rate < 1e9; reach *= 4) {
    const [low, high] = [worth(rate - reach), worth(rate + reach)];
    if ((low.hi < 0 && high.lo > 0) || (low.lo > 0 && high.hi < 0))
      return Scalar.within(Interval.of(rate - reach, rate + reach));
  }
  return args.fail('payments that balance at some rate near its guess');
}

/** In the unit of the first that is not zero. */
function sizesOf(args: PlainArguments, numbers: readonly Quantity[]): Interval[] {
  const model = numbers.find(({ unit }) => unit.symbol !== '') ?? numbers[0];
  return numbers.map((number) => {
    const { amount } = unlessError(align(args.builder, model, number, 'add'))[1];
    return typeof amount === 'number' ? args.refuse(ADVICE) : amount.range;
  });
}

function discounted(payments: readonly Interval[], timeOf: (i: number) => Interval | number): Worth {
  return (rate) => plus(0, ...payments.map((payment, i) => over(payment, raised(plus(1, rate), timeOf(i)))));
}

function ofLoan(args: PlainArguments): Scalar {
  const [[periods], isEarly] = [sizesOf(args, [args.quantity(0)]), args.truth(4)];
  const [payment, present, future] = sizesOf(
    args,
    [1, 2, 3].map((i) => args.quantity(i)),
  );
  args.need(periods.lo > 0, 'periods above zero');
  const worth: Worth = (rate) => {
    const discount = over(1, raised(plus(1, rate), periods));
    // Near a rate of zero the quotient is 0/0, and lies between what it would be if all were paid first or last.
    const annuity =
      Math.abs(rate) < 1e-8
        ? times(periods, discount.clone().hull(over(1, plus(1, rate))))
        : over(minus(1, discount), rate);
    return plus(present, times(payment, isEarly ? plus(1, rate) : 1, annuity), times(future, discount));
  };
  return rootOf(args, worth, 5);
}

export const RATE_FUNCTIONS: readonly SpreadsheetFunction[] = [
  ofPlain('RATE(periods, payment, present, [future], [when], [guess])', 'The rate of a loan, for each period.', ofLoan),
  ofPlain('IRR({payments}, [guess])', 'The rate at which payments, one in each period, are worth nothing.', (args) =>
    rootOf(
      args,
      discounted(sizesOf(args, args.numbers(0)), (i) => i),
      1,
    ),
  ),
  ofPlain(
    'XIRR({payments}, {dates}, [guess])',
    'The yearly rate at which payments on given dates are worth nothing.',
    (args) => {
      const [payments, days] = [sizesOf(args, args.numbers(0)), args.numbers(1).map((date) => args.wholeOf(date))];
      args.need(payments.length === days.length, 'a date for each payment');
      return rootOf(
        args,
        discounted(payments, (i) => over(days[i] - days[0], 365)),
        2,
      );
    },
  ),
].flat();
