/** Formulas as Excel's files have them, written so that they mean the same in Leeway. Each has its leading `=`. */
import { replaceTokens } from '../language/rewrite';
import { tokenize } from '../language/tokens';
import { findFunction } from '../workbook/functions/catalogue';
import { OneValueMarker, type Names } from './one-value/marker';

const VARIABLE = /^_xlpm\./i;
const AS_FUNCTION = /SINGLE\(|ANCHORARRAY\(/i;

/** Files spell `@x` and `A1#` as functions. */
function withOperators(entry: string): string {
  const tokens = AS_FUNCTION.test(entry) ? tokenize(entry) : [];
  const at = tokens.findIndex((token) => token.kind === 'function' && AS_FUNCTION.exec(`${token.name}(`)?.index === 0);
  if (at < 0) return entry;
  const [name, , argument, next] = tokens.slice(at, at + 4);
  const isBare = next?.kind === 'symbol' && next.symbol === ')';
  const [before, after] = [entry.slice(0, name.start), entry.slice(isBare ? next.end : name.end)];
  const operand = isBare ? entry.slice(argument.start, argument.end) : '';
  if (/SINGLE$/i.test(entry.slice(name.start, name.end))) return withOperators(`${before}@${operand}${after}`);
  return isBare ? withOperators(`${before}${operand}#${after}`) : entry;
}

/** One that spills in Excel, or the meaning of a name. */
export function fromDynamicFormula(entry: string): string {
  if (!/_xlpm\./i.test(entry)) return withOperators(entry);
  const plainly = replaceTokens(entry, (token) =>
    token.kind === 'name' && VARIABLE.test(token.name) ? token.name.replace(VARIABLE, '') : undefined,
  );
  return withOperators(plainly);
}

/** One entered with Ctrl+Shift+Enter over a range. The result goes in the range's first cell, and spills over the rest. */
export function fromArrayFormula(entry: string, rows: number, columns: number): string {
  return `=ARRAY(${fromDynamicFormula(entry).slice(1)}, ${rows}, ${columns})`;
}

/** For all the others, which take the cell in line with them wherever a range meets an operator. */
export function plainFormulaReader(names: Names): (entry: string, sheet: number) => string {
  const knows = (name: string): boolean => findFunction(name) !== undefined;
  const marker = new OneValueMarker(names, { isElementWise: false, knows });
  return (entry, sheet) => marker.mark(fromDynamicFormula(entry), sheet);
}
