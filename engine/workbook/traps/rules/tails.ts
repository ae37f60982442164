/** The tails of psig, Vrms and Vpp convert nothing, so two that differ must not be compared or added. */
import { isSum } from '../../../language/shapes';
import { NO_UNIT, type Unit } from '../../../language/units/unit';
import type { Fix } from '../../results';
import type { Area } from '../../values/values';
import { Finder } from '../finder';
import { ABSOLUTE, DC, GAUGE, PEAK, PEAK_TO_PEAK, RMS, type Marker } from '../marks';
import { partsOf } from '../parts';
import { asFactor, replacing, typed } from '../rewording';
import { constantOf, KEEPERS, soleValueOf, TOTALS, tracesOf } from '../traces';
import { RESULT, type Rule, type Site, type Trap } from '../trap';

interface Tail {
  readonly mark: number;
  readonly typed: RegExp;
  readonly noun: string;
  /** What makes another of it, for a sine wave or at sea level. */
  readonly to: Readonly<Record<number, string>>;
}

const afterVoltsOrAmps = (tail: string): RegExp => new RegExp(`(?:V|A|volts?) ?\\(?(?:${tail})\\b`, 'i');

const TAILS: readonly Tail[] = [
  { mark: GAUGE, typed: /(?:psi|bar)g\b/i, noun: 'a gauge pressure', to: { [ABSOLUTE]: '+1 atm' } },
  {
    mark: ABSOLUTE,
    typed: /(?:psi|bar)a\b|(?<![\d.])1(?:\.0+)? ?atm\b/i,
    noun: 'an absolute pressure',
    to: { [GAUGE]: '-1 atm' },
  },
  {
    mark: RMS,
    typed: afterVoltsOrAmps('rms|ac'),
    noun: 'an RMS value',
    to: { [PEAK]: '*SQRT(2)', [PEAK_TO_PEAK]: '*SQRT(8)' },
  },
  { mark: PEAK, typed: afterVoltsOrAmps('pk'), noun: 'a peak value', to: { [RMS]: '/SQRT(2)', [PEAK_TO_PEAK]: '*2' } },
  {
    mark: PEAK_TO_PEAK,
    typed: afterVoltsOrAmps('p-?p'),
    noun: 'a peak-to-peak value',
    to: { [RMS]: '/SQRT(8)', [PEAK]: '/2' },
  },
];
const OF_WAVES = RMS | PEAK | PEAK_TO_PEAK;
const OF_PRESSURE = GAUGE | ABSOLUTE;
const ANY_TAIL = OF_PRESSURE | OF_WAVES | DC;
const MAY_HAVE_TAIL = /rms|[ad]c\b|pk|p-?p\b|psi[ga]|bar[ga]|atm/i;
/** It goes with a peak or a ripple, so it has a rule of its own. */
const DC_TAIL = afterVoltsOrAmps('dc');
/** A tail lasts through a root of a sum of squares too. */
const KEEP_TAILS = new Set([...KEEPERS, RESULT, '±', '^', 'SQRT', 'SUMSQ']);

/** Where a rating says both, as `VAC pk` does, the last in the list is the more exact. */
export const tailIn = (text: string): number =>
  MAY_HAVE_TAIL.test(text)
    ? (TAILS.findLast((tail) => tail.typed.test(text))?.mark ?? (DC_TAIL.test(text) ? DC : 0))
    : 0;

/** It has to do with a current, or is a pressure. */
const mayHaveTail = ({ dimension }: Unit): boolean => dimension[3] !== 0 || dimension[0] === -1;

const WITH_TAIL = new Finder((value) => (tracesOf(value) & ANY_TAIL) !== 0);
const FINDERS = [...TAILS.map(({ mark }) => mark), DC].map((mark) => ({
  mark,
  finder: new Finder((value) => (tracesOf(value) & mark) !== 0),
}));

