import type { Anchor } from '../../workbook/sheet/places';
import type { Archive } from '../foreign/archive';
import { addChart } from '../foreign/charts';
import type { SheetDraft } from '../foreign/sheet-draft';
import { parseXml } from '../foreign/xml-cursor';
import type { XmlElement } from '../foreign/xml-element';
import { chartOf } from './chart';
import { pixelsOf } from './styles';
import type { Drawn } from './table';
import { textOf } from './text';

const pathOf = (link: XmlElement): string => (link.get('href') ?? '').replace(/^\.\/|\/$/g, '').toLowerCase();

function addObject(bytes: Uint8Array | undefined, anchor: Anchor, sheet: SheetDraft): void {
  const { book } = sheet;
  const document = bytes && parseXml(bytes);
  if (document?.child('body', 'chart').exists) addChart(sheet, { ...chartOf(document, book), anchor });
  else if (document?.name !== 'math') book.leaveOut('embedded objects');
  else {
    book.leaveOut('equations, whose text is kept in notes');
    sheet.addNote(anchor.cell, document.first('annotation').text.trim());
  }
}

/** One thing that floats over a sheet. Its place is from the corner of the cell that holds it. */
export function readDrawn({ element, row, col }: Drawn, sheet: SheetDraft, archive: Archive): void {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => pixelsOf(element.get(name)) ?? 0);
  const anchor = sheet.geometry.anchorOf({ corner: { row, col, x, y }, width, height });
  const object = element.children().find(({ name }) => name.startsWith('object'));
  const images = element.children('image').flatMap((image) => archive.get(pathOf(image)) ?? []);
  if (['g', 'a', 'shapes'].includes(element.name))
    for (const member of element.children()) readDrawn({ element: member, row, col }, sheet, archive);
  else if (object) addObject(archive.get(`${pathOf(object)}/content.xml`), anchor, sheet);
  // A drawing comes first, and then a picture of it.
  else if (element.child('image').exists)
    sheet.addImage(anchor, images.at(-1), element.child('title').text || element.child('desc').text);
  else if (element.name === 'control') sheet.book.leaveOut('buttons and other controls');
  else if (element.get('z-index') ?? element.get('style-name')) sheet.addShape(anchor, textOf(element.all('p')).text);
}
