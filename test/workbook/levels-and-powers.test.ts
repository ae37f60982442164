import { describe, expect, test } from 'vitest';
import { expectRange, sheet, solved } from './support';

const resultOf = (formula, more = {}) => sheet({ tx: '20 dBm ±1', loss: '-80 dB ±2', ...more, f: formula }).at('f');

describe('levels', () => {
  test.each([
    ['=tx+loss+3 dBi', -60, -54, 'dBm'],
    ['=SUM(loss, 3 dBi, tx)', -60, -54, 'dBm'],
    ['=tx-3 dB', 16, 18, 'dBm'],
    ['=tx-(-100 dBW)', 89, 91, 'dB'],
    ['=tx to dBW', -11, -9, 'dBW'],
    ['=tx to W', 10 ** -1.1, 10 ** -0.9, 'W'],
    ['=0.1 W to dBm', 20, 20, 'dBm'],
    ['=10 mV to dBV', -40, -40, 'dBV'],
    ['=60 dBuV to mV', 1, 1, 'mV'],
    ['=0.2 dB/km*500 m to dB', 0.1, 0.1, 'dB'],
    ['=20 dB*LOG10(100)', 40, 40, 'dB'],
    ['=10^(30 dB/10 dB)', 1000, 1000, undefined],
  ])('%s', (formula, lo, hi, unit) => {
    expectRange(resultOf(formula), lo, hi);
    expect(resultOf(formula).unit).toBe(unit);
  });

  test.each([
    '=tx+tx',
    '=2*tx',
    '=tx/tx',
    '=tx^2',
    '=loss-tx',
    '=tx+3',
    '=tx+1 mW',
    '=tx>0',
    '=tx>loss',
    '=tx-0 dBV',
    '=tx to V',
    '=100 to dB',
    '=10^(loss/10)',
  ])('%s is refused', (formula) => expect(resultOf(formula).error).toBe('#UNIT!'));

  test('a limit on the power flows back to the level', () => {
    expectRange(sheet({ tx: '20 dBm ±3', power: '=tx in [0, 100] mW' }).at('tx'), 17, 20, 1e-9);
  });

  test('no power has no level', () => expect(resultOf('=0 W to dBm').error).toBe('#NUM!'));
});

describe('rational powers', () => {
  test('Dittus–Boelter gives a coefficient of heat transfer', () => {
    const book = solved({
      v: '2 m/s',
      bore: '25 mm ±0.1',
      h: '=0.023*v^0.8*(0.6 W/(m·K))^0.6*(998 kg/m^3*4182 J/(kg·K))^0.4/(bore^0.2*(1e-6 m^2/s)^0.4) to W/(m^2·K)',
    });
    const at = (bore) => (0.023 * 2 ** 0.8 * 0.6 ** 0.6 * (998 * 4182) ** 0.4) / (bore ** 0.2 * 1e-6 ** 0.4);
    expectRange(book.at('h'), at(0.0251), at(0.0249), 1e-6);
  });

  test('Manning holds in feet, with the constant in a cell or in the formula', () => {
    const speed = (1.486 / 0.013) * 2 ** (2 / 3) * Math.sqrt(0.001);
    for (const constant of ['k', '1.486 ft^(1/3)/s']) {
      const result = resultOf(`=(2 ft)^(2/3)*SQRT(0.001)/0.013*${constant} to ft/s`, { k: '1.486 ft^(1/3)/s' });
      expectRange(result, speed, speed, 1e-9);
    }
  });

  test('powers add exactly', () => {
    expect(resultOf('=(2 m)^0.1*(2 m)^0.2*(2 m)^0.7+1 m')).toMatchObject({ nominal: expect.closeTo(3), unit: 'm' });
    expect(resultOf('=(2 m)^0.333*(2 m)^(2/3)+1 m').error).toBe('#UNIT!');
  });
});

describe('units in a formula', () => {
  test.each([
    ['=23e-6/K*100 mm*10 K to mm', 0.023, 'mm'],
    ['=23e-6/°C*100 mm*18 Δ°F to mm', 0.023, 'mm'],
    ['=0.4%/K*10 K', 0.04, undefined],
    ['=6 meter/second', 6, 'm/s'],
    ['=100 KHz to megahertz', 0.1, 'MHz'],
    ['=12 in*1 lbf to ft-lb', 1, 'ft·lbf'],
  ])('%s', (formula, value, unit) => {
    expect([resultOf(formula).nominal, resultOf(formula).unit]).toEqual([expect.closeTo(value, 12), unit]);
  });

  test('a name after the slash is that name, from when it is defined', () => {
    const book = sheet({ A1: '=6/K', A2: '=6 m/second' });
    book.engine.defineName('k', '2');
    book.engine.defineName('second', '3');
    expect([book.at('A1').nominal, book.at('A1').unit, book.at('A2').nominal]).toEqual([3, undefined, 2]);
  });

  test.each(['=1/2/K', '=2^3/K', '=6 / K', '=tx/K'])('in %s, K is only a name', (formula) =>
    expect(resultOf(formula).error).toBe('#NAME?'),
  );

  test('text has no unit to convert, but empty text passes', () => {
    expect(resultOf('=label to mW', { label: 'Supply' }).error).toBe('#VALUE!');
    expect(resultOf('=IF(TRUE, "", 1 W) to mW').text).toBe('');
  });
});
