import { describe, expect, test } from 'vitest';
import { finish } from '../../../engine/solver/work';
import { refineFor } from '../../../engine/workbook/engine';
import { Systems } from '../../../engine/workbook/refine/systems';
import { expectTight, sheet } from '../../workbook/support';
import {
  amplifiersOf,
  CASCODE,
  gridOf,
  LOSSES,
  MIRROR,
  networkOf,
  PAIR,
  pipesOf,
  stagesOf,
  trussOf,
  wallOf,
} from './models';
import { bisect, cornersOf, expectEstimate, implicitly } from './support';

function refined(entries, ...cells) {
  const book = sheet(entries);
  expect(refineFor(book.engine, 60, { only: cells.map((cell) => book.engine.locate(cell)) })).toBe(true);
  return book;
}

const hullOf = (values) => [Math.min(...values), Math.max(...values)];

describe('with no limits typed, it is tight, has a nominal and covers every part', () => {
  test.each([
    ['a grid of circular references', { ...networkOf(gridOf(6), 'circular'), out: '=v_8-v_29' }],
    ['a force in a truss', { ...trussOf(6), out: '=F_7/A_7' }],
    ['a wall of two materials', wallOf(4)],
    ['op-amp stages', amplifiersOf(3)],
    ['transistor stages on one rail', stagesOf(4)],
    ['a cascode', CASCODE],
    ['a current mirror', MIRROR],
    ['a differential pair', PAIR],
    ...Object.entries(LOSSES).map(([form, loss]) => [`pipes with ${form} losses`, pipesOf(loss)]),
  ])('%s', (_, entries) => {
    const book = refined({ ...entries, ok: '=SPEC(out, -1000, 1000)' }, 'out', 'ok');
    const { lo, hi, nominal, tight } = book.at('out');
    expect([tight, lo < nominal && nominal < hi]).toEqual([true, true]);
    expect(book.at('ok')).toMatchObject({ verdict: 'pass', covers: 'all' });
  });
});

test('a bridge in units, with a meter that is known only roughly, has the range of its corners', () => {
  const book = refined(
    {
      Vs: '5 V ±1%',
      ...Object.fromEntries(['Ra', 'Rb', 'Rc', 'Rd'].map((name) => [name, '350 ohm ±1%'])),
      Rm: '[1, 100] kohm',
      a: '? V',
      b: '? V',
      left: '=GIVEN((Vs-a)/Ra = a/Rb+(a-b)/Rm)',
      right: '=GIVEN((Vs-b)/Rc = b/Rd+(b-a)/Rm)',
      out: '=a-b',
    },
    'out',
  );
  const arm = [346.5, 353.5];
  const values = cornersOf([[4.95, 5.05], arm, arm, arm, arm, [1e3, 1e5]]).map(
    ([v, a, b, c, d, m]) => (v * (b / (a + b) - d / (c + d)) * m) / (m + (a * b) / (a + b) + (c * d) / (c + d)),
  );
  expectTight(book.at('out'), ...hullOf(values));
  expect(book.at('out').nominal).toBe(0);
});

const DIVIDER = {
  Vs: '10',
  Rs: '100 ±5%',
  RL: '[50, 200]',
  v: '?',
  i: '?',
  source: '=GIVEN(Vs-v = i*Rs)',
  sink: '=GIVEN(v = i*RL)',
};

test('a power that peaks at a matched load, between the corners', () => {
  expectEstimate(implicitly({ ...DIVIDER, out: '=v*i' }).range('out'), (100 * 50) / 155 ** 2, 100 / 380);
});

test('a size is least where its sign changes', () => {
  expectEstimate(implicitly({ ...DIVIDER, out: '=ABS(v-5)' }).range('out'), 0, 2000 / 295 - 5);
});

test('a whole-number input is never taken between its values', () => {
  const range = implicitly({ ...DIVIDER, RL: '=70*n', n: 'int [1, 3]', out: '=v*i' }).range('out');
  expectEstimate(range, (100 * 210) / 315 ** 2, (100 * 70) / 165 ** 2);
});

