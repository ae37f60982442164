/** What a step is part of, and what its parts refer to. */
import type { Expression } from '../../language/syntax';
import { cellsBehind, type Cell } from '../graph/cell';
import { rectangleOf, rowOf } from '../graph/references';
import { contains } from '../sheet/places';
import { allPartsOf, childrenOf, isProduct, writtenValueOf } from './parts';
import type { Site } from './trap';

/** The part of the cell's formula that takes this step's result. */
export function userOf({ cell: { entry }, expression }: Site): Expression | undefined {
  if (entry.kind !== 'formula' || entry.expression === expression) return undefined;
  return allPartsOf(entry.expression).find((part) => childrenOf(part).includes(expression));
}

/** No further factor follows this step. */
export const isWholeProduct = (site: Site): boolean => !isProduct(userOf(site));

/** The whole product that this step is part of. */
export function productAround(site: Site): Expression {
  const user = userOf(site);
  return user && isProduct(user) ? productAround({ ...site, expression: user }) : site.expression;
}

/** It is added to 1, or else the one is taken from the other. */
export function isBesideOne(site: Site, operator: '+' | '-'): boolean {
  const user = userOf(site);
  if (user?.kind !== 'binary' || user.operator !== operator) return false;
  return childrenOf(user).some((part) => writtenValueOf({ part, power: 1 }) === 1);
}

/** Where a part of a formula is written. */
export type Home = Pick<Site, 'cell' | 'references' | 'isInEntry'>;

/** The cell that an address or a name in the entry stands for. */
export function cellNamedBy({ cell, references, isInEntry }: Home, part: Expression): Cell | undefined {
  if (!isInEntry || (part.kind !== 'cell' && part.kind !== 'name')) return undefined;
  const sheet = references.sheetOf(part, cell.sheet);
  if (part.kind === 'cell') return sheet?.cellAt(rowOf(part.at, cell.shift), part.at.col);
  const name = sheet?.names.get(part.name.toLowerCase());
  const target = name?.meaning?.kind === 'cell' ? name.precedents.at(0) : undefined;
  return target?.kind === 'cell' ? target : undefined;
}

/** Whether a part is an address, a range or a name that takes in this cell. */
export function refersTo({ cell, references }: Home, part: Expression, target: Cell): boolean {
  if (part.kind !== 'cell' && part.kind !== 'range' && part.kind !== 'name') return false;
  const sheet = references.sheetOf(part, cell.sheet);
  if (part.kind !== 'name') return sheet === target.sheet && contains(rectangleOf(part, cell.shift), target);
  const name = sheet?.names.get(part.name.toLowerCase());
  return name !== undefined && cellsBehind([name]).includes(target);
}
