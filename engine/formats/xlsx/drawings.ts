import type { Anchor } from '../../workbook/sheet/places';
import { addChart, WHOLE_SHEET } from '../foreign/charts';
import { EMU_PER_PIXEL } from '../foreign/excel-codes';
import { frameWithin, type Box, type Frame, type Point } from '../foreign/geometry';
import type { SheetDraft } from '../foreign/sheet-draft';
import type { XmlElement } from '../foreign/xml-element';
import { chartOf, textIn } from './chart';
import type { Part } from './package';

const pixels = (element: XmlElement, attribute: string): number => (element.number(attribute) ?? 0) / EMU_PER_PIXEL;

function pointOf(marker: XmlElement): Point {
  const [row, col, x, y] = ['row', 'col', 'colOff', 'rowOff'].map((name) => Number(marker.child(name).text) || 0);
  return { row, col, x: x / EMU_PER_PIXEL, y: y / EMU_PER_PIXEL };
}

/** Of a choice between versions of a thing, the newest. */
const contentOf = (owner: XmlElement): XmlElement[] =>
  owner.children().flatMap((each) => (each.name === 'AlternateContent' ? each.child('Choice').children() : each));

function boxOf(transform: XmlElement, offset: string, extent: string): Box | undefined {
  const [at, size] = [transform.child(offset), transform.child(extent)];
  return at.exists
    ? { x: pixels(at, 'x'), y: pixels(at, 'y'), width: pixels(size, 'cx'), height: pixels(size, 'cy') }
    : undefined;
}

const frameIn = (group: XmlElement, outer: Frame, member: XmlElement): Frame =>
  frameWithin(
    outer,
    boxOf(group.child('grpSpPr', 'xfrm'), 'chOff', 'chExt'),
    boxOf(member.first('xfrm'), 'off', 'ext'),
  );

/** What floats over a sheet, or with `fillsSheet` is all that a chart sheet has. */
export function readDrawing(drawing: Part, sheet: SheetDraft, fillsSheet: boolean): void {
  const { book, geometry } = sheet;

  function addPicture(picture: XmlElement, anchor: Anchor): void {
    const bytes = drawing.linked(picture.first('blip').get('embed'))?.part.bytes;
    sheet.addImage(anchor, bytes, picture.first('cNvPr').get('descr'));
    const isTurned = ['rot', 'flipH', 'flipV'].some((name) => (picture.first('xfrm').get(name) ?? '0') !== '0');
    if (isTurned || [...picture.first('srcRect').attributes.values()].some((share) => Number(share) > 0))
      book.leaveOut('the cropping or turning of pictures');
  }

  function add(object: XmlElement, frame: Frame): void {
    const anchor = fillsSheet ? { ...WHOLE_SHEET } : geometry.anchorOf(frame);
    const link = object.name === 'graphicFrame' ? drawing.linked(object.first('chart').get('id')) : undefined;
    if (object.name === 'grpSp') for (const member of contentOf(object)) add(member, frameIn(object, frame, member));
    // Controls and embedded objects have a hidden shape here, and are counted where the sheet lists them.
    else if (object.first('cNvPr').flag('hidden')) return;
    else if (object.name === 'pic') addPicture(object, anchor);
    else if (object.name === 'sp' || object.name === 'cxnSp') sheet.addShape(anchor, textIn(object));
    else if (link?.type === 'chart')
      book.attempt('charts', () => addChart(sheet, { ...chartOf(link.part.tree(), book), anchor }));
    else if (object.name === 'graphicFrame') book.leaveOut(link ? 'charts of other kinds' : 'diagrams and slicers');
    else if (object.name === 'contentPart') book.leaveOut('ink');
  }

  for (const anchor of contentOf(drawing.tree())) {
    const [from, to, position, extent] = ['from', 'to', 'pos', 'ext'].map((name) => anchor.child(name));
    const corner = from.exists ? pointOf(from) : { row: 0, col: 0, x: pixels(position, 'x'), y: pixels(position, 'y') };
    const frame = to.exists
      ? geometry.frameBetween(corner, pointOf(to))
      : { corner, width: pixels(extent, 'cx'), height: pixels(extent, 'cy') };
    for (const object of contentOf(anchor)) add(object, frame);
  }
}
