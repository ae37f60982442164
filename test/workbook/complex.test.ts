import { describe, expect, test } from 'vitest';
import { isSameComplexText } from '../../engine/language/complex-text';
import { expectRange, expectTight, sheet, solved } from './support';

const resultOf = (formula, others = {}) => solved({ ...others, G9: formula }).at('G9');

describe('plain complex numbers', () => {
  test.each([
    ['=COMPLEX(3,-4)', '3-4i'],
    ['=COMPLEX(0,1,"j")', 'j'],
    ['=IMSUM("1+2i",COMPLEX(2,-5))', '3-3i'],
    ['=IMSUB("1+i","i")', '1'],
    ['=IMPRODUCT({"1+j","-j"},2)', '2-2j'],
    ['=IMSQRT(-4)', '2i'],
    ['=IMSQRT(0)', '0'],
    ['=IMEXP(COMPLEX(0,PI()))', '-1'],
    ['=IMDIV(1,"3i")', '-0.333333333333333i'],
    ['=IMSUM("1E-25+1e3i")', '1E-25+1000i'],
    ['=-COMPLEX(1,2)^2/(1+COMPLEX(0,1))', '0.5+3.5i'],
    ['=COMPLEX(3 Ω, 0.004 kΩ)', '(3+4i) Ω'],
    ['=COMPLEX(3 kΩ, 4 kΩ)*2 mA to V', '(6+8i) V'],
    ['="Z = "&COMPLEX(1,2)&LEN(COMPLEX(1,2))', 'Z = 1+2i4'],
  ])('%s is %s', (formula, text) => expect(resultOf(formula).text).toBe(text));

  test.each([
    ['=IMLOG2(8)*2', 6],
    ['=COMPLEX(0,1)^2', -1],
    ['=IMREAL(COMPLEX(0,1)^COMPLEX(0,1))', Math.exp(-Math.PI / 2)],
    ['=SQRT(IMPRODUCT(COMPLEX(PI(),SQRT(2)),COMPLEX(PI(),-SQRT(2))))', Math.sqrt(Math.PI ** 2 + 2)],
    ['=IMARGUMENT(-2)', Math.PI],
    ['=MATCH("1+2i",IF({1,1},COMPLEX({0,1},2)),0)+ISTEXT(COMPLEX(1,2))', 3],
  ])('%s', (formula, value) => expectRange(resultOf(formula), value, value));

  test.each([
    ['=IMABS("3+4k")', '#NUM!'],
    ['=IMABS("3+-4i")', '#NUM!'],
    ['=IMDIV("i",0)', '#NUM!'],
    ['=IMARGUMENT(0)', '#DIV/0!'],
    ['="1+2i"*2', '#VALUE!'],
    ['=SQRT(COMPLEX(1,2))', '#VALUE!'],
    ['=COMPLEX(1 V, 1 A)', '#UNIT!'],
    ['=COMPLEX(1 V, 1 V)+1', '#UNIT!'],
  ])('%s is %s', (formula, error) => expect(resultOf(formula).error).toBe(error));

  test('SUM says that it passes over one', () =>
    expect(resultOf('=SUM(A1:A2)', { A1: '=COMPLEX(1,2)', A2: '3' }).warning).toContain('IMSUM'));

  test('stored texts are compared by their numbers', () => {
    expect(isSameComplexText('2i', '1.22464679914735E-16+2j')).toBe(true);
    expect(isSameComplexText('1+2i', '1+2.00001i')).toBe(false);
    expect(isSameComplexText('007', '7')).toBe(false);
  });
});

