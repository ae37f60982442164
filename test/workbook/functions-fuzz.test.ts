/** Every function on tolerances, against what it gives on plain numbers within them. */
import { expect, test } from 'vitest';
import { FUNCTION_HELP } from '../../engine/workbook/functions/catalogue';
import { drawCase, entriesOf, generatorOf, LEEWAYS_OWN, SHAPES } from './function-shapes/cases';
import { refineBriefly } from './random-models';
import { RUNS, SEED, sheet } from './support';

const ROUNDS = Math.ceil(RUNS / 100) || 1;

test('every function of the catalogue has a shape, and every shape a function', () => {
  const shaped = new Set([...SHAPES.map(({ name }) => name), ...LEEWAYS_OWN]);
  expect([...shaped].sort()).toEqual(FUNCTION_HELP.map(({ name }) => name));
});

/** Up to three of the numbers get limits. */
function limitsFor(numbers, random) {
  const chosen = numbers.filter((_, i) => i === 0 || random() < 2 / numbers.length).slice(0, 3);
  return chosen.map(({ address, value, lo, hi, isWhole }) => {
    const reach = isWhole ? 1 : (hi - lo) * [0.003, 0.05, 0.3][Math.floor(3 * random())];
    const [from, to] = [Math.max(lo, value - reach), Math.min(hi, value + reach)].map((x) => Number(x.toPrecision(12)));
    // At a share of 1, rounding must not carry it past the limit.
    const between = (share) => Math.min(to, from + share * (to - from));
    const at = (share) => Number((isWhole ? Math.round(between(share)) : between(share)).toPrecision(12));
    return { address, at, entry: `${isWhole ? 'int ' : ''}[${from}, ${to}]` };
  });
}

/** Whether a text is the one listed, or has numbers within the ranges that stand in it. */
function isAmong(text, listed) {
  const sizeOf = (digits) => Number(digits.replaceAll(/[,$%k]/g, '').replace('−', '-'));
  const ranges = [...listed.matchAll(/\(([^()]+) … ([^()]+)\)/g)].map((ends) => ends.slice(1).map(sizeOf));
  const pattern = listed.split(/\([^()]+ … [^()]+\)/).map((part) => part.replaceAll(/[^\w ]/g, '\\$&'));
  const found = new RegExp(`^${pattern.join('(.+?)')}$`).exec(text)?.slice(1).map(sizeOf);
  return found?.every((x, i) => !(x < ranges[i][0] - 1e-9 || x > ranges[i][1] + 1e-9)) ?? false;
}

function expectCovered(whole, point, label) {
  if (point.error)
    return void expect(whole.error ?? whole.warning ?? (whole.alternatives && 'a choice'), label).toBeDefined();
  expect(whole.error, label).toBeUndefined();
  if (point.text !== undefined)
    return void expect(
      (whole.alternatives ?? [whole.text]).some((listed) => isAmong(point.text, listed)),
      label,
    ).toBe(true);
  const [[lo, hi], [least, most]] = [whole, point].map((result) => result.truth ?? [result.lo, result.hi]);
  expect(lo <= most && least <= hi, `${label}: ${least} is outside [${lo}, ${hi}]`).toBe(true);
}

test.each(SHAPES.map((shape, i) => [shape.formula.slice(0, 80), shape, i]))('%s', (_, shape, i) => {
  const random = generatorOf(SEED + 7919 * i);
  for (let round = 0; round < ROUNDS; round++) {
    const drawn = drawCase(shape, random);
    const limits = limitsFor(drawn.numbers, random);
    const plain = sheet(entriesOf(drawn));
    // A complex number is checked by its parts.
    const isComplex = plain.engine.model.cellAt(plain.engine.locate('H1')).value.kind === 'complex';
    const parts = isComplex ? { H2: '=IMREAL(H1)', H3: '=IMAGINARY(H1)' } : {};
    for (const [address, entry] of Object.entries(parts)) plain.set(address, entry);
    const toleranced = Object.fromEntries(limits.map(({ address, entry }) => [address, entry]));
    const book = sheet({ ...entriesOf(drawn), ...toleranced, ...parts, H9: '=IFERROR(H1, 0)' });
    refineBriefly(book.engine, 40, ['H1', ...Object.keys(parts)]);
    if (shape.refuses && book.at('H1').error && book.at('H9').error) continue;

    for (let sample = 0; sample < 4; sample++) {
      const values = limits.map(({ at }) => at(sample < 2 ? Math.round(random()) : random()));
      limits.forEach(({ address }, k) => plain.set(address, String(values[k])));
      const label = `${drawn.formula} with ${JSON.stringify(toleranced)} at ${values.join(', ')}`;
      for (const address of isComplex ? Object.keys(parts) : ['H1'])
        expectCovered(book.at(address), plain.at(address), label);
    }
  }
});
