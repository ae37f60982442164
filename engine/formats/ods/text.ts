import type { Font, TextRun } from '../../workbook/sheet/style';
import type { RichText } from '../foreign/sheet-draft';
import { validStyle } from '../foreign/style-book';
import type { XmlElement } from '../foreign/xml-element';
import type { OdsStyles } from './styles';

const MOST_SPACES = 1000;

function runsOf(part: XmlElement | string, font: Font, styles: OdsStyles | undefined): TextRun[] {
  // A line end in the file only lays out its XML.
  if (typeof part === 'string') return [{ ...font, text: part.replace(/\s*\n\s*/g, ' ') }];
  if (part.name === 's') return [{ ...font, text: ' '.repeat(Math.min(part.number('c') ?? 1, MOST_SPACES)) }];
  if (part.name === 'tab' || part.name === 'line-break') return [{ ...font, text: part.name === 'tab' ? '\t' : '\n' }];
  const own = part.name === 'span' ? styles?.fontOf(styles.properties('text', part.get('style-name'))) : undefined;
  return part.content.flatMap((each) => runsOf(each, own ? { ...font, ...validStyle(own) } : font, styles));
}

/** Paragraphs as lines. Without `styles`, as plain text. */
export function textOf(paragraphs: readonly XmlElement[], styles?: OdsStyles): RichText {
  const runs = paragraphs.flatMap((paragraph, i) => [{ text: i > 0 ? '\n' : '' }, ...runsOf(paragraph, {}, styles)]);
  const isRich = runs.some((run) => Object.keys(run).length > 1);
  return { text: runs.map(({ text }) => text).join(''), runs: isRich ? runs : undefined };
}
