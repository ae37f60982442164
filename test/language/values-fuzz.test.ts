import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../engine/interval/rational';
import { asTextEntry, parseEntry } from '../../engine/language/entry';
import { toleranceOf, writeTolerance } from '../../engine/language/tolerance-text';
import { parseUnit } from '../../engine/language/units/parse-unit';
import { describeEntry } from '../../engine/language/values/describe';
import { RUNS, SEED } from '../workbook/support';
import { INPUTS, LABELS, NUMBERS, REFUSED } from './printed-entries';
import { summary } from './support';

const OPTIONS = { seed: SEED, numRuns: RUNS || 1500 };
const NOTATIONS = ['deviations', 'percent', 'limits'];
const PIECES = `0 1 25 .5 1e3 4k7 1/4 ± +- + - / .. ... [ ] , ( ) to ~ ~any mm K °C ° V dBm MIN MAX TYP % ppm H7 k6 X Ø R ' " ^(1/3) ×10³`;

/** A printed entry with a few slips in it. */
const slipped = fc
  .tuple(
    fc.constantFrom(...[...INPUTS, ...NUMBERS, ...REFUSED].map(([entry]) => entry), ...LABELS),
    fc.array(fc.tuple(fc.nat(30), fc.nat(2), fc.constantFrom('', ' ', ' ', ...PIECES.split(' '))), { maxLength: 3 }),
  )
  .map(([entry, slips]) =>
    slips.reduce((text, [place, cut, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + cut);
    }, entry),
  );

/** All that an input says, in a form that can be compared. */
function contentOf({ nominal, lo, hi, unit, distribution, condition, terms }) {
  const numbers = [nominal, lo, hi, ...(terms ?? []).flatMap((term) => [term.lo, term.hi])];
  return { numbers: numbers.map(String), unit: unit?.symbol, distribution, condition };
}

function expectToReadBack(tolerance) {
  for (const notation of NOTATIONS) {
    const written = writeTolerance(tolerance, notation);
    const read = toleranceOf(parseEntry(written));
    expect(read && contentOf(read), written).toEqual(contentOf(tolerance));
  }
}

test('an entry with slips is text, a refusal with its cause, or a value that can be written back', () => {
  fc.assert(
    fc.property(slipped, (text) => {
      const entry = parseEntry(text);
      expect(describeEntry(text)?.meaning ?? '').not.toMatch(/undefined|NaN/);
      expect(parseEntry(asTextEntry(text))).toEqual({ kind: 'text', text });
      if (entry.kind === 'invalid') expect(entry.message).not.toMatch(/^$|undefined|NaN/);
      const tolerance = toleranceOf(entry);
      if (!tolerance) return;
      expect(tolerance.lo.compare(tolerance.hi)).toBeLessThanOrEqual(0);
      expectToReadBack(tolerance);
    }),
    OPTIONS,
  );
});

const fraction = fc
  .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.constantFrom(1, 3, 10, 64, 127, 1000, 10 ** 9))
  .map(([n, d]) => Rational.of(n, d));

test('whatever input Leeway writes reads back the same', () => {
  const term = fc.tuple(fraction, fraction, fc.boolean()).map(([a, b, isEqual]) => {
    const [lo, hi] = isEqual ? [a.abs().neg(), a.abs()] : [a, b].sort((x, y) => x.compare(y));
    return { lo, hi };
  });
  const unit = fc.constantFrom('', 'mm', 'in', 'deg', '°C', 'K', 'min', 'dBm', 'dB/m', '1/K', 'ft^(1/3)/s', 'm^0.8');
  const spread = fc.constantFrom({}, { condition: true }, { distribution: { shape: 'normal', sigmas: 4.5 } });
  fc.assert(
    fc.property(
      fraction,
      fc.array(term, { minLength: 1, maxLength: 3 }),
      unit,
      spread,
      (nominal, terms, symbol, rest) => {
        const [lo, hi] = ['lo', 'hi'].map((side) => terms.reduce((sum, each) => sum.add(each[side]), nominal));
        expectToReadBack({
          nominal,
          lo,
          hi,
          unit: parseUnit(symbol),
          terms: terms.length > 1 ? terms : undefined,
          ...rest,
        });
      },
    ),
    OPTIONS,
  );
});

test('limits mean the same with any dash, space, sign or word', () => {
  const space = fc.constantFrom('', ' ', '\u00a0', '\u2009', '  ');
  const joint = fc.constantFrom('-', '‐', '‑', '‒', '–', '—', '−', '/', '~', '...', '…', ' to ', ' TO ');
  const sign = fc.constantFrom('', 'Ø', 'ø', '⌀', '∅', 'φ', '2X Ø', 'R');
  const unit = fc.constantFrom('mm', 'MM', 'millimetres', 'mm TYP', 'mm (REF)');
  const sizes = fc.tuple(fc.integer({ min: 100, max: 99_999 }), fc.integer({ min: 1, max: 99 }));
  fc.assert(
    fc.property(sizes, sign, space, joint, space, unit, ([start, width], ...[before, gap, between, pad, after]) => {
      const [lo, hi] = [start, start + width].map((hundredths) => (hundredths / 100).toFixed(2));
      expect(summary(before + [lo, between, hi].join(gap) + pad + after)).toBe(summary(`[${lo}, ${hi}] mm`));
    }),
    OPTIONS,
  );
});

test('the quick reading of a plain tolerance is that of the whole grammar', () => {
  const digits = fc.stringMatching(/^\d{0,4}\.?\d{1,3}$/);
  const gap = fc.constantFrom('', ' ');
  const shown = (entry) => JSON.stringify(entry, (_, value) => (value instanceof Rational ? value.toString() : value));
  fc.assert(
    fc.property(digits, gap, gap, digits, fc.constantFrom('', '%'), (nominal, before, after, size, share) => {
      const text = `${nominal}${before}±${after}${size}${share}`;
      expect(shown(parseEntry(text))).toBe(shown(parseEntry(`${text} `)));
    }),
    { seed: SEED, numRuns: RUNS || 300 },
  );
});
