import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { PrintSetup } from '../../workbook/sheet/print-setup';
import type { CellStyle } from '../../workbook/sheet/style';
import { resultsTable, type Field } from '../results-table';
import type { NominalCell } from './nominal-cell';
import type { NominalModel } from './nominal-model';
import { keyOf, valueCell, type ExcelCells } from './sheet/cells';
import { pageSetupOf, printNames } from './sheet/page-setup';
import { Styles } from './sheet/styles';
import type { Worksheet } from './sheet/worksheet';

const WIDTHS = [16, 14, 36, 14, 14, 14, 8, 9, 60];
const [VERDICT, NOTES] = [7, 8];
const ROWS_ON_A_PAGE = 45;
const HEADING: CellStyle = { bold: true, borders: { bottom: { line: 'thin' } } };
const FAILING: CellStyle = { bold: true, color: '#c00000' };

/** Every range and verdict. A table of more than a page is followed by its checks alone, and only those are printed. */
export function resultsSheet(
  engine: Engine,
  model: NominalModel,
  name: string,
  isNominal: boolean,
  paper: PrintSetup['paper'],
): Worksheet | undefined {
  const nominalAt = (ref: CellRef): NominalCell | undefined => {
    const cell = engine.model.cellAt(ref);
    return cell && model.cells.get(cell);
  };
  const noteOn = (ref: CellRef): string | undefined => {
    const refusal = nominalAt(ref)?.refusal;
    return refusal && `Not live in Excel. ${refusal}`;
  };
  // Where nothing varies, the sheets themselves say all but what is not live.
  const resultOf = (ref: CellRef): NominalCell['result'] =>
    isNominal || noteOn(ref) ? nominalAt(ref)?.result : undefined;
  const table = resultsTable(engine, noteOn, resultOf);
  const [heading] = table;
  if (table.length === 1) return undefined;

  const isLong = table.length > ROWS_ON_A_PAGE;
  const checks = table.slice(1).filter((row) => row[VERDICT] !== undefined);
  const summary: Field[][] = [
    [`The ${table.length - 1} results above are not printed. Clear the print area to print them.`],
    ...(checks.length > 0 ? [heading, ...checks] : []),
  ];
  const rows = isLong ? [...table, [], ...summary] : table;
  const areas = isLong ? [`A${table.length + 2}:I${rows.length}`] : undefined;

  const styles = new Styles();
  const [headingStyle, failingStyle] = [HEADING, FAILING].map((style) => styles.of(style));
  const noteStyle = styles.of({ wrap: !isLong });
  const cells: ExcelCells = new Map();
  rows.forEach((fields, row) =>
    fields.forEach((value, col) => {
      if (value === undefined) return;
      const style =
        fields === heading
          ? headingStyle
          : col === NOTES
            ? noteStyle
            : fields[VERDICT] === 'fail'
              ? failingStyle
              : undefined;
      cells.set(keyOf(row, col), valueCell(value, style));
    }),
  );
  const setup: PrintSetup = { paper, orientation: 'landscape', fit: { wide: 1, tall: 0 }, areas };
  return {
    sheet: {
      name,
      cells,
      columns: WIDTHS.map((width) => ({ width })),
      freezePane: { rows: 1 },
      pageSetup: pageSetupOf(setup),
    },
    names: printNames(setup, name),
  };
}
