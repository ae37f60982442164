import { daysOf, serialOf } from '../foreign/dates';
import { damaged } from '../foreign/refusals';
import type { RichText, SourceValue } from '../foreign/sheet-draft';
import type { XmlCursor } from '../foreign/xml-cursor';
import { isTrue, type XmlElement } from '../foreign/xml-element';
import type { OdsStyles } from './styles';
import { textOf } from './text';

/** Older files mark an error only by what the cell shows. */
const SHOWN_ERROR = /^(#[A-Z/0]+[!?]?|Err:\d+)$/;

/** A cell as the file has it. It may stand for many. */
export interface OdsCell {
  readonly repeats: number;
  readonly styleName?: string;
  readonly listName?: string;
  readonly formula?: string;
  readonly value?: SourceValue;
  readonly runs?: RichText['runs'];
  /** The rows and columns of the merge, or of the array formula, that starts here. */
  readonly merge?: readonly [number, number];
  readonly matrix?: readonly [number, number];
  /** Its note, and the drawings that are anchored to it. */
  readonly extras?: readonly XmlElement[];
}

export function countOf(written: string | undefined): number {
  const count = Number(written ?? 1);
  if (!Number.isInteger(count) || count < 1) throw damaged();
  return count;
}

function extentOf(xml: XmlCursor, rows: string, columns: string): [number, number] | undefined {
  const [down, across] = [xml.attribute(rows), xml.attribute(columns)];
  return (down ?? across) === undefined ? undefined : [countOf(down), countOf(across)];
}

function typedValueOf(xml: XmlCursor, type: string | undefined): SourceValue | undefined {
  switch (type) {
    case 'float':
    case 'percentage':
    case 'currency':
      return Number(xml.attribute('value') || NaN);
    case 'date':
      return serialOf(xml.attribute('date-value') ?? '?');
    case 'time':
      return daysOf(xml.attribute('time-value') ?? '');
    case 'boolean':
      return isTrue(xml.attribute('boolean-value'));
    default:
      return xml.attribute('string-value') || undefined;
  }
}

export function readCell(xml: XmlCursor, styles: OdsStyles): OdsCell {
  const repeats = countOf(xml.attribute('number-columns-repeated'));
  const [styleName, listName] = [xml.attribute('style-name'), xml.attribute('content-validation-name')];
  const [formula, type] = [xml.attribute('formula'), xml.attribute('value-type')];
  const merge = extentOf(xml, 'number-rows-spanned', 'number-columns-spanned');
  const matrix = formula ? extentOf(xml, 'number-matrix-rows-spanned', 'number-matrix-columns-spanned') : undefined;
  let value = typedValueOf(xml, type);
  const exactType = value ? undefined : xml.attribute('calcext:value-type');
  let paragraphs: XmlElement[] | undefined;
  let extras: XmlElement[] | undefined;
  for (const { depth } = xml; xml.nextChild(depth);) {
    if (xml.name !== 'p') (extras ??= []).push(xml.element());
    else if (value === undefined || (formula && !value)) (paragraphs ??= []).push(xml.element());
  }
  const shown = paragraphs && textOf(paragraphs, styles);
  const mayBeError = formula !== undefined && (type !== 'string' || exactType === undefined);
  if (exactType === 'error' || (mayBeError && SHOWN_ERROR.test(shown?.text ?? '')))
    value = { error: shown?.text ?? '' };
  else if (value === undefined && (type === 'string' || shown?.text || (formula && shown))) value = shown?.text ?? '';
  return { repeats, styleName, listName, formula, value, runs: shown?.runs, merge, matrix, extras };
}
