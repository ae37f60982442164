import { expect, test } from 'vitest';
import { EXCEL_FUNCTIONS } from '../../../engine/formats/xlsx-writer/formula/excel-functions';
import { FUNCTION_HELP } from '../../../engine/workbook/functions/catalogue';
import { written } from './support';

/** Leeway's own, for which Excel has no formula. */
const NEVER_LIVE = ['CORRELATE', 'GIVEN', 'HIGHEST', 'LOWEST', 'STORED', 'TOLERANCE', 'VARY', 'VARYTOL'];

test('every function is live in Excel with its fewest arguments and with all of them, or is known not to be', async () => {
  const calls = FUNCTION_HELP.filter(({ name }) => name !== 'LET').flatMap((help) => {
    const listed = help.parameters.filter((parameter) => parameter !== '…');
    // SPEC needs one of its limits, though it may be either.
    const least = help.name === 'SPEC' ? 2 : listed.filter((parameter) => !parameter.startsWith('[')).length;
    return [...new Set([least, listed.length])].map((count) => ({ name: help.name, count }));
  });
  // With room below, so that whatever spills can.
  const cells = Object.fromEntries(
    calls.map(({ name, count }, i) => [`C${4 * i + 2}`, `=${name}(${new Array(count).fill('$A$1').join()})`]),
  );
  const file = await written({ names: {}, sheets: [{ name: 'S', cells: { ...cells, A1: '1' } }] });
  const found = file.cells();
  const notLive = calls.flatMap(({ name, count }, i) => {
    const address = `C${4 * i + 2}`;
    const { formula } = found[address];
    const loss = file.losses.find((each) => each.startsWith(`S!${address}:`));
    expect(loss === undefined, `${name} is live or listed`).toBe(formula !== undefined);
    // Leeway's own may become a value here, where an argument of 1 makes them an error.
    const isExcused = NEVER_LIVE.includes(name) || (!EXCEL_FUNCTIONS.has(name) && loss?.includes('another value'));
    if (formula === undefined) return isExcused ? [] : `${name}/${count}`;
    for (const [, spelt] of formula.matchAll(/([\w.]+)\(/g))
      expect(EXCEL_FUNCTIONS.get(spelt.replace(/^(_xl\w+\.)+/, ''))?.written, formula).toBe(spelt);
    expect(NEVER_LIVE).not.toContain(name);
    return [];
  });
  expect(notLive).toEqual([]);
});
