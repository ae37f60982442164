/** These load the engine afresh, which a browser cannot do, so they stay out of the folder that Firefox runs. */
import { afterEach, expect, test, vi } from 'vitest';

/** Leeway as it loads in an engine with other functions in Math. */
async function loadedWith(functions) {
  for (const [name, replacement] of Object.entries(functions)) vi.spyOn(Math, name).mockImplementation(replacement);
  vi.resetModules();
  return await import('./support');
}

afterEach(() => vi.restoreAllMocks());

test('an engine that multiplies out whole powers proves no false bound, and still proves true ones', async () => {
  const { pow } = Math;
  const multiplied = (x, y) => {
    if (!Number.isInteger(y) || y < 0 || y > 1000) return pow(x, y);
    let [result, square] = [1, x];
    for (let rest = y; rest > 0; rest >>= 1, square *= square) if (rest & 1) result *= square;
    return result;
  };
  const { solved } = await loadedWith({ pow: multiplied });
  const book = solved({ A1: '[1, 1.056640625]', A2: '=A1^360<=410988326.9643338', A3: '=A1^360<=410988327' });
  expect([book.at('A2').verdict, book.at('A3').verdict]).toEqual(['fail', 'pass']);
});

test.each([
  ['exp', 'EXP(A1)', Math.exp(0.9)],
  ['log', 'LN(1+A1)', Math.log(1.9)],
  ['sin', 'SIN(A1)', Math.sin(0.9)],
  ['atan2', 'ATAN2(1,A1)', Math.atan(0.9)],
  ['pow', 'A1^0.3', 0.9 ** 0.3],
])('with an inexact Math.%s, the range of %s holds, and an open check says why', async (name, formula, highest) => {
  const exact = Math[name];
  const { sheet } = await loadedWith({ [name]: (...args) => exact(...args) * (1 - 1e-14) });
  const book = sheet({ A1: '[0.5, 0.9]', A2: `=${formula}`, A3: `=A2<=${highest - 1e-15}`, A4: '=ASINH(A1)<=1' });
  expect(book.at('A2').hi).toBeGreaterThanOrEqual(highest);
  expect(book.at('A2').tight).toBe(false);
  expect(book.at('A3')).toMatchObject({ verdict: 'unknown', warning: expect.stringContaining(`Math.${name}`) });
  expect(book.at('A4').verdict).toBe('pass');
});