test('the forces in a truss with no spare bar depend on the load alone', () => {
  expectEstimate(implicitly(trussOf(5, false), 'F_3').range('F_3'), -1100, -900);
});

test('the worst bar of a truss is bounded by the worst that any bar gets', () => {
  const bars = Array.from({ length: 15 }, (_, k) => `F_${k + 1}`);
  const system = implicitly({ ...trussOf(3), out: `=MAX(${bars.map((bar) => `ABS(${bar})`).join()})` });
  const worst = Math.max(...bars.map((bar) => system.range(bar).outer.magnitude()));
  expect(system.range('out', 6).outer.hi / worst).toBeCloseTo(1, 4);
});

test('a diode has the range of its corners', () => {
  const entries = { Vs: '5 ±5%', Rs: '1k ±5%', Is: '[1e-15, 1e-13]', Vt: '0.026', v: '?', i: '?' };
  const system = implicitly({ ...entries, law: '=GIVEN(i = Is*EXP(v/Vt))', loop: '=GIVEN(Vs = v+i*Rs)' }, 'v');
  const values = cornersOf([
    [4.75, 5.25],
    [950, 1050],
    [1e-15, 1e-13],
  ]).map(([vs, r, is]) => bisect((v) => v + r * is * Math.exp(v / 0.026) - vs, 0, 1));
  expectEstimate(system.range('v'), ...hullOf(values));
});

describe('nothing is claimed that is not proved', () => {
  test('a limit that some parts break leaves them out, and the range is that of the rest', () => {
    const entries = { ...DIVIDER, v: '? in [0, 6]' };
    expect(implicitly(entries, 'v').solutions).toMatchObject({ isUnique: true, forEveryPart: false });
    expectTight(refined(entries, 'v').at('v'), 500 / 155, 6);
  });

  test('a spare equation that does not follow from the rest', () => {
    expect(implicitly({ ...DIVIDER, spare: '=GIVEN(v = 5)' }, 'v').solutions).toBeUndefined();
  });

  test('a network that is singular for some part', () => {
    const { solutions } = implicitly({ ...DIVIDER, RL: '[-150, 400]' }, 'v');
    expect(solutions).toMatchObject({ isUnique: false, forEveryPart: false });
  });

  test('a root of a drop that can be negative', () => {
    const entries = {
      top: '[-0.1, 2]',
      k: '2 ±5%',
      h: '?',
      q: '?',
      law: '=GIVEN(q = SQRT(h/k))',
      line: '=GIVEN(top-h = q)',
    };
    expect(implicitly(entries, 'q').solutions.forEveryPart).toBe(false);
  });

  test('a branch of an IF has no value on the other side, and halves that differ are not one curve', () => {
    const entries = { top: '[-1, 2]', h: '?', q: '?', half: '=SQRT(h)', line: '=GIVEN(top-h = q)' };
    const system = implicitly({ ...entries, law: '=GIVEN(q = IF(h > 0, half, -SQRT(-h)))' }, 'q');
    const { outer, isDefined } = system.range('half');
    expect([outer.lo, isDefined]).toEqual([0, false]);
    for (const law of ['IF(h > 0, half, -2*SQRT(-h))', 'IF(h < 0, half, -SQRT(-h))', 'IF(h > 1, half, -SQRT(-h))'])
      expect(implicitly({ ...entries, law: `=GIVEN(q = ${law})` }, 'q').solutions).toBeUndefined();
  });

  const chainFrom = (source) => ({
    t: '[0, 1]',
    Ra: '[1, 2]',
    Rb: '[1, 2]',
    u: '?',
    v: '?',
    first: `=GIVEN((${source}-u)/Ra = (u-v)/Rb)`,
    second: '=GIVEN((u-v)/Rb = v)',
  });

  test.each(['0*LN(v)', 'LN(v)-LN(v)', '0*ASIN(9*v)', '0*SQRT(v)', '0*EXP(LN(v))'])(
    'a term that cancels is still undefined: %s',
    (term) => {
      const book = refined({ ...chainFrom('t-0.3'), ok: `=${term}+v < 5` }, 'ok');
      expect(book.at('ok').verdict).toBe('fail');
    },
  );

  test('a pole that cancels is still a pole', () => {
    expect(implicitly({ ...chainFrom('t-0.3'), out: '=v+1/v-1/v' }).range('out', 3).isDefined).toBe(false);
  });

  test('a source that steps from one sign to the other never gives zero', () => {
    expectTight(refined({ ...chainFrom('IF(t > 0.3, 1, -1)'), out: '=ABS(v)' }, 'out').at('out'), 1 / 5, 1 / 3);
    expectEstimate(implicitly({ ...chainFrom('t-0.3'), out: '=ABS(v)' }).range('out'), 0, 0.7 / 3);
  });

  test('a pump whose curve crosses the system’s twice', () => {
    const entries = { lift: '10 ±1%', q: '?', h: '?', pump: '=GIVEN(h = 9+4*q)', line: '=GIVEN(h = lift+q*ABS(q))' };
    expect(implicitly(entries, 'q').solutions).toMatchObject({ isUnique: false, forEveryPart: true });
    const { lo, hi } = refined({ ...entries, q: '? in [-10, 10]' }, 'q').at('q');
    expect([lo < -4.2, hi > 3.7]).toEqual([true, true]);
  });

  test('a latch', () => {
    const entries = { Vcc: '5 ±1%', Rc: '1k ±1%', Rb: '47k ±1%', Is: '1e-14', beta: '100' };
    for (const [own, other] of ['ab', 'ba'])
      Object.assign(entries, {
        [`v_${own}`]: '?',
        [`i_${own}`]: `=Is*EXP(v_${own}/0.026)`,
        [`base_${own}`]: `=GIVEN(Vcc-Rc*i_${other}-v_${own} = Rb*i_${own}/beta)`,
      });
    expect(implicitly(entries, 'v_a').solutions.isUnique).toBe(false);
  });
});

