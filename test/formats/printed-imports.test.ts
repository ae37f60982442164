import { expect, test } from 'vitest';
import { exportWorkbook } from '../../engine/formats/export';
import { keptEntries } from '../../engine/formats/kept-entries';
import { readWorkbook } from '../../engine/formats/open';
import { parseEntry } from '../../engine/language/entry';
import { INPUTS, LABELS, NUMBERS } from '../language/printed-entries';
import { summary } from '../language/support';

const fromCsv = async (text) =>
  Object.values((await readWorkbook('parts.csv', Buffer.from(text))).data.sheets[0].cells);
const column = (entries) => Object.fromEntries(entries.map((entry, i) => [`A${i + 1}`, entry]));

test('a CSV file has the new readings, with either decimal mark', async () => {
  const entries = ['Ø25.4 ±0.1', '±0.05', '10.02/9.98', '(12.3 ± 0.3) g', '0.5 MAX'];
  expect(await fromCsv(entries.join(','))).toEqual(entries);
  expect(await fromCsv(entries.join(';').replaceAll('.', ','))).toEqual(entries);
});

test('limits that are a label with the other decimal mark do not choose the mark', async () => {
  expect(parseEntry((await fromCsv('"1,250-1,255",2.5\n1.5,2.5'))[0])).toEqual({ kind: 'text', text: '1,250-1,255' });
  expect(await fromCsv('1,250-1,255;2,5')).toEqual(['1.250-1.255', '2.5']);
});

test('a sheet of printed entries and labels comes back from CSV meaning the same', async () => {
  const entries = [...[...INPUTS, ...NUMBERS].map(([entry]) => entry), ...LABELS, "'1/4", "'(25)"];
  const bytes = await exportWorkbook({ sheets: [{ name: 'S', cells: column(entries) }], names: {} }, 'sheet csv', 0);
  expect((await fromCsv(bytes)).map(summary)).toEqual(entries.map(summary));
});

test('text in an Excel workbook stays text, and is offered', async () => {
  const cells = column(["'5.02/4.98", "'1/4 in", 'R47']);
  const bytes = await exportWorkbook({ sheets: [{ name: 'S', cells }], names: {} }, 'xlsx');
  const { data } = await readWorkbook('parts.xlsx', bytes);
  expect(data.sheets[0].cells).toMatchObject(cells);
  expect(data.settings.offerValues).toBe('import');
  expect(keptEntries(data).map(({ entry }) => entry)).toEqual(['5.02/4.98', '1/4 in']);
});
