/**
 * One workbook with a little of everything. `fixtures/showcase.ods` and `.xls` are this file as LibreOffice saves it
 * (`soffice --headless --convert-to ods showcase.xlsx`), and `protected.xls` is the same under Excel's fixed password.
 */
import { excelFile, MAIN, RELATION, relations } from '../excel-fixture';

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
);

const STYLES = `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="0.000&quot; mm&quot;"/><numFmt numFmtId="165" formatCode="yyyy-mm-dd"/></numFmts>
<fonts><font><sz val="10"/><name val="Arial"/></font><font><b/><u/><sz val="14"/><color rgb="FFFF0000"/><name val="Courier New"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFFFFF00"/></patternFill></fill></fills>
<borders><border/><border><left style="medium"><color rgb="FF0000FF"/></left><bottom style="double"/></border></borders>
<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="2" borderId="1" xfId="0" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment horizontal="center" vertical="top" wrapText="1"/></xf>
<xf numFmtId="164" fontId="0" xfId="0" applyNumberFormat="1"/><xf numFmtId="165" fontId="0" xfId="0" applyNumberFormat="1"/><xf numFmtId="0" fontId="0" fillId="2" xfId="0" applyFill="1"/></cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
<dxfs><dxf><font><b/><color rgb="FFFF0000"/></font><fill><patternFill><bgColor rgb="FF00FF00"/></patternFill></fill></dxf></dxfs></styleSheet>`;

const DRAWING_ML = 'http://schemas.openxmlformats.org/drawingml/2006';
const SPACES = `xmlns:a="${DRAWING_ML}/main" xmlns:c="${DRAWING_ML}/chart" xmlns:r="${RELATION}"`;
const corner = (name, col, row) =>
  `<x:${name}><x:col>${col}</x:col><x:colOff>0</x:colOff><x:row>${row}</x:row><x:rowOff>0</x:rowOff></x:${name}>`;
const anchored = (row, object) =>
  `<x:twoCellAnchor>${corner('from', 7, row)}${corner('to', 11, row + 5)}${object}<x:clientData/></x:twoCellAnchor>`;
const frame = (id) =>
  `<x:graphicFrame><x:nvGraphicFramePr><x:cNvPr id="${id + 3}" name="c${id}"/><x:cNvGraphicFramePr/></x:nvGraphicFramePr><x:xfrm/><a:graphic><a:graphicData uri="${DRAWING_ML}/chart"><c:chart r:id="r${id}"/></a:graphicData></a:graphic></x:graphicFrame>`;
const BOX = '<x:spPr><a:prstGeom prst="rect"/></x:spPr>';
const DRAWING = `<x:wsDr xmlns:x="${DRAWING_ML}/spreadsheetDrawing" ${SPACES}>${[
  `<x:pic><x:nvPicPr><x:cNvPr id="2" name="p"/><x:cNvPicPr/></x:nvPicPr><x:blipFill><a:blip r:embed="r0"/><a:stretch/></x:blipFill>${BOX}</x:pic>`,
  frame(1),
  frame(2),
  `<x:sp><x:nvSpPr><x:cNvPr id="9" name="t"/><x:cNvSpPr txBox="1"/></x:nvSpPr>${BOX}<x:txBody><a:bodyPr/><a:p><a:r><a:t>Mind the gap</a:t></a:r></a:p></x:txBody></x:sp>`,
]
  .map((object, i) => anchored(20 + 6 * i, object))
  .join('')}</x:wsDr>`;

const title = (text) =>
  `<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p></c:rich></c:tx></c:title>`;
const numbers = (name, range) => `<c:${name}><c:numRef><c:f>Main!${range}</c:f></c:numRef></c:${name}>`;
const chart = (plot, head = '') =>
  `<c:chartSpace ${SPACES}><c:chart>${head}<c:plotArea>${plot}</c:plotArea></c:chart></c:chartSpace>`;
const SERIES = '<c:idx val="0"/><c:order val="0"/><c:tx><c:strRef><c:f>Main!$A$1</c:f></c:strRef></c:tx>';
const axis = (id, scaling, name) =>
  `<c:valAx><c:axId val="${id}"/><c:scaling>${scaling}</c:scaling><c:delete val="0"/><c:axPos val="${id > 1 ? 'l' : 'b'}"/>${title(name)}<c:crossAx val="${3 - id}"/></c:valAx>`;
const LINE = '<c:spPr><a:ln w="28575"><a:solidFill><a:srgbClr val="0000FF"/></a:solidFill></a:ln></c:spPr>';
const SCATTER = chart(
  `<c:scatterChart><c:scatterStyle val="lineMarker"/><c:ser>${SERIES}${LINE}${numbers('xVal', '$A$2:$A$4')}${numbers('yVal', '$B$2:$B$4')}</c:ser><c:axId val="1"/><c:axId val="2"/></c:scatterChart>` +
    axis(1, '<c:logBase val="10"/><c:min val="0.1"/>', 'Load') +
    axis(2, '<c:max val="50"/>', 'Drop'),
  title('Response'),
);
const PIE = chart(`<c:pieChart><c:ser>${SERIES}${numbers('val', '$B$2:$B$4')}</c:ser></c:pieChart>`);