function marksInRange(range: Area, { result }: Site): number {
  if (result.kind !== 'number' || !mayHaveTail(result.unit) || !WITH_TAIL.isIn(range)) return 0;
  return FINDERS.reduce((all, { mark, finder }) => (finder.isIn(range) ? all | mark : all), 0);
}

export function tailAt(site: Site, place: number): number {
  const operand = site.operands[place];
  if (operand?.kind === 'area' && TOTALS.includes(site.step)) return marksInRange(operand, site);
  const value = soleValueOf(operand);
  if (value?.kind !== 'number' || !mayHaveTail(value.unit)) return 0;
  const part = typeof value.amount !== 'number' && site.isInEntry ? partsOf(site).at(place) : undefined;
  return part?.kind === 'number' ? tailIn(typed(site, part)) : tracesOf(value) & ANY_TAIL;
}

function marksIn(site: Site): number {
  let marks = 0;
  for (let place = 0; place < site.operands.length; place++) marks |= tailAt(site, place);
  return marks === DC ? DC : marks & ~DC;
}

/** A gauge pressure and that of the air round it make an absolute one. */
const addsAtmosphere = ({ step }: Site, marks: number): boolean => step === '+' && marks === OF_PRESSURE;
const isMixed = (marks: number): boolean => (marks & (marks - 1)) !== 0;

export const TAIL_MARKER: Marker = {
  ofTyped: ({ unit }, { text }) => (mayHaveTail(unit) ? tailIn(text) : 0),
  ofStep(site, { unit }) {
    const { step, operands } = site;
    const marks = mayHaveTail(unit) ? marksIn(site) : 0;
    if (addsAtmosphere(site, marks)) return ABSOLUTE;
    if (marks === 0 || isMixed(marks)) return 0;
    if (step === '*' || step === '/') {
      const factor = operands[tailAt(site, 0) ? 1 : 0];
      if (factor?.kind !== 'number' || factor.unit !== NO_UNIT) return 0;
      // A margin leaves it what it was. A larger factor may be the conversion, but none converts a pressure.
      return marks & OF_PRESSURE || Math.abs(constantOf(factor) - 1) <= 0.25 ? marks : 0;
    }
    if (step !== '+' && step !== '-') return KEEP_TAILS.has(step) ? marks : 0;
    if (marks & OF_WAVES) return marks;
    const areAlike = operands.every((_, place) => tailAt(site, place) === marks);
    // A difference of two pressures is neither gauge nor absolute.
    return areAlike && (step === '+' || !(marks & OF_PRESSURE)) ? marks : 0;
  },
};

function mixedTails(site: Site): Trap | undefined {
  const marks = marksIn(site);
  if (!isMixed(marks) || addsAtmosphere(site, marks)) return undefined;
  const found = site.operands.map((_, place) => TAILS.filter(({ mark }) => mark & tailAt(site, place)));
  const place = found.findIndex((tails) => tails.length > 0);
  const [first, second] = new Set(found.flat());
  const operand = site.operands[place];
  const isSquare = operand?.kind === 'number' && Math.abs(operand.unit.dimension[3]) > 1;
  const fix = (): Fix | undefined => {
    const [part, conversion] = [partsOf(site)[place], first.to[second.mark]];
    const label = marks & GAUGE ? 'Allow for one atmosphere' : 'Convert it as a sine wave';
    // A sum may have a steady part, which no factor must scale.
    const isUniform = found[place].length === 1 && !(marks & OF_WAVES && isSum(part));
    return conversion && isUniform && !isSquare
      ? replacing(site, part, `(${asFactor(site, part)}${conversion})`, label)
      : undefined;
  };
  return {
    key: 'tails',
    warning: `This mixes ${first.noun} and ${second.noun}. Leeway does not convert the one to the other.`,
    fixes: () => [fix()],
  };
}

export const MIXED_TAILS: Rule = { at: [...'+ - = <> < <= > >= SPEC'.split(' '), ...TOTALS], look: mixedTails };