describe('with tolerances', () => {
  const FILTER = { R: '1 kΩ ±1%', C: '100 nF ±10%', s: '=COMPLEX(0, 2*PI()*1 kHz)', H: '=1/(1+s*R*C)' };
  const [LEAST, MOST] = [0.99 * 0.9, 1.01 * 1.1].map((share) => 0.2 * Math.PI * share);

  test('gain and phase are tight, and follow an edit', () => {
    const book = solved({ ...FILTER, gain: '=IMABS(H^3)', phase: '=IMARGUMENT(H^3)' });
    expectTight(book.at('gain'), (1 + MOST ** 2) ** -1.5, (1 + LEAST ** 2) ** -1.5);
    expectTight(book.at('phase'), -3 * Math.atan(MOST), -3 * Math.atan(LEAST));
    expect(book.engine.findings(9)).toEqual([]);
    expect(book.at('H').alternatives[0]).toMatch(/^\(0\.67\d* … 0\.76\d*\) \+ \(−0\.4\d+ … −0\.4\d+\)i$/);
    book.set('H', '=1+s*R*C');
    expectTight(book.refine().at('phase'), 3 * Math.atan(LEAST), 3 * Math.atan(MOST));
  });

  test('a closed loop round impedances in parallel is tight', () => {
    const book = solved({
      ...FILTER,
      load: '[1, 5] kΩ',
      Zc: '=1/(s*C)',
      Zp: '=Zc*load/(Zc+load)',
      gain: '[100, 400]',
      loop: '=gain*Zp/(Zp+R)',
      closed: '=IMABS(loop/(1+loop))',
    });
    const at = (gain, R, C, load) => gain / Math.hypot(gain + 1 + R / load, 0.2 * Math.PI * R * C);
    expectTight(book.at('closed'), at(100, 1.01, 1.1, 1), at(400, 0.99, 0.9, 5));
  });

  test('a factor may cross half a turn where the whole does not', () => {
    const phase = resultOf('=IMARGUMENT(COMPLEX(-1,y)*COMPLEX(0,1))', { y: '[-1, 1]' });
    expectTight(phase, -0.75 * Math.PI, -0.25 * Math.PI);
  });

  test('what cancels or is left out must still have a value', () => {
    const parts = { x: '[-1, 1]', z: '=COMPLEX(x, x)' };
    for (const formula of [
      '=IMABS(z/z)',
      '=IMABS(1/(1/z))',
      '=IMREAL(COMPLEX(1, SQRT(x)))',
      '=IMABS(COMPLEX(SQRT(x), 1)*0)',
    ])
      expect(resultOf(formula, parts).warning, formula).toContain('ndefined for some inputs');
    expectRange(resultOf('=IMREAL(IFERROR(COMPLEX(1, SQRT(x)), 7))', parts), 1, 7);
  });

  test('they pass through IF, lookups and joined text', () => {
    const parts = { A1: '0', A2: '2', B1: '=COMPLEX(3,4)', B2: '=COMPLEX(5,12)', C1: '[1, 3]' };
    expectTight(resultOf('=IMABS(VLOOKUP(C1,A1:B2,2)*2)', parts), 10, 26);
    expect(resultOf('=IF(C1>2,B1,B2)', parts).alternatives).toEqual(['3+4i', '5+12i']);
    expectTight(resultOf('=IMABS(C1&"+"&2*C1&"j")', parts), Math.sqrt(5), 3 * Math.sqrt(5));
    expectTight(resultOf('=IMAGINARY(4&IF(C1<2,"","+")&C1-2&"i")', parts), -1, 1);
  });

  test.each([
    ['[-1, 4]', 'unknown'],
    ['[-4, -1]', 'pass'],
  ])('with no sign before an imaginary part of %s, a check is %s', (x, verdict) => {
    expect(resultOf('=IFERROR(IMREAL(3&C1&"j"),99)>1', { C1: x }).verdict).toBe(verdict);
  });

  test('an equation between two is two equations', () => {
    const book = solved({ re: '?', im: '?', law: '=GIVEN(COMPLEX(re,im)*COMPLEX(1,2)=5)' });
    expectRange(book.at('im'), -2, -2, 1e-9);
  });

  test('a tolerance inside one needs a cell of its own', () =>
    expect(sheet({ z: '=COMPLEX(5 ±1, 2)' }).at('z').message).toContain('cell of its own'));
});
