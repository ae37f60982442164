import { columnLetters } from '../../engine/language/address';
import { excelFile } from '../formats/excel-fixture';

/** A fixed scatter of six-digit readings, which compress no better than real ones. */
const reading = (row, col) => ((Math.imul(row * 31 + col, 0x9e3779b1) >>> 8) % 1_000_000) / 1000 + 1;

/** 10,000 rows, each of 30 readings and three formulas on them. */
function withFormulas() {
  const cells = {};
  for (let row = 1, total = 0; row <= 10_000; row++) {
    const values = Array.from({ length: 30 }, (_, col) => Number(reading(row, col).toFixed(3)));
    values.forEach((value, col) => (cells[`${columnLetters(col)}${row}`] = value));
    const [a, b, c] = values;
    const mean = values.reduce((sum, value) => sum + value) / 30;
    total += a > b ? mean : -mean;
    cells[`AE${row}`] = { f: `AVERAGE(A${row}:AD${row})`, v: mean };
    cells[`AF${row}`] = { f: `SQRT(A${row}^2+B${row}^2)/C${row}`, v: Math.hypot(a, b) / c, style: 1 };
    cells[`AG${row}`] = { f: `${row > 1 ? `AG${row - 1}+` : ''}IF(A${row}>B${row},AE${row},-AE${row})`, v: total };
  }
  return excelFile([{ name: 'Log', cells }]);
}

/** Three sheets of 20,000 rows, each of a label and nine readings, and a total of one column. */
function plainTables() {
  const strings = Array.from({ length: 500 }, (_, i) => `<t>Part ${i}</t>`);
  const tables = [0, 1, 2].map((sheet) => {
    const cells = {};
    for (let row = 1; row <= 20_000; row++) {
      cells[`A${row}`] = { v: row % 500, type: 's' };
      for (let col = 1; col < 10; col++)
        cells[`${columnLetters(col)}${row}`] = {
          v: reading(row + 20_000 * sheet, col).toFixed(3),
          style: Number(col > 7),
        };
    }
    return { name: `Table${sheet + 1}`, cells };
  });
  return excelFile([{ name: 'Totals', cells: { A1: { f: 'COUNT(Table1!B:B)', v: 20_000 } } }, ...tables], { strings });
}

export const IMPORT_FILES = [
  { name: 'formulas', what: '30,000 formulas on 300,000 numbers', make: withFormulas, formulas: 30_000 },
  { name: 'tables', what: 'plain tables of 600,000 cells', make: plainTables, formulas: 1 },
];
