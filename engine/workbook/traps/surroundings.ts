/** What a step is part of, and what its parts refer to. */
import type { Expression } from '../../language/syntax';
import type { Cell } from '../graph/cell';
import { rowOf } from '../graph/references';
import { allPartsOf, childrenOf } from './rewording';
import type { Site } from './trap';

export const isReference = ({ kind }: Expression): boolean => kind === 'cell' || kind === 'name';

export const isProduct = (part: Expression | undefined): boolean =>
  part?.kind === 'binary' && (part.operator === '*' || part.operator === '/');

/** The part of the cell's formula that takes this step's result. */
export function userOf({ cell: { entry }, expression }: Site): Expression | undefined {
  if (entry.kind !== 'formula' || entry.expression === expression) return undefined;
  return allPartsOf(entry.expression).find((part) => childrenOf(part).includes(expression));
}

/** No further factor follows this step. */
export const isWholeProduct = (site: Site): boolean => !isProduct(userOf(site));

/** The cell that an address or a name in the entry stands for. */
export function cellNamedBy({ cell, references, isInEntry }: Site, part: Expression): Cell | undefined {
  if (!isInEntry || (part.kind !== 'cell' && part.kind !== 'name')) return undefined;
  const sheet = references.sheetOf(part, cell.sheet);
  if (part.kind === 'cell') return sheet?.cellAt(rowOf(part.at, cell.shift), part.at.col);
  const name = sheet?.names.get(part.name.toLowerCase());
  const target = name?.meaning?.kind === 'cell' ? name.precedents.at(0) : undefined;
  return target?.kind === 'cell' ? target : undefined;
}
