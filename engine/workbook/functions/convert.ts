/** Excel's CONVERT has its own names for units, and some sizes of its own, so it does not use Leeway's. */
import { Rational } from '../../interval/rational';
import { NO_UNIT } from '../../language/units/unit';
import { ADD, MULTIPLY } from '../../solver/operations/arithmetic';
import { Scalar } from '../../solver/scalar';
import type { SpreadsheetFunction } from '../compile/call';
import { failure, quantity, type Single } from '../values/values';
import { ofPlain, type PlainArguments } from './plain';

const [POUND_FORCE, FOOT] = ['0.45359237*9.80665', '0.3048'];
const LENGTHS = {
  '*m': '1',
  mi: '1609.344',
  Nmi: '1852',
  in: '0.0254',
  ft: FOOT,
  yd: '0.9144',
  '*ang': '1e-10',
  ly: '9460730472580800',
  'Picapt Pica': '0.0254/72',
};
const powersOfLengths = (power: number): Record<string, string> =>
  Object.fromEntries(
    Object.entries(LENGTHS).map(([names, size]) => [
      names.replaceAll(/\S+/g, `$&${power} $&^${power}`),
      Array.from({ length: power }, () => size).join('*'),
    ]),
  );

/** By kind, the size of each unit. A star marks a name that takes prefixes. What follows a plus is its zero. */
// prettier-ignore
const kinds = (): Record<string, string>[] => [
  { '*g': '1', sg: `1000*${POUND_FORCE}/${FOOT}`, lbm: '453.59237', '*u': '1.660538782e-24', ozm: '28.349523125', grain: '0.06479891', 'cwt shweight': '45359.237', 'uk_cwt lcwt hweight': '50802.34544', stone: '6350.29318', ton: '907184.74', 'uk_ton LTON brton': '1016046.9088' },
  { ...LENGTHS, ell: '1.143', '*parsec *pc': '3.08567758128155e16', pica: '0.0254/6', survey_mi: '6336000/3937' },
  { yr: '31557600', 'day d': '86400', hr: '3600', 'mn min': '60', '*sec *s': '1' },
  { '*Pa *p': '1', '*atm *at': '101325', '*mmHg': '133.322', psi: `${POUND_FORCE}/0.0254/0.0254`, Torr: '101325/760' },
  { '*N': '1', '*dyn *dy': '1e-5', lbf: POUND_FORCE, '*pond': '0.00980665' },
  { '*J': '1', '*e': '1e-7', '*c': '4.184', '*cal': '4.1868', '*eV *ev': '1.602176487e-19', 'HPh hh': `1980000*${FOOT}*${POUND_FORCE}`, '*Wh *wh': '3600', flb: `${FOOT}*${POUND_FORCE}`, 'BTU btu': '1055.05585262' },
  { '*W *w': '1', 'HP h': `550*${FOOT}*${POUND_FORCE}`, PS: '735.49875' },
  { '*T': '1', '*ga': '1e-4' },
  { '*K *kel': '1', 'C cel': '1+273.15', 'F fah': '5/9+459.67*5/9', Rank: '5/9', Reau: '1.25+273.15' },
  { ...powersOfLengths(2), uk_acre: '4046.8564224', us_acre: '43560*1200*1200/3937/3937', '*ar': '100', ha: '10000', Morgen: '2500' },
  { ...powersOfLengths(3), '*l *L *lt': '0.001', gal: '0.003785411784', qt: '0.003785411784/4', 'pt us_pt': '0.003785411784/8', cup: '0.003785411784/16', oz: '0.003785411784/128', tbs: '0.003785411784/256', tsp: '0.003785411784/768', tspm: '5e-6', barrel: '0.003785411784*42', uk_gal: '0.00454609', uk_qt: '0.00454609/4', uk_pt: '0.00454609/8', bushel: '0.03523907016688', 'GRT regton': '2.8316846592', MTON: '1.13267386368' },
  { '*m/s *m/sec': '1', '*m/h *m/hr': '1/3600', mph: '0.44704', kn: '1852/3600', admkn: `6080*${FOOT}/3600` },
  { '*bit': '1', '*byte': '8' },
];

// prettier-ignore
const DECADES = new Map(Object.entries({ Y: 24, Z: 21, E: 18, P: 15, T: 12, G: 9, M: 6, k: 3, h: 2, da: 1, e: 1, d: -1, c: -2, m: -3, u: -6, n: -9, p: -12, f: -15, a: -18, z: -21, y: -24 }));
const BINARY_PREFIXES = ['ki', 'Mi', 'Gi', 'Ti', 'Pi', 'Ei', 'Zi', 'Yi'];

interface Measure {
  readonly kind: number;
  readonly size: Rational;
  readonly zero: Rational;
  readonly takesPrefix: boolean;
}

function valueOf(product: string): Rational {
  return product.split(/(?=[*/])/).reduce((soFar, step) => {
    const factor = Rational.fromDecimal(step.replace(/^[*/]/, '')) ?? Rational.ONE;
    return step.startsWith('/') ? soFar.div(factor) : soFar.mul(factor);
  }, Rational.ONE);
}

let measures: Map<string, Measure> | undefined;

function measureNamed(name: string): Measure | undefined {
  measures ??= new Map(
    kinds().flatMap((units, kind) =>
      Object.entries(units).flatMap(([names, definition]) => {
        const [size, zero = Rational.ZERO] = definition.split('+').map(valueOf);
        return names
          .split(' ')
          .map((each): [string, Measure] => [
            each.replace('*', ''),
            { kind, size, zero, takesPrefix: each.startsWith('*') },
          ]);
      }),
    ),
  );
  return measures.get(name);
}

function factorOf(prefix: string, name: string): Rational | undefined {
  const binary = name === 'bit' || name === 'byte' ? BINARY_PREFIXES.indexOf(prefix) : -1;
  if (binary >= 0) return Rational.of(1024).pow(binary + 1);
  const decades = DECADES.get(prefix);
  return decades === undefined ? undefined : Rational.of(10).pow(decades * Number(/[23]$/.exec(name)?.[0] ?? 1));
}

function measureOf(written: string): Measure | undefined {
  const prefixed = [2, 1].flatMap((length) => {
    const name = written.slice(length);
    const [measure, factor] = [measureNamed(name), factorOf(written.slice(0, length), name)];
    return measure?.takesPrefix && factor ? { ...measure, size: measure.size.mul(factor) } : [];
  });
  return measureNamed(written) ?? prefixed.at(0);
}

function convert(args: PlainArguments): Single {
  const [{ builder }, number, from, to] = [args, args.quantity(0), measureOf(args.text(1)), measureOf(args.text(2))];
  args.need(
    number.unit === NO_UNIT,
    'a plain number. For one with a unit, write “to mm” or the like after the formula',
    '#UNIT!',
  );
  if (!from || !to || from.kind !== to.kind) return failure('#N/A', 'CONVERT needs two of Excel’s units, of one kind.');
  const scaled = builder.apply(MULTIPLY, number.amount, Scalar.of(from.size.div(to.size)));
  const shift = from.zero.sub(to.zero).div(to.size);
  return quantity(shift.isZero() ? scaled : builder.apply(ADD, scaled, Scalar.of(shift)));
}

export const CONVERT: readonly SpreadsheetFunction[] = ofPlain(
  'CONVERT(number, from_unit, to_unit)',
  'A plain number from one of Excel’s units to another, as from "in" to "mm".',
  convert,
);
