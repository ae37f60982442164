import { PAPERS } from '../../workbook/sheet/print-setup';
import { MM_PER_INCH } from '../foreign/excel-codes';
import { formatBounds } from '../foreign/geometry';
import type { SheetDraft } from '../foreign/sheet-draft';
import { XmlElement } from '../foreign/xml-element';
import { paperSizeOf } from '../pages/paper';
import { boundsIn } from './references';
import { pixelsOf, type OdsStyles } from './styles';

const USUAL_MARGIN = 20;
const FIELDS = new Map(
  Object.entries({
    'page-number': '&P',
    'page-count': '&N',
    'sheet-name': '&A',
    date: '&D',
    time: '&T',
    title: '&F',
    'file-name': '&F',
    s: ' ',
  }),
);
const REGIONS = Object.entries({ 'region-left': '&L', 'region-center': '&C', 'region-right': '&R' });

function mmOf(length: string | undefined): number | undefined {
  const pixels = pixelsOf(length);
  return pixels && (pixels * MM_PER_INCH) / 96;
}

const codesOf = (part: XmlElement | string): string =>
  typeof part === 'string' ? part.replaceAll('&', '&&') : (FIELDS.get(part.name) ?? part.content.map(codesOf).join(''));

/** A header or a footer in Excel's codes. */
function lineOf(line: XmlElement): string {
  if (line.get('display') === 'false') return '';
  const regions = [[line, '&C'] as const, ...REGIONS.map(([name, code]) => [line.child(name), code] as const)];
  return regions
    .map(([region, code]) => [code, region.children('p').map(codesOf).join('\n')])
    .flatMap(([code, text]) => (text ? code + text : []))
    .join('');
}

export function readPrint(table: XmlElement, sheet: SheetDraft, styles: OdsStyles): void {
  const pageName = styles.find('table', table.get('style-name'))?.get('master-page-name');
  const master = styles.find('master-page', pageName ?? 'Default') ?? XmlElement.NONE;
  const layout = styles.find('page-layout', master.get('page-layout-name')) ?? XmlElement.NONE;
  const page = layout.child('page-layout-properties');
  const [header, footer] = [lineOf(master.child('header')), lineOf(master.child('footer'))];
  const margin = (side: string): number => mmOf(page.get(`margin-${side}`) ?? page.get('margin')) ?? USUAL_MARGIN;
  // Here a header lies inside the margins, and in Excel outside them.
  const heightOf = (kind: string, text: string): number =>
    (text && mmOf(layout.child(`${kind}-style`, 'header-footer-properties').get('min-height'))) || 0;
  const longSide = Math.max(mmOf(page.get('page-width')) ?? 0, mmOf(page.get('page-height')) ?? 0);
  const [wide, tall, pages] = ['scale-to-X', 'scale-to-Y', 'scale-to-pages'].map((name) => page.number(name));
  const [shown = '', centering = ''] = [page.get('print'), page.get('table-centering')];
  sheet.setPrint({
    paper: PAPERS.find((paper) => Math.abs(paperSizeOf({ paper }).height - longSide) < 3),
    orientation: page.get('print-orientation') === 'landscape' ? 'landscape' : undefined,
    margins: {
      top: margin('top') + heightOf('header', header),
      right: margin('right'),
      bottom: margin('bottom') + heightOf('footer', footer),
      left: margin('left'),
      ...(header && { header: margin('top') }),
      ...(footer && { footer: margin('bottom') }),
    },
    scale: page.number('scale-to'),
    fit: pages ? { wide: 1, tall: pages } : wide || tall ? { wide: wide ?? 0, tall: tall ?? 0 } : undefined,
    areas: boundsIn(table.get('print-ranges')).map(formatBounds),
    header,
    footer,
    gridlines: shown.includes('grid'),
    headings: shown.includes('headers'),
    centered: { across: /horizontal|both/.test(centering), down: /vertical|both/.test(centering) },
    order: page.get('print-page-order') === 'ltr' ? 'across' : undefined,
  });
}
