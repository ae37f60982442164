import { strToU8, zipSync } from 'fflate';

export const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
export const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
export const relations = (links) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links.map(([type, target], i) => `<Relationship Id="r${i}" Type="${RELATION}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** A cell is a number, a text, or `{ f, v, attributes, style, type, spills }`. */
function cellXml(address, cell) {
  if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const { f, v, attributes = '', style = 0, type = 'n', spills } = typeof cell === 'number' ? { v: cell } : cell;
  return `<c r="${address}" s="${style}" t="${type}"${spills ? ' cm="1"' : ''}>${f === undefined ? '' : `<f ${attributes}>${escaped(f)}</f>`}${v === undefined ? '' : `<v>${escaped(v)}</v>`}</c>`;
}

function sheetXml({ cells, rows: settings = {}, before = '', after = '' }) {
  const rows = new Map();
  for (const [address, cell] of Object.entries(cells)) {
    const row = Number(address.replace(/\D/g, ''));
    rows.set(row, (rows.get(row) ?? '') + cellXml(address, cell));
  }
  const body = [...rows]
    .sort(([a], [b]) => a - b)
    .map(([row, xml]) => `<row r="${row}" ${settings[row] ?? ''}>${xml}</row>`);
  return `<worksheet ${MAIN}>${before}<sheetData>${body.join('')}</sheetData>${after}</worksheet>`;
}

const STYLES = `<styleSheet ${MAIN}><fonts><font><sz val="11"/></font><font><b/><sz val="11"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFFFCC00"/></patternFill></fill></fills>
<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
<cellXfs><xf numFmtId="0" fontId="0" fillId="0" xfId="0"/><xf numFmtId="2" fontId="1" fillId="1" xfId="0"/></cellXfs></styleSheet>`;

const TYPES = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="png" ContentType="image/png"/>
<Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`;

/** An .xlsx file written part by part, as Excel lays one out. Style 1 is bold on yellow, with two decimals. */
export function excelFile(sheets, { names = '', settings = '', strings = [], parts = {} } = {}) {
  const listed = sheets.map(
    ({ name, state = 'visible' }, i) => `<sheet name="${name}" sheetId="${i + 1}" state="${state}" r:id="r${i}"/>`,
  );
  const files = {
    '[Content_Types].xml': TYPES,
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}">${settings}<sheets>${listed.join('')}</sheets><definedNames>${names}</definedNames></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((_, i) => ['worksheet', `worksheets/sheet${i + 1}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    'xl/styles.xml': STYLES,
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((each) => `<si>${each}</si>`).join('')}</sst>`,
    ...Object.fromEntries(sheets.map((sheet, i) => [`xl/worksheets/sheet${i + 1}.xml`, sheetXml(sheet)])),
    ...parts,
  };
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content]),
    ),
  );
}

/** Rows of values as cells, from A1. */
export function cellsOf(rows) {
  return Object.fromEntries(rows.flatMap((row, r) => row.map((cell, c) => [`${'ABCDEFGH'[c]}${r + 1}`, cell])));
}
