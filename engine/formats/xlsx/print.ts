import { columnLetters } from '../../language/address';
import { MM_PER_INCH, PAPER_CODES } from '../foreign/excel-codes';
import type { SheetDraft } from '../foreign/sheet-draft';
import type { XmlElement } from '../foreign/xml-element';
import { unescapeText } from './strings';

export function readPrint(root: XmlElement, sheet: SheetDraft): void {
  const [setup, margins, options, lines] = ['pageSetup', 'pageMargins', 'printOptions', 'headerFooter'].map((name) =>
    root.child(name),
  );
  const margin = (side: string): number => (margins.number(side) ?? 0) * MM_PER_INCH;
  const breaks = (list: string): number[] =>
    root
      .child(list)
      .children()
      .flatMap((each) => (each.flag('man') && each.number('id')) || []);
  const fits = root.child('sheetPr', 'pageSetUpPr').flag('fitToPage');
  sheet.setPrint({
    paper: setup.exists ? PAPER_CODES.get(setup.number('paperSize') ?? 1) : undefined,
    orientation: setup.get('orientation') === 'landscape' ? 'landscape' : undefined,
    margins: margins.exists
      ? {
          top: margin('top'),
          right: margin('right'),
          bottom: margin('bottom'),
          left: margin('left'),
          header: margin('header'),
          footer: margin('footer'),
        }
      : undefined,
    scale: setup.number('scale'),
    fit: fits ? { wide: setup.number('fitToWidth') ?? 1, tall: setup.number('fitToHeight') ?? 1 } : undefined,
    breaks: [
      ...breaks('rowBreaks').map((row) => `${row + 1}:${row + 1}`),
      ...breaks('colBreaks').map((col) => `${columnLetters(col)}:${columnLetters(col)}`),
    ],
    header: unescapeText(lines.child('oddHeader').text),
    footer: unescapeText(lines.child('oddFooter').text),
    gridlines: options.flag('gridLines'),
    headings: options.flag('headings'),
    centered: { across: options.flag('horizontalCentered'), down: options.flag('verticalCentered') },
    order: setup.get('pageOrder') === 'overThenDown' ? 'across' : undefined,
  });
  if (lines.flag('differentFirst') || lines.flag('differentOddEven'))
    sheet.book.leaveOut('headers and footers of first or even pages');
}
