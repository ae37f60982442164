import { rangeProblem, type Relocation } from './places';
import { listOf, shape, text } from './rules';

/** The choices that the cells of a range offer. Any other entry may still be typed. */
export interface DropDown {
  range: string;
  /** Entries, as they would be typed. */
  items?: string[];
  /** In place of `items`, the cells that hold them: a reference or a name, with no `=`, written for the range's top left cell. */
  source?: string;
}

export const dropDownProblem = shape({ range: rangeProblem }, { items: listOf(text), source: text });

export function followDropDown(list: DropDown, to: Relocation): DropDown | undefined {
  const range = to.range(list.range);
  if (range === undefined) return undefined;
  return { ...list, range, source: list.source && to.filledFormula(list.source, list.range) };
}
