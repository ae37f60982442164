import { writeXlsx } from 'hucre/xlsx';
import type { WorkbookData } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { Cell } from '../../workbook/graph/cell';
import { digitWidth } from '../foreign/excel-codes';
import type { Losses } from '../losses';
import { amended, type Amendment } from './amendments';
import { ExcelNames } from './excel-names';
import { varies, type NominalCell } from './nominal-cell';
import { NominalModel } from './nominal-model';
import { resultsSheet } from './results-sheet';
import type { SheetContext } from './sheet/context';
import { Lists } from './sheet/drop-downs';
import { Styles } from './sheet/styles';
import { worksheetOf, type Worksheet } from './sheet/worksheet';
import { coded } from './xml';

function contextsOf(
  data: WorkbookData,
  engine: Engine,
  model: NominalModel,
  names: ExcelNames,
  losses: Losses,
): SheetContext[] {
  const cells = data.sheets.map((): [Cell, NominalCell][] => []);
  for (const pair of model.cells) cells[pair[0].sheet.index].push(pair);
  return data.sheets.map((sheet, i) => ({
    data: sheet,
    sheet: engine.model.sheets[i],
    cells: cells[i],
    model,
    names,
    styles: new Styles(sheet.defaults),
    lose: (what, place) => losses.add(what, place === undefined ? sheet.name : `${sheet.name}!${place}`),
  }));
}

/** The library numbers a sheet's parts by its place, and charts through the whole workbook. */
function amendmentsOf(worksheets: readonly Worksheet[]): Amendment[] {
  const ofSheets = worksheets.flatMap(({ amend, drawing }, i) => {
    const amendments: Amendment[] = amend ? [[`xl/worksheets/sheet${i + 1}.xml`, amend]] : [];
    if (drawing && drawing.images.length + drawing.charts.length > 0)
      amendments.push([`xl/drawings/drawing${i + 1}.xml`, drawing.place]);
    return amendments;
  });
  const charts = worksheets.flatMap(({ drawing }) => drawing?.chartParts ?? []);
  return [...ofSheets, ...charts.map((xml, i): Amendment => [`xl/charts/chart${i + 1}.xml`, () => xml])];
}

/**
 * The model at nominal with each check's verdict beside it, and a sheet of all its ranges. This does the slow part, and
 * returns the rest, to be called once the engine is refined.
 */
export function prepareXlsx(data: WorkbookData, engine: Engine, losses: Losses): () => Promise<Uint8Array> {
  const names = new ExcelNames(data);
  for (const change of names.changes) losses.add('Excel forbids some names, so they were changed.', change);
  const model = new NominalModel(engine, names, losses);

  return async () => {
    model.settle();
    const isNominal = [...model.cells].some(([{ text }, nominal]) => varies(nominal) || /^=\s*SPEC\(/i.test(text));
    const lists = new Lists(names.listsSheet);
    const contexts = contextsOf(data, engine, model, names, losses);
    const worksheets = contexts.map((context) =>
      worksheetOf(context, { isNominal, lists, digit: digitWidth(data.sheets[0].defaults) }),
    );
    const results = resultsSheet(engine, model, names.resultsSheet, isNominal, data.sheets[0].print?.paper);
    if (results) worksheets.push(results);
    const sheets = [...worksheets.map(({ sheet }) => sheet), ...lists.sheets()];
    const activeSheet = Math.max(
      0,
      sheets.findIndex(({ hidden }) => !hidden),
    );
    sheets[activeSheet].hidden = false;
    const defined = model.names.map(({ name, meaning, sheet }) => ({
      name,
      range: coded(meaning),
      scope: sheet === undefined ? undefined : sheets[sheet].name,
    }));
    const { title, project, author } = data.about ?? {};
    const file = await writeXlsx({
      sheets,
      activeSheet,
      namedRanges: [...defined, ...worksheets.flatMap((worksheet) => worksheet.names)],
      defaultFont: contexts[0].styles.font(),
      properties: {
        title: title && coded(title),
        subject: project && coded(project),
        creator: author && coded(author),
      },
    });
    return amended(file, amendmentsOf(worksheets));
  };
}
