import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUNCTION_HELP } from '../../engine/workbook/functions/catalogue';
import { RUNS, SEED, sheet } from './support';

// A1 has no value for some parts. A2 is text or a number, but has no value for those parts either.
const CELLS = { A1: '=SQRT(A9)', A2: '=IF(A1>0.5,"a",1)', A3: '2', C1: '1', C2: '2', C3: '3' };
const OPERANDS = [
  'A1',
  'A1',
  'A1',
  'A2',
  '(A1>0)',
  'A1:A3',
  'C1:C3',
  '0',
  '1',
  '2',
  '-1',
  '"a"',
  'TRUE',
  '(C9>0)',
  'C9',
];
const OPERATORS = ['+', '-', '*', '/', '^', '&', '=', '<>', '<', '>='];
/** These speak of all the parts at once. */
const NOT_OF_ONE_PART = ['GIVEN', 'LOWEST', 'HIGHEST', 'NOMINAL', 'TOLERANCE', 'VARY', 'VARYTOL'];

function argumentsFor({ parameters }) {
  const least = parameters.filter((parameter) => !parameter.startsWith('[') && parameter !== '…').length;
  return fc.array(fc.constantFrom(...OPERANDS), { minLength: least, maxLength: parameters.length });
}

const forms = [
  ...FUNCTION_HELP.filter(({ name }) => !NOT_OF_ONE_PART.includes(name)).map((help) =>
    argumentsFor(help).map((args) => `=${help.name}(${args.join(',')})`),
  ),
  ...OPERATORS.map((operator) =>
    fc.tuple(fc.constantFrom(...OPERANDS), fc.constantFrom(...OPERANDS)).map((pair) => `=${pair.join(operator)}`),
  ),
];

test('a formula that is an error for one part is an error in that case of the whole tolerance too', () => {
  let errors = 0;
  for (const form of forms) {
    fc.assert(
      fc.property(form, (formula) => {
        const plain = sheet({ ...CELLS, A9: '-1', C9: '1', E1: formula });
        if (!plain.at('E1').error) return;
        errors++;
        const { engine } = sheet({ ...CELLS, A9: '[-1, 1]', C9: '[-1, 1]', E1: formula });
        const part = [
          { cell: engine.locate('A9'), value: -1 },
          { cell: engine.locate('C9'), value: 1 },
        ];
        expect(engine.resultsAt(part, [engine.locate('E1')])[0].error).toBeDefined();
      }),
      { seed: SEED, numRuns: Math.ceil(RUNS / 10) || 25 },
    );
  }
  expect(errors).toBeGreaterThan(500);
});