const shared = (f, v) => ({ f, v, attributes: `t="shared" si="0"${f && ' ref="B2:B4"'}` });
const text = (f, v) => ({ f, v, type: 'str' });
const SUBSCRIPT =
  '<r><t>V</t></r><r><rPr><vertAlign val="subscript"/><sz val="10"/><rFont val="Arial"/></rPr><t>out</t></r>';

const CELLS = {
  A1: { v: 0, type: 's', style: 1 },
  B1: { v: 1, type: 's' },
  C1: '10 mm',
  D1: { v: 45_000, style: 3 },
  E1: 'two  spaces\nΩ',
  A2: { v: 1, style: 2 },
  A3: 2.5,
  A4: -4,
  B2: shared(`A2*gain+'It''s here'!$A1&""`, '17'),
  B3: shared('', '33'),
  B4: shared('', '-31'),
  C2: { f: 'A2:A4*2', v: 2, attributes: 't="array" ref="C2:C4"' },
  C3: 5,
  C4: -8,
  D2: { f: 'SUM(A2:A4*A2:A4)', v: 1 },
  D3: { f: 'SUM(A2:A4*A2:A4)', v: 23.25, attributes: 't="array" ref="D3"' },
  D4: { f: 'left*2', v: -16 },
  A6: { f: '-A3^2-(A2-(A3-A4))*50%', v: 9 },
  B6: { f: 'SUMPRODUCT({1,2;3,4},{1,0;0,1})+COUNT(F:F)', v: 5 },
  C6: text('IF(A2>=1,"say ""A1""; [x]",)&CHOOSE(2,"a","b")', 'say "A1"; [x]b'),
  D6: { f: '1/0', v: '#DIV/0!', type: 'e' },
  E6: { f: 'A2<>A3', v: 1, type: 'b' },
  A7: { f: 'IFERROR(VLOOKUP(2.5,A2:C4,3,FALSE),0)+CEILING(2.1,0.5)+FLOOR(-2.1,1)', v: 4.5 },
  B7: { f: 'SUM((A2,A4))+NORMSDIST(0)+MROUND(7,5)', v: 2.5 },
  C7: { f: "'It''s here'!rate+YEAR(D1)", v: 2030 },
  D7: text('""', ''),
};
for (const address of ['B2', 'B3', 'B4']) CELLS[address].type = 'str';

const AFTER = `<mergeCells><mergeCell ref="A9:C10"/></mergeCells>
<conditionalFormatting sqref="A2:A4"><cfRule type="cellIs" dxfId="0" priority="1" operator="between"><formula>0</formula><formula>C2</formula></cfRule></conditionalFormatting>
<dataValidations><dataValidation type="list" sqref="F2:F3"><formula1>"steel,6061-T6,2"</formula1></dataValidation><dataValidation type="list" sqref="F4"><formula1>$A$2:$A$4</formula1></dataValidation></dataValidations>
<printOptions gridLines="1"/><pageMargins left="0.5" right="0.5" top="1" bottom="1" header="0.5" footer="0.5"/>
<pageSetup paperSize="8" orientation="landscape" fitToHeight="2"/><headerFooter><oddFooter>&amp;RPage &amp;P</oddFooter></headerFooter>
<drawing xmlns:r="${RELATION}" r:id="r0"/>`;

export const showcase = () =>
  excelFile(
    [
      {
        name: 'Main',
        cells: CELLS,
        rows: { 6: 'ht="30" customHeight="1"', 7: 'hidden="1"' },
        before: `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView showGridLines="0" workbookViewId="0"><pane xSplit="2" ySplit="1" topLeftCell="C2" state="frozen"/></sheetView></sheetViews>
          <sheetFormatPr defaultRowHeight="12.75"/><cols><col min="2" max="2" width="30" customWidth="1"/><col min="5" max="5" width="9" hidden="1"/><col min="7" max="7" width="9" style="4"/></cols>`,
        after: AFTER,
      },
      { name: "It's here", state: 'hidden', cells: { A1: 7, A2: 8, A3: 9 } },
    ],
    {
      settings: '<bookViews><workbookView/></bookViews>',
      names: `<definedName name="gain">5*2</definedName><definedName name="left">Main!XFD1</definedName><definedName name="rate" localSheetId="1">'It''s here'!$A$1</definedName>
        <definedName name="_xlnm.Print_Area" localSheetId="0">Main!$A$1:$F$9</definedName><definedName name="_xlnm.Print_Titles" localSheetId="0">Main!$1:$1</definedName>`,
      strings: ['<t>Title</t>', SUBSCRIPT],
      parts: {
        'xl/styles.xml': STYLES,
        'xl/worksheets/_rels/sheet1.xml.rels': relations([['drawing', '../drawings/drawing1.xml']]),
        'xl/drawings/drawing1.xml': DRAWING,
        'xl/drawings/_rels/drawing1.xml.rels': relations([
          ['image', '../media/image1.png'],
          ['chart', '../charts/chart1.xml'],
          ['chart', '/xl/charts/chart2.xml'],
        ]),
        'xl/media/image1.png': PNG,
        'xl/charts/chart1.xml': SCATTER,
        'xl/charts/chart2.xml': PIE,
      },
    },
  );