describe('a check is decided without the general search', () => {
  function judged(entries, formula) {
    const book = sheet({ ...entries, ok: formula });
    const { engine } = book;
    finish(
      new Systems(engine.model, engine.proofs, 1e-4).verdict(engine.model.cellAt(engine.locate('ok')).value.amount),
    );
    return { ...book.at('ok'), values: book.at('ok').witness && book.valuesOf(book.at('ok').witness) };
  }

  test.each(['=v*i < 0.264', '=AND(v > 3.2, v/i < 201)', '=SPEC(v, 0, Rs/10)'])('%s passes', (formula) => {
    expect(judged(DIVIDER, formula)).toMatchObject({ verdict: 'pass', covers: 'all' });
  });

  test('the worst failure is shown in decimals', () => {
    expect(judged(DIVIDER, '=SPEC(v, 3.3, 6)')).toMatchObject({ verdict: 'fail', values: { Rs: 95, RL: 200 } });
    const { Rs, RL } = judged(DIVIDER, '=v*i < 0.263').values;
    expect((100 * RL) / (Rs + RL) ** 2).toBeGreaterThan(0.263);
  });

  test('a part that a limit rules out is no witness, and a tie is left open', () => {
    expect(judged({ ...DIVIDER, v: '? in [0, 6]' }, '=v*i*RL < 40').verdict).not.toBe('fail');
    expect(judged(DIVIDER, '=v/i <= RL').verdict).toBe('unknown');
  });
});

test('an edit of a part brings a new range, and the parts at its ends are named', () => {
  const book = refined(DIVIDER, 'v');
  book.set('RL', '[100, 300]');
  refineFor(book.engine, 60, { only: [book.engine.locate('v')] });
  expectTight(book.at('v'), 1000 / 205, 3000 / 395);
  const system = implicitly(DIVIDER, 'v');
  expect(system.range('v').witnesses.map((each) => system.partAt(each))).toEqual([
    { Rs: 105, RL: 50 },
    { Rs: 95, RL: 200 },
  ]);
});
