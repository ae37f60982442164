import type { TextRun } from '../../workbook/sheet/style';
import type { RichText } from '../foreign/sheet-draft';
import { XmlCursor } from '../foreign/xml-cursor';
import type { XlsxStyles } from './styles';

/** What XML cannot hold is written as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  const plain = text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return plain.replace(/\r\n?/g, '\n');
}

/** The text of the element at hand, without any guide to how it sounds. */
export function readString(xml: XmlCursor, styles: XlsxStyles): RichText {
  let text = '';
  let runs: TextRun[] | undefined;
  for (const { depth } = xml; xml.nextChild(depth);) {
    if (xml.name === 't') text += unescapeText(xml.text());
    else if (xml.name === 'r') {
      const run = xml.element();
      const [own, font] = [unescapeText(run.child('t').text), run.child('rPr')];
      (runs ??= [{ text }]).push({ ...(font.exists && styles.fontOf(font)), text: own });
      text += own;
    }
  }
  return { text, runs };
}

export function readSharedStrings(bytes: Uint8Array | undefined, styles: XlsxStyles): RichText[] {
  const strings: RichText[] = [];
  if (bytes?.length) {
    for (const xml = new XmlCursor(bytes); xml.nextChild(1);)
      if (xml.name === 'si') strings.push(readString(xml, styles));
  }
  return strings;
}
