/** A formula that calls a macro or links to another file cannot be worked out here, so its stored value stands in. */
import { tokenize } from '../../language/tokens';
import { findFunction } from '../../workbook/functions/catalogue';
import { STORED } from '../../workbook/functions/stored';

const STRING = /"(?:[^"]|"")*"/g;
const LINK = /(?:'[^']*\[[^']*'|\[[^\]]+\][\p{L}\p{N}_.]*)![\p{L}\p{N}_.$:]+/gu;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

export const isStandIn = (entry: string): boolean => entry.startsWith(`=${STORED.name}(`);

/** Nothing for a formula that needs none. It names the formula's own cells, so that a tolerance on one is noticed. */
export function standInFor(formula: string, value: string | number | boolean, hasMacros: boolean): string | undefined {
  if (!hasMacros && !formula.includes('[')) return undefined;
  const bare = formula.replace(STRING, '""');
  const local = bare.replace(LINK, '0');
  const tokens = tokenize(local);
  const callsMacro = hasMacros && tokens.some((token) => token.kind === 'function' && !findFunction(token.name));
  if (local === bare && !callsMacro) return undefined;
  const cells = tokens
    .filter(({ kind }) => kind === 'reference' || kind === 'name')
    .map(({ start, end }) => local.slice(start, end));
  const stored = typeof value === 'string' ? quoted(value) : String(value).toUpperCase();
  return `=${STORED.name}(${[stored, quoted(formula.slice(1)), ...new Set(cells)].join(', ')})`;
}
