import { expect, test } from 'vitest';
import { sheet, solved } from './support';

const LINKAGE = { a: '10 ±1', b: '10.5 ±0.1', th: '? in [0, 1.6]', law: '=GIVEN(b*COS(th) = a)', ok: '=b*SIN(th)<=6' };
const DIODE = {
  Vs: '5 V ±5%',
  R: '330 Ω ±5%',
  Is: '[1e-14, 5e-14] A',
  Vd: '? in [0, 1] V',
  law: '=GIVEN((Vs-Vd)/R = Is*(EXP(Vd/25.85 mV)-1))',
  ok: '=SPEC((Vs-Vd)/R, 10 mA, 15 mA)',
};
const root = (a, law, x = '?') => ({ a, x, law: `=GIVEN(${law})`, ok: '=x^2>=0' });

test.each([
  ['no assumptions', { a: '10 ±0.1', ok: '=a<11' }],
  ['a screen that rules nothing out', { a: '[0, 4]', screen: '=GIVEN(a<=4)', ok: '=a<6' }],
  ['a linkage that just closes', { ...LINKAGE, a: '10 ±0.4' }],
  ['a diode', DIODE],
  ['two roots', root('4 ±0.4', 'x^2 = a')],
  ['a root that reaches a fold', root('[0, 4]', 'x^2 = a, x >= 0')],
  ['a root that reaches its limit', root('[1, 8]', 'x^3 = a', '? in [1, 2]')],
  ['branches that meet', root('[0, 5]', '(a-x)/100 = IF(x>0.7,(x-0.7)/10,0)')],
  ['branches chosen by the inputs', root('[-1, 1]', 'x^3+x = IF(a>0,a+5,a)')],
  ['an unknown to spare', { ...root('[1, 2]', 'x*y = a'), y: '? in [1, 5]' }],
  ['two equations', { ...root('5 ±0.3', 'x^2+y^2 = a^2, x*y = b'), y: '?', b: '12 ±0.1', a: '6 ±0.3' }],
  [
    'a crank that turns right round',
    { ...root('[0, 360] deg', '120^2 = r^2+x^2-2*r*x*COS(a)', '? in [0, 200]'), r: '40 ±0.1' },
  ],
  ['a cycle', { P: '[1, 2]', T: '=25+20*P*(1+0.004*T) in [0, 200]', ok: '=T<100' }],
])('every part is covered with %s', (_, cells) => {
  expect(solved(cells).at('ok')).toMatchObject({ verdict: 'pass', covers: 'all' });
});

test.each([
  ['a linkage that cannot close', LINKAGE, ({ a, b }) => a > b],
  ['a gap in the interior', root('[0, 10]', 'x^2 = (a-3.3)^2-0.0001'), ({ a }) => Math.abs(a - 3.3) < 0.01],
  ['branches that do not meet', root('[0, 5]', 'a = x+IF(x>2,0.1,0)'), ({ a }) => a > 2 && a <= 2.1],
  ['a pole between the signs', root('[-1, 1]', '1/x = a'), ({ a }) => a === 0],
  ['a whole unknown', root('[1, 2]', '2*x = a+1', '? in int [0, 9]'), ({ a }) => a !== 1],
  ['two equations', { ...root('5 ±0.3', 'x^2+y^2 = a^2, x*y = 12'), y: '?' }, ({ a }) => a * a < 24],
  ['one equation too many', { ...root('[1, 2]', 'x = a, x = b'), b: '[1, 2]' }, ({ a, b }) => a !== b],
  ['a screen that is not enough', { ...LINKAGE, screen: '=GIVEN(a<=10.7)' }, ({ a, b }) => a > b && a <= 10.7],
  ['a thermostat', { P: '[5, 12]', T: '=30+P*IF(T>60,2,5)', ok: '=T<=65' }, ({ P }) => P > 6],
])('%s leaves a part with no solution', (_, cells, hasNone) => {
  const book = solved(cells);
  expect(book.at('ok').verdict).toBe('unknown');
  expect(book.at('ok').covers).toBeUndefined();
  expect(hasNone(book.valuesOf(book.at('ok').excluded))).toBe(true);
});

test.each([
  ['an inequality', { a: '[0, 10]', screen: '=GIVEN(a<=5)', ok: '=a<=6' }, ({ a }) => a > 5],
  ['limits on a formula', { a: '[0, 10]', s: '=2*a in [0, 10]', ok: '=a<=6' }, ({ a }) => a > 5],
  ['an equation among inputs', { a: '[0, 1]', b: '[0, 1]', s: '=GIVEN(a=b)', ok: '=a<=6' }, ({ a, b }) => a !== b],
  ['a limit on a root', root('[1, 9]', 'x^2 = a, x <= 2', '? in [0, 5]'), ({ a }) => a > 4],
  ['a guard on a linkage', { ...LINKAGE, screen: '=GIVEN(a<=10.3)' }, ({ a }) => a > 10.3],
])('%s is a screen', (_, cells, isRuledOut) => {
  const book = solved(cells);
  expect(book.at('ok')).toMatchObject({ verdict: 'pass', covers: 'some' });
  expect(isRuledOut(book.valuesOf(book.at('ok').excluded))).toBe(true);
});

test('until it is refined, a pass on assumptions does not claim every part', () => {
  expect(sheet(DIODE).at('ok').covers).not.toBe('all');
  expect(solved(root('[1, 2]', 'x = a'), { consistency: '2b' }).at('ok').covers).toBe('unproved');
});

test('a limit that cuts parts off is named, and widening it mends the check', () => {
  const book = solved({ ...DIODE, Vd: '? in [0, 0.68] V' });
  const { verdict, warning, fixes } = book.at('ok');
  expect([verdict, warning]).toEqual(['unknown', expect.stringContaining('limits of Vd')]);
  book.engine.edit(fixes[0].edits);
  expect(book.refine().at('ok')).toMatchObject({ verdict: 'pass', covers: 'all' });
});
