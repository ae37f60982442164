import type { Archive } from '../foreign/archive';
import { takePrintName } from '../foreign/print-names';
import { damaged, unsupported } from '../foreign/refusals';
import type { SheetDraft } from '../foreign/sheet-draft';
import { REMARKS, WorkbookDraft } from '../foreign/workbook-draft';
import { XmlElement } from '../foreign/xml-element';
import { Part } from './package';
import { readSharedStrings, unescapeText } from './strings';
import { XlsxStyles } from './styles';
import { readWorksheet } from './worksheet';

/** By the path of its part. */
const LEFT_OUT: readonly (readonly [RegExp, string])[] = [
  [/vbaproject|macrosheets\/|dialogsheets\//, 'macros'],
  [/externallinks\//, 'links to other files'],
  [/connections\.xml$/, 'queries and data connections'],
  [/richdata\/|cellimages/, 'pictures and linked data in cells'],
];

function readNames(
  definitions: readonly XmlElement[],
  sheets: readonly (SheetDraft | undefined)[],
  book: WorkbookDraft,
): void {
  const nameOf = (definition: XmlElement): string => unescapeText(definition.get('name') ?? '');
  book.names.declare(definitions.map(nameOf));
  for (const definition of definitions) {
    const [name, scope] = [nameOf(definition), definition.number('localSheetId')];
    const sheet = sheets[scope ?? -1];
    const meaning = unescapeText(definition.text.trim()).replace(/^=/, '');
    if ((sheet || scope === undefined) && !takePrintName(sheet, name, meaning)) book.names.add(name, meaning, sheet);
  }
}

/** A program that cannot calculate stores 0 for every formula, and asks Excel to work them out. */
function forgetPlaceholders(book: WorkbookDraft): void {
  const formulas = book.sheets.flatMap((sheet) => sheet.formulas);
  if (formulas.some(({ value }) => value)) return;
  for (const formula of formulas) for (const cell of [formula, ...(formula.array?.cells ?? [])]) cell.value = undefined;
}

export function readXlsx(archive: Archive): WorkbookDraft {
  const main = new Part(archive, '').all('officeDocument').at(0) ?? new Part(archive, 'xl/workbook.xml');
  if (main.path.endsWith('.bin')) throw unsupported('a binary workbook (.xlsb)');
  const root = main.tree();
  const book = new WorkbookDraft('Excel');
  book.countsFrom1904 = root.child('workbookPr').flag('date1904');
  const treeOf = (type: string): XmlElement => main.all(type).at(0)?.tree() ?? XmlElement.NONE;
  const styles = new XlsxStyles(treeOf('styles'), treeOf('theme'), book);
  const strings = readSharedStrings(main.all('sharedStrings').at(0)?.bytes, styles);

  const read = new Set<string>();
  const sheets = root
    .child('sheets')
    .children('sheet')
    .map((listed) => {
      // A module of Excel 95 is still listed as a sheet, with no part.
      if (listed.get('id') === '') return undefined;
      const link = main.linked(listed.get('id'));
      if (!link || read.size === read.add(link.part.path).size) throw damaged();
      if (/macrosheet|dialogsheet/i.test(link.type)) return undefined;
      const sheet = book.addSheet(unescapeText(listed.get('name') ?? ''));
      if (/hidden/i.test(listed.get('state') ?? '')) sheet.data.hidden = true;
      readWorksheet(link.part, sheet, styles, strings);
      return sheet;
    });
  readNames(root.child('definedNames').children(), sheets, book);

  const calculation = root.child('calcPr');
  if (calculation.flag('fullCalcOnLoad')) forgetPlaceholders(book);
  if (calculation.get('calcMode') === 'manual') book.remarks.add(REMARKS.manual);
  if (calculation.get('fullPrecision') && !calculation.flag('fullPrecision')) book.remarks.add(REMARKS.asShown);
  const paths = [...archive.keys()];
  for (const [pattern, kind] of LEFT_OUT) if (paths.some((path) => pattern.test(path))) book.leaveOut(kind, 0);
  return book;
}
