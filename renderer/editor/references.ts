import { areaBetween, formatArea, type Area } from '../../editing/area';
import { meaningOf, sheetIndex } from '../../editing/places';
import type { Span } from '../../engine/language/syntax';
import { tokenize, type Reference } from '../../engine/language/tokens';
import type { WorkbookData } from '../../engine/workbook/data';

const COLOURS = 6;

/** A part of a formula that stands for some cells. Parts that stand for the same cells share a colour. */
export interface ColouredReference extends Span {
  sheet: number;
  area: Area;
  colour: number;
}

/** The addresses, ranges and names of cells in a formula on sheet `home`. */
export function colouredReferences(entry: string, data: WorkbookData, home: number): ColouredReference[] {
  const colours = new Map<string, number>();
  return tokenize(entry).flatMap((token) => {
    let reference: Reference | undefined;
    if (token.kind === 'reference') reference = token.reference;
    else if (token.kind === 'name') reference = namedReference(data, sheetIndex(data, token.sheet, home), token.name);
    const sheet = sheetIndex(data, reference?.sheet, home);
    if (!reference || sheet < 0) return [];
    const area = areaBetween(reference.from, reference.to);
    const key = `${sheet}!${formatArea(area)}`;
    const colour = colours.get(key) ?? colours.size % COLOURS;
    colours.set(key, colour);
    return [{ start: token.start, end: token.end, sheet, area, colour }];
  });
}

function namedReference(data: WorkbookData, sheet: number, name: string): Reference | undefined {
  const meaning = meaningOf(data, sheet, name);
  const tokens = meaning === undefined ? [] : tokenize(`=${meaning}`);
  return tokens.length === 1 && tokens[0].kind === 'reference' ? tokens[0].reference : undefined;
}
