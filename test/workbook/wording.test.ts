import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseEntry } from '../../engine/language/entry';
import { decimalOf } from '../../engine/language/tolerance-text';
import {
  captionOf,
  caseText,
  caseValueText,
  checkCaseText,
  standingOf,
  verdictMeaning,
} from '../../engine/workbook/wording';
import { SEED, sheet, solved } from './support';

describe('a verdict', () => {
  it.each([
    ['pass', 'all', 'pass'],
    ['pass', 'some', 'screened'],
    ['pass', 'unproved', 'unproved'],
    ['pass', undefined, 'pass'],
    ['unknown', undefined, 'unknown'],
    ['fail', undefined, 'fail'],
  ] as const)('%s covering %s stands as %s, and speaks of every part only for all', (verdict, covers, standing) => {
    expect(standingOf({ verdict, covers })).toBe(standing);
    expect(verdictMeaning({ verdict, covers }).includes('every part')).toBe(covers === 'all');
  });
});

describe('a caption', () => {
  const captions = (entries, ...cells) => {
    const { engine } = sheet(entries);
    return cells.map((cell) => captionOf(engine, engine.locate(cell)));
  };

  it('is the name, else the heading of the row, else the address', () => {
    const entries = { bore: '25 H7', A1: 'Bore', A2: 'Shaft\nsize', B2: 'd', C2: '25 g6', E9: '1 ±1' };
    expect(captions(entries, 'bore', 'C2', 'E9')).toEqual(['bore', 'Shaft size (C2)', 'E9']);
  });

  it('adds the heading of the column where a row holds several inputs, or has no heading', () => {
    const table = { B1: 'Length', D1: 'Width', A2: 'Plate', B2: '9 ±1', C2: 'mm', D2: '4 ±1', B3: '2 ±1' };
    expect(captions(table, 'B2', 'D2', 'B3')).toEqual(['Plate, Length (B2)', 'Plate, Width (D2)', 'Length (B3)']);
  });

  it('adds it to a further value of the row too, but not to the first', () => {
    const table = { B1: 'Length', C1: 'CTE', A2: 'Bearing', B2: '9 ±1', C2: '12e-6' };
    expect(captions(table, 'B2', 'C2')).toEqual(['Bearing (B2)', 'Bearing, CTE (C2)']);
  });

  it('tells the rows of a table by the plain number in its first column', () => {
    const table = { A1: 'f', B1: 'Gain', A2: '1 kHz', B2: '9 ±1', A3: '=A2*10^0.1', B3: '8 ±1', A4: '1 ±1', B4: '7' };
    expect(captions(table, 'A2', 'B2', 'B3', 'B4')).toEqual([
      'f (A2)',
      'Gain, f = 1 kHz (B2)',
      'Gain, f = 1.25893 kHz (B3)',
      'Gain (B4)',
    ]);
  });

  it('finds the heading of a column that has gaps', () => {
    const table = { C1: 'Hot', A2: 'a', A3: 'b', A4: 'Gain', B4: '9 ±1', C4: '4 ±1' };
    expect(captions(table, 'C4')).toEqual(['Gain, Hot (C4)']);
  });

  it('keeps lists that stand side by side, or far apart, to their own headings', () => {
    const lists = { B1: 'Value', A2: 'Pin', B2: '9 ±1', D2: 'Hole', E2: '4 ±1', B7: '2 ±1' };
    expect(captions(lists, 'B2', 'E2', 'B7')).toEqual(['Pin (B2)', 'Hole (E2)', 'B7']);
  });
});

describe('a case', () => {
  it('has labels and units', () => {
    const { engine, at } = solved({ bore: '25 H7', A2: 'Shaft', B2: '25 g6', fit: '=bore-B2 <= 0.04099999 mm' });
    expect(checkCaseText(engine, at('fit'))).toBe('Fails at bore = 25.021 mm, Shaft (B2) = 24.98 mm');
    expect(caseText(engine, at('fit').witness, 1)).toBe('bore = 25.021 mm, and 1 more');
  });

  it('says why a part is excluded', () => {
    const { engine } = sheet({ t: '[-40, 85] °C' });
    const excluded = [{ cell: engine.locate('t'), value: -40 }];
    expect(checkCaseText(engine, { kind: 'check', verdict: 'pass', excluded })).toBe('Screened out at t = −40 °C');
    expect(checkCaseText(engine, { kind: 'check', verdict: 'unknown', excluded })).toBe('No solution at t = −40 °C');
  });

  it('reads back as the same number in the same unit', () => {
    const units = ['', 'mm', 'kΩ', 'K', '°C', 'Δ°C', 'deg', '1/K', 'ppm/°C', 'W/(m·K)', 'eV', 'in'];
    const { engine } = sheet(Object.fromEntries(units.map((unit, row) => [`A${row + 1}`, `[1, 2] ${unit}`])));
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(finite, fc.nat(units.length - 1), (value, row) => {
        const typed = parseEntry(caseValueText(engine, { cell: { sheet: 0, row, col: 0 }, value }));
        expect(typed.kind === 'number' && typed.value.equals(decimalOf(value))).toBe(true);
        expect(typed.kind === 'number' && (typed.unit?.symbol ?? '')).toBe(units[row]);
      }),
      { seed: SEED, numRuns: 500 },
    );
  });
});
